import type { GraphIndex } from "@tc/model/algorithm";
import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Draft } from "../row-pool.js";
import { SLIDE, type TightGraph } from "./tight-graph.js";

/** The certificate format allows 32. */
const MOST_WINDOWS = 31;
const MOST_VISITS = 2048;
const LEVELS = 64;
const NONE = -1;

/** Finds a short odd cycle of conflicts near a node: of its 2k + 1 windows, at most k are missed. */
export class OddCycle extends Draft {
  work: f64 = 0;

  // A tree of shortest paths. A visit is a node with one path to it; the queue has a list for each level of distance.
  private visits: i32 = 0;
  private readonly nodes: Int32Array = new Int32Array(MOST_VISITS);
  private readonly parents: Int32Array = new Int32Array(MOST_VISITS);
  private readonly arcs: Int32Array = new Int32Array(MOST_VISITS);
  private readonly conflicts: Int32Array = new Int32Array(MOST_VISITS);
  private readonly distances: Float64Array = new Float64Array(MOST_VISITS);
  private readonly links: Int32Array = new Int32Array(MOST_VISITS);
  private readonly levels: Int32Array = new Int32Array(LEVELS);
  private visitOf: Int32Array = new Int32Array(0);
  /** The cycle's conflicts in order: each leaves a window at an even entry, and enters the next at an odd one. */
  private readonly walk: Int32Array = new Int32Array(2 * MOST_WINDOWS);

  constructor(
    private readonly index: GraphIndex,
    private readonly graph: TightGraph,
  ) {
    super();
  }

  /** Grows the tree from a node until an arc closes an odd cycle with little slack. */
  find(root: i32): boolean {
    const { nodes, conflicts, distances, links, levels } = this;
    const { offsets, targets, slacks, tails } = this.graph;
    if (this.visitOf.length < this.graph.nodes) this.visitOf = new Int32Array(offsets.length);
    const { visitOf } = this;
    levels.fill(NONE);
    this.visits = 0;
    this.enqueue(root, NONE, NONE, 0, 0);
    let bestSlack = TUNING.cycleSlack;
    let bestFrom = NONE;
    let bestArc = NONE;
    let bestTo = NONE;
    let scanned = 0;
    let limit = TUNING.scannedArcs;
    for (let level = 0; level < LEVELS && scanned < limit; ) {
      const visit = levels[level];
      if (visit === NONE) {
        level++;
        continue;
      }
      levels[level] = links[visit];
      const node = nodes[visit];
      if (visitOf[node] !== visit) continue;
      scanned += 2 + offsets[node + 1] - offsets[node];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const step = tails[arc] === SLIDE ? 0 : 1;
        const distance = distances[visit] + slacks[arc] + TUNING.toll * step;
        const count = conflicts[visit] + step;
        const other = visitOf[targets[arc]];
        const isKnown = other < this.visits && nodes[other] === targets[arc];
        if (isKnown && (count + conflicts[other]) % 2 === 1) {
          const fork = this.fork(visit, other);
          const slack = distance + distances[other] - 2 * distances[fork];
          const size = count + conflicts[other] - 2 * conflicts[fork];
          scanned += 2;
          if (slack < bestSlack && size > 1 && size <= MOST_WINDOWS) {
            if (bestArc === NONE) limit = Math.min(limit, TUNING.patience * scanned);
            bestSlack = slack;
            bestFrom = visit;
            bestArc = arc;
            bestTo = other;
          }
        }
        if (
          distance < TUNING.radius &&
          this.visits < MOST_VISITS &&
          !(isKnown && distances[other] <= distance + TUNING.toll)
        ) {
          this.enqueue(targets[arc], visit, arc, count, distance);
        }
      }
    }
    this.work = WORK.resume + WORK.arc * scanned;
    if (bestArc === NONE) return false;
    this.trace(bestFrom, bestArc, bestTo);
    return true;
  }

  private enqueue(node: i32, parent: i32, arc: i32, conflicts: i32, distance: f64): void {
    const visit = this.visits++;
    const level = Math.floor(distance * LEVELS) as i32;
    this.nodes[visit] = node;
    this.parents[visit] = parent;
    this.arcs[visit] = arc;
    this.conflicts[visit] = conflicts;
    this.distances[visit] = distance;
    this.links[visit] = this.levels[level];
    this.levels[level] = visit;
    this.visitOf[node] = visit;
  }

  /** The last visit that two paths share. A parent has a lower number than its children. */
  private fork(a: i32, b: i32): i32 {
    while (a !== b) {
      if (a > b) a = this.parents[a];
      else b = this.parents[b];
    }
    return a;
  }

  /** Turns the two paths and the arc between their ends into windows. */
  private trace(from: i32, closing: i32, to: i32): void {
    const { walk, firsts, lasts, parents, arcs } = this;
    const { tails, heads } = this.graph;
    const { twins, offsets } = this.index;
    const fork = this.fork(from, to);
    let length = 0;
    for (let visit = from; visit !== fork; visit = parents[visit])
      length = this.pass(length, heads[arcs[visit]], tails[arcs[visit]]);
    for (let i = 0, j = length - 1; i < j; i++, j--) {
      const position = walk[i];
      walk[i] = walk[j];
      walk[j] = position;
    }
    length = this.pass(length, tails[closing], heads[closing]);
    for (let visit = to; visit !== fork; visit = parents[visit])
      length = this.pass(length, heads[arcs[visit]], tails[arcs[visit]]);

    const size = length >> 1;
    for (let i = 0; i < size; i++) {
      const enter = walk[(2 * i + length - 1) % length];
      const leave = walk[2 * i];
      firsts[i] = Math.min(enter, leave);
      lasts[i] = Math.max(enter, leave);
    }
    for (let i = 0; i < size; i++) {
      const leave = walk[2 * i];
      const enter = walk[2 * i + 1];
      if (twins[leave] === enter) continue;
      // Two windows of one vertex conflict only if they hold all its times.
      const vertex = ownerOf(this.index, leave);
      firsts[leave < enter ? i : (i + 1) % size] = offsets[vertex];
      lasts[leave < enter ? (i + 1) % size : i] = offsets[vertex + 1] - 1;
    }
    this.size = size;
    this.misses = size >> 1;
    this.work += WORK.window * size;
  }

  /** Adds an arc to a walk of this length if it is a conflict, and returns the new length. */
  private pass(length: i32, leave: i32, enter: i32): i32 {
    if (leave === SLIDE) return length;
    this.walk[length] = leave;
    this.walk[length + 1] = enter;
    return length + 2;
  }
}

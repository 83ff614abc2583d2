import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import type { Breakpoints } from "../ascent/breakpoints.js";
import { isEmptyGap } from "../empty-gaps.js";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";

const POSITIONS_PER_PIECE = 16_384;
/** In `tails`, an arc that stays within one window. */
export const SLIDE = -1;

/**
 * The conflicts that are nearly tight under the present marginals. An odd cycle of windows is violated when the slacks of
 * its conflicts add up to less than 1, where widening a window from one time to another adds the change in
 * P(ended earlier) − P(starts later). A node is a stretch of one vertex's times over which that changes little.
 */
export class TightGraph {
  nodes = 0;
  /** Node `a` has the arcs from `offsets[a]` up to, but without, `offsets[a + 1]`. */
  offsets = new Int32Array(64);
  targets = new Int32Array(64);
  slacks = new Float64Array(64);
  /** The positions of an arc's conflict: twins, or two neighbouring times of one vertex. */
  tails = new Int32Array(64);
  heads = new Int32Array(64);
  private arcs = 0;
  /** By cell; −1 where the vertex is almost surely active, or almost surely not. */
  private nodeOf = new Int32Array(0);
  private arcTo = new Int32Array(0);
  private current = -1;

  constructor(
    private readonly index: GraphIndex,
    private readonly points: Breakpoints,
    private readonly emptyGaps: Uint8Array | undefined,
  ) {}

  *rebuild(): Task {
    const { points, index } = this;
    if (this.nodeOf.length < 2 * points.count) this.nodeOf = new Int32Array(2.4 * points.count);
    this.nodeOf.fill(-1, 0, 2 * points.count);
    this.nodes = this.arcs = 0;
    yield* eachInPieces(points.vertices.length, (i) => {
      if (this.nodes < TUNING.mostArcs / 2) this.group(2 * points.offsets[i], 2 * points.offsets[i + 1] - 1);
      return 4 * WORK.read * (points.offsets[i + 1] - points.offsets[i]);
    });
    if (this.offsets.length <= this.nodes) this.offsets = new Int32Array(1.2 * this.nodes + 1);
    if (this.arcTo.length < this.nodes) this.arcTo = new Int32Array(this.offsets.length);
    this.arcTo.fill(-1);
    this.current = -1;
    for (const v of points.vertices) {
      if (this.arcs >= TUNING.mostArcs) break;
      const [start, end] = [index.offsets[v], index.offsets[v + 1]];
      for (let p = start; p < end && this.arcs < TUNING.mostArcs; p += POSITIONS_PER_PIECE) {
        yield this.link(p, Math.min(end, p + POSITIONS_PER_PIECE), start, end);
      }
    }
    this.offsets.fill(this.arcs, this.current + 1, this.nodes + 1);
  }

  private group(from: number, to: number): void {
    const { points, nodeOf } = this;
    let drift = -Infinity;
    for (let cell = from; cell < to; cell++) {
      const early = points.earlyIn(cell);
      const late = points.lateIn(cell);
      if (early + late < TUNING.certain || early + late > 1 - TUNING.certain) continue;
      if (early - late > drift + TUNING.grain) {
        drift = early - late;
        this.nodes++;
      }
      nodeOf[cell] = this.nodes - 1;
    }
  }

  /** Adds the arcs of some positions of the vertex whose list is `[start, end)`, and returns the work. */
  private link(from: number, to: number, start: number, end: number): number {
    const { points, nodeOf } = this;
    const { cells } = points;
    const { twins } = this.index;
    let work = WORK.read * (to - from);
    for (let p = from, cell = -1, node = -1, own = 0; p < to; p++) {
      if (cells[p] !== cell) {
        cell = cells[p];
        node = nodeOf[cell];
        own = points.missed(p, p);
        if (node > this.current) this.offsets.fill(this.arcs, this.current + 1, node + 1);
        if (node >= 0) this.current = node;
        if (node >= 0 && p > start) this.linkAlong(p, p - 1);
        work += WORK.scatter;
      }
      if (node < 0) continue;
      if (p + 1 < end && cells[p + 1] !== cell) this.linkAlong(p, p + 1);
      work += WORK.arc;
      const target = nodeOf[cells[twins[p]]];
      if (target < 0 || twins[p] === p) continue;
      const slack = 1 - own - points.missed(twins[p], twins[p]);
      if (slack < TUNING.arcSlack) this.addArc(target, slack, p, twins[p]);
    }
    return work;
  }

  /** Neighbouring times of a vertex are in one window, or in two that conflict because they hold all its times. */
  private linkAlong(p: number, q: number): void {
    const { points } = this;
    const target = this.nodeOf[points.cells[q]];
    if (target < 0 || target === this.current) return;
    const change = Math.abs(points.early(p) - points.late(p) - points.early(q) + points.late(q));
    const isEmpty = this.emptyGaps !== undefined && isEmptyGap(this.emptyGaps, Math.min(p, q));
    if (change > 0.5 && isEmpty) this.addArc(target, 1 - change, p, q);
    else if (change < TUNING.arcSlack) this.addArc(target, change, SLIDE, SLIDE);
  }

  /** Keeps the tightest arc from the current node to each other. */
  private addArc(target: number, slack: number, tail: number, head: number): void {
    let arc = this.arcTo[target];
    if (arc < this.offsets[this.current]) {
      if (this.arcs === this.targets.length) this.growArcs(Math.ceil(1.5 * this.arcs));
      arc = this.arcTo[target] = this.arcs++;
    } else if (this.slacks[arc] <= slack) return;
    this.targets[arc] = target;
    this.slacks[arc] = Math.max(0, slack);
    this.tails[arc] = tail;
    this.heads[arc] = head;
  }

  private growArcs(capacity: number): void {
    this.targets = grown(this.targets, capacity);
    this.slacks = grown(this.slacks, capacity);
    this.tails = grown(this.tails, capacity);
    this.heads = grown(this.heads, capacity);
  }
}

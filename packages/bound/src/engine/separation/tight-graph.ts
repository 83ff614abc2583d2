import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { Breakpoints } from "../breakpoints.js";
import type { f64, i32 } from "../numbers.js";
import { PIECE, POSITIONS_PER_PIECE, withRoom } from "../work.js";

/** In `tails`, an arc that stays within one window. */
export const SLIDE = -1;

/**
 * The conflicts that are nearly tight under the present marginals. An odd cycle of windows is violated when the slacks of
 * its conflicts add up to less than 1, where widening a window from one time to another adds the change in
 * P(ended earlier) − P(starts later). A node is a stretch of one vertex's times over which that changes little.
 */
export class TightGraph {
  nodes: i32 = 0;
  /** Node `a` has the arcs from `offsets[a]` up to, but without, `offsets[a + 1]`. */
  offsets: Int32Array = new Int32Array(64);
  targets: Int32Array = new Int32Array(64);
  slacks: Float64Array = new Float64Array(64);
  /** The positions of an arc's conflict: twins, or two neighbouring times of one vertex. */
  tails: Int32Array = new Int32Array(64);
  heads: Int32Array = new Int32Array(64);
  private arcs: i32 = 0;
  /** By cell; −1 where the vertex is almost surely active, or almost surely not. */
  private nodeOf: Int32Array = new Int32Array(0);
  private arcTo: Int32Array = new Int32Array(64);
  private current: i32 = -1;
  /** Where the linking stands: at which of the vertices that have windows, and at which position. */
  private chain: i32 = 0;
  private position: i32 = 0;

  constructor(
    private readonly index: GraphIndex,
    private readonly points: Breakpoints,
    /** From `emptyGaps`, or of no length. */
    private readonly emptyGaps: Uint8Array,
  ) {}

  /** Starts anew from the present marginals. `linkSome` adds the arcs. */
  findNodes(): f64 {
    const { points } = this;
    if (this.nodeOf.length < 2 * points.count) this.nodeOf = new Int32Array(withRoom(2 * points.count));
    this.nodeOf.fill(-1, 0, 2 * points.count);
    this.nodes = 0;
    for (let c = 0; c < points.vertices.length && this.nodes < TUNING.mostArcs / 2; c++)
      this.group(2 * points.offsets[c], 2 * points.offsets[c + 1] - 1);
    if (this.offsets.length <= this.nodes) {
      this.offsets = new Int32Array(withRoom(this.nodes));
      this.arcTo = new Int32Array(this.offsets.length);
    }
    this.arcTo.fill(-1);
    this.arcs = 0;
    this.current = -1;
    this.chain = 0;
    this.position = 0;
    return 4 * WORK.read * points.count;
  }

  linkSome(): f64 {
    const { vertices } = this.points;
    const { offsets } = this.index;
    let work: f64 = 0;
    while (this.chain < vertices.length && this.arcs < TUNING.mostArcs && work < PIECE) {
      const start = offsets[vertices[this.chain]];
      const end = offsets[vertices[this.chain] + 1];
      const from = Math.max(start, this.position);
      this.position = Math.min(end, from + POSITIONS_PER_PIECE);
      work += this.link(from, this.position, start, end);
      if (this.position === end) this.chain++;
    }
    if (work === 0) this.offsets.fill(this.arcs, this.current + 1, this.nodes + 1);
    return work;
  }

  private group(from: i32, to: i32): void {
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
  private link(from: i32, to: i32, start: i32, end: i32): f64 {
    const { points, nodeOf } = this;
    const { cells } = points;
    const { twins } = this.index;
    let work = WORK.read * (to - from);
    let own: f64 = 0;
    for (let p = from, cell = -1, node = -1; p < to; p++) {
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
  private linkAlong(p: i32, q: i32): void {
    const { points } = this;
    const target = this.nodeOf[points.cells[q]];
    if (target < 0 || target === this.current) return;
    const change = Math.abs(points.early(p) - points.late(p) - points.early(q) + points.late(q));
    if (change > 0.5 && this.isEmptyGap(Math.min(p, q))) this.addArc(target, 1 - change, p, q);
    else if (change < TUNING.arcSlack) this.addArc(target, change, SLIDE, SLIDE);
  }

  /** Whether the input has no time of its vertex between a position and the next. */
  private isEmptyGap(position: i32): boolean {
    const { emptyGaps } = this;
    return emptyGaps.length > 0 && (((emptyGaps[position >> 3] as i32) >> (position & 7)) & 1) === 1;
  }

  /** Keeps the tightest arc from the current node to each other. */
  private addArc(target: i32, slack: f64, tail: i32, head: i32): void {
    let arc = this.arcTo[target];
    if (arc < this.offsets[this.current]) {
      if (this.arcs === this.targets.length) this.growArcs(withRoom(this.arcs));
      arc = this.arcs++;
      this.arcTo[target] = arc;
    } else if (this.slacks[arc] <= slack) return;
    this.targets[arc] = target;
    this.slacks[arc] = Math.max(0, slack);
    this.tails[arc] = tail;
    this.heads[arc] = head;
  }

  private growArcs(capacity: i32): void {
    this.targets = grown(this.targets, capacity);
    this.slacks = grown(this.slacks, capacity);
    this.tails = grown(this.tails, capacity);
    this.heads = grown(this.heads, capacity);
  }
}

import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import type { f32, f64, i32 } from "./numbers.js";
import type { Draft, RowPool } from "./row-pool.js";
import { PIECE, POSITIONS_PER_PIECE, withRoom } from "./work.js";

const MARK = -1;

/** The times at which a vertex's cost changes: its windows' ends, and its first and last time. */
export class Breakpoints {
  /** Point 0 stands for all vertices without windows. */
  count: i32 = 1;
  times: Float64Array = new Float64Array(64);
  /** The vertices that have windows. The i-th has the points from `offsets[i]` up to, but without, `offsets[i + 1]`. */
  readonly vertices: i32[] = [];
  readonly offsets: i32[] = [1];
  /** For each position of the index, twice its point; or one more, if it lies between that point and the next. */
  readonly cells: Int32Array;
  /** Two for each point: its `late` and its `early`, as the kernel defines them. */
  private marginals: Float32Array = new Float32Array(0);
  // Where the numbering stands.
  private vertex: i32 = 0;
  private position: i32 = 0;

  constructor(
    private readonly index: GraphIndex,
    private readonly pool: RowPool,
  ) {
    this.cells = new Int32Array(index.times.length);
  }

  setMarginals(point: i32, late: f32, early: f32): void {
    this.marginals[2 * point] = late;
    this.marginals[2 * point + 1] = early;
  }

  /** Between two points, the probability of starting later is that of the first. */
  lateIn(cell: i32): f64 {
    return this.marginals[cell & ~1];
  }

  /** Between two points, the probability of having ended is that of the second. */
  earlyIn(cell: i32): f64 {
    return this.marginals[(cell + 1) | 1];
  }

  /** The probability that a position's vertex starts after its time. */
  late(position: i32): f64 {
    return this.lateIn(this.cells[position]);
  }

  /** The probability that a position's vertex ends before its time. */
  early(position: i32): f64 {
    return this.earlyIn(this.cells[position]);
  }

  /** The probability that the window between two positions of one vertex is missed. */
  missed(first: i32, last: i32): f64 {
    return this.early(first) + this.late(last);
  }

  /** How much that probability falls if the window must hold another position too. */
  widening(first: i32, last: i32, position: i32): f64 {
    if (position < first) return this.early(first) - this.early(position);
    return position > last ? this.late(last) - this.late(position) : 0;
  }

  /** The expected number of a row's windows that are missed, less the number that it allows. */
  violation(draft: Draft): f64 {
    const { size, firsts, lasts } = draft;
    let violation: f64 = -draft.misses;
    for (let i = 0; i < size; i++) violation += this.missed(firsts[i], lasts[i]);
    return violation;
  }

  /** Starts to make the points those of the pool's windows. `numberSome` does the rest. */
  mark(): f64 {
    const { index, cells, vertices } = this;
    const { windows, firsts, lasts, windowCounts } = this.pool;
    let work = WORK.scatter * windows + WORK.read * vertices.length;
    for (let i = 0; i < windows; i++) {
      cells[firsts[i]] = MARK;
      cells[lasts[i]] = MARK;
    }
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      if (windowCounts[v] > 0) continue;
      cells.fill(0, index.offsets[v], index.offsets[v + 1]);
      work += WORK.vertex + ((index.offsets[v + 1] - index.offsets[v]) >> 2);
    }
    vertices.length = 0;
    this.offsets.length = 1;
    this.count = 1;
    this.vertex = 0;
    this.position = 0;
    return work;
  }

  /** Numbers the marks of the next vertices, or of the next part of a long list. */
  numberSome(): f64 {
    const { order, offsets } = this.index;
    let work: f64 = 0;
    while (this.vertex < order && work < PIECE) {
      const { vertex, position, cells } = this;
      const end = offsets[vertex + 1];
      work++;
      if (this.pool.windowCounts[vertex] > 0) {
        if (position === offsets[vertex]) {
          cells[position] = MARK;
          cells[end - 1] = MARK;
        }
        this.position = this.numberFrom(position, Math.min(end, position + POSITIONS_PER_PIECE));
        work += WORK.vertex + (this.position - position);
        if (this.position < end) continue;
        this.vertices.push(vertex);
        this.offsets.push(this.count);
      }
      this.vertex++;
      this.position = end;
    }
    return work;
  }

  /** Makes room for the marginals of new points. */
  clearMarginals(): void {
    if (this.marginals.length < 2 * this.count) this.marginals = new Float32Array(2 * this.times.length);
    this.setMarginals(0, TUNING.unknownMarginal as f32, TUNING.unknownMarginal as f32);
  }

  /** Gives a point to each marked time from position `p` until `stop` is passed, and returns the next position. */
  private numberFrom(p: i32, stop: i32): i32 {
    const { cells } = this;
    const { offsets, times } = this.index;
    const start = offsets[this.vertex];
    const end = offsets[this.vertex + 1];
    while (p < stop) {
      const between = 2 * this.count - 1;
      while (p < stop && cells[p] !== MARK) cells[p++] = between;
      if (p === stop) break;
      const time = times[p];
      for (let q = p - 1; q >= start && times[q] === time; q--) cells[q] = between + 1;
      while (p < end && times[p] === time) cells[p++] = between + 1;
      if (this.count === this.times.length) this.times = grown(this.times, withRoom(this.count));
      this.times[this.count++] = time;
    }
    return p;
  }
}

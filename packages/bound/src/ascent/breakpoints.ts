import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, inPieces, type Task } from "../work.js";
import type { Draft, RowPool } from "./row-pool.js";

const MARK = -1;
const POSITIONS_PER_PIECE = 65_536;

/** The times at which a vertex's cost changes: its windows' ends, and its first and last time. */
export class Breakpoints {
  /** Point 0 stands for all vertices without windows. */
  count = 1;
  times = new Float64Array(64);
  /** The vertices that have windows. The i-th has the points from `offsets[i]` up to, but without, `offsets[i + 1]`. */
  readonly vertices: number[] = [];
  readonly offsets: number[] = [1];
  /** For each position of the index, twice its point; or one more, if it lies between that point and the next. */
  readonly cells: Int32Array;
  /** Two for each point: its `late` and its `early`, as the kernel defines them. */
  private marginals = new Float32Array(0);
  // Where the numbering stands.
  private vertex = 0;
  private position = 0;

  constructor(
    private readonly index: GraphIndex,
    private readonly pool: RowPool,
  ) {
    this.cells = new Int32Array(index.times.length);
  }

  setMarginals(point: number, late: number, early: number): void {
    this.marginals[2 * point] = late;
    this.marginals[2 * point + 1] = early;
  }

  /** Between two points, the probability of starting later is that of the first. */
  lateIn(cell: number): number {
    return this.marginals[cell & ~1];
  }

  /** Between two points, the probability of having ended is that of the second. */
  earlyIn(cell: number): number {
    return this.marginals[(cell + 1) | 1];
  }

  /** The probability that a position's vertex starts after its time. */
  late(position: number): number {
    return this.lateIn(this.cells[position]);
  }

  /** The probability that a position's vertex ends before its time. */
  early(position: number): number {
    return this.earlyIn(this.cells[position]);
  }

  /** The probability that the window between two positions of one vertex is missed. */
  missed(first: number, last: number): number {
    return this.early(first) + this.late(last);
  }

  /** How much that probability falls if the window must hold another position too. */
  widening(first: number, last: number, position: number): number {
    if (position < first) return this.early(first) - this.early(position);
    return position > last ? this.late(last) - this.late(position) : 0;
  }

  /** The expected number of a row's windows that are missed, less the number that it allows. */
  violation({ size, misses, firsts, lasts }: Draft): number {
    let violation = -misses;
    for (let i = 0; i < size; i++) violation += this.missed(firsts[i], lasts[i]);
    return violation;
  }

  /** Makes the points those of the pool's windows. Their marginals are yet to be set. */
  *rebuild(): Task {
    const { index, cells, vertices } = this;
    const { windows, firsts, lasts, windowCounts } = this.pool;
    // Fresh memory costs time at its first touch. Scattered marks would pay for all of it in one slice.
    if (vertices.length === 0) yield* inPieces(cells.length, 1, (from, to) => cells.fill(0, from, to));
    yield* inPieces(windows, WORK.scatter, (from, to) => {
      for (let i = from; i < to; i++) cells[firsts[i]] = cells[lasts[i]] = MARK;
    });
    yield* eachInPieces(vertices.length, (i) => {
      const [start, end] = [index.offsets[vertices[i]], index.offsets[vertices[i] + 1]];
      if (windowCounts[vertices[i]] > 0) return WORK.read;
      cells.fill(0, start, end);
      return WORK.vertex + (end - start) / 4;
    });

    vertices.length = this.vertex = this.position = 0;
    this.offsets.length = this.count = 1;
    while (this.vertex < index.order) yield this.numberSome();
    if (this.marginals.length < 2 * this.count) this.marginals = new Float32Array(2 * this.times.length);
    this.setMarginals(0, TUNING.unknownMarginal, TUNING.unknownMarginal);
  }

  /** Numbers the marks of the next vertices, or of the next part of a long list, and returns the work. */
  private numberSome(): number {
    const { order, offsets } = this.index;
    let work = 0;
    while (this.vertex < order && work < POSITIONS_PER_PIECE) {
      const { vertex, position } = this;
      const end = offsets[vertex + 1];
      work++;
      if (this.pool.windowCounts[vertex] > 0) {
        if (position === offsets[vertex]) this.cells[position] = this.cells[end - 1] = MARK;
        this.position = this.number(position, Math.min(end, position + POSITIONS_PER_PIECE));
        work += WORK.vertex + this.position - position;
        if (this.position < end) continue;
        this.vertices.push(vertex);
        this.offsets.push(this.count);
      }
      this.vertex++;
      this.position = end;
    }
    return work;
  }

  /** Gives a point to each marked time from position `p` until `stop` is passed, and returns the next position. */
  private number(p: number, stop: number): number {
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
      if (this.count === this.times.length) this.times = grown(this.times, Math.ceil(1.25 * this.count));
      this.times[this.count++] = time;
    }
    return p;
  }
}

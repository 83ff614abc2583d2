import { type GraphIndex, grown } from "@tc/model/internal";
import { type Draft, ownerOf, type RowPool } from "./row-pool.js";
import { eachInPieces, inPieces, type Task } from "./work.js";

/**
 * Each point has four numbers in `state`: the chance that its vertex starts later, and the weight of the windows
 * that end here; the chance that it has ended earlier, and the weight of the windows that start here.
 */
export const STRIDE = 4;
export const LATE = 0;
export const EARLY = 2;
/** The step from a chance to the weight that it puts at risk. */
export const LOAD = 1;

/** Both chances of a vertex that is in no row yet. They make any interaction between two such look violated. */
const UNKNOWN_CHANCE = 0.3;
const MARK = -1;
const POSITIONS_PER_PIECE = 65_536;

/** The times at which a vertex's cost changes: its windows' ends, and its first and last time. */
export class Breakpoints {
  /** Point 0 stands for all vertices without windows. */
  count = 1;
  times = new Float64Array(64);
  state = new Float64Array(STRIDE * 64).fill(UNKNOWN_CHANCE, 0, STRIDE);
  /** The vertices that have windows. The i-th has the points from `offsets[i]` up to, but without, `offsets[i + 1]`. */
  readonly vertices: number[] = [];
  readonly offsets: number[] = [1];
  /** For each position of the index, twice its point; or one more, if it lies between that point and the next. */
  readonly cells: Int32Array;
  /** How many windows each vertex has. */
  readonly windowCounts: Int32Array;
  // Where the numbering stands.
  private vertex = 0;
  private position = 0;

  constructor(private readonly index: GraphIndex) {
    this.cells = new Int32Array(index.times.length);
    this.windowCounts = new Int32Array(index.order);
  }

  /** The chance that a position's vertex starts after its time. */
  late(position: number): number {
    return this.state[lateSlot(this.cells[position])];
  }

  /** The chance that a position's vertex ends before its time. */
  early(position: number): number {
    return this.state[earlySlot(this.cells[position])];
  }

  /** The chance that the window between two positions of one vertex is missed. */
  missed(first: number, last: number): number {
    return this.early(first) + this.late(last);
  }

  /** How much that chance falls if the window must hold another position too. */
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

  /** Makes the points those of the pool's windows, with no weight on them. */
  *rebuild({ windows, firsts, lasts }: RowPool): Task {
    const { index, cells, windowCounts, vertices } = this;
    windowCounts.fill(0);
    yield* inPieces(windows, 12, (from, to) => {
      for (let i = from; i < to; i++) {
        cells[firsts[i]] = cells[lasts[i]] = MARK;
        windowCounts[ownerOf(index, firsts[i])]++;
      }
    });
    yield* eachInPieces(vertices.length, (i) => {
      const [start, end] = [index.offsets[vertices[i]], index.offsets[vertices[i] + 1]];
      if (windowCounts[vertices[i]] > 0) return 2;
      cells.fill(0, start, end);
      return 20 + (end - start) / 4;
    });

    vertices.length = this.vertex = this.position = 0;
    this.offsets.length = this.count = 1;
    while (this.vertex < index.order) yield this.numberSome();
    if (this.state.length < STRIDE * this.count) this.state = new Float64Array(STRIDE * this.times.length);
    yield* inPieces(STRIDE * this.count, 0.5, (from, to) => this.state.fill(0, from, to));
    this.state.fill(UNKNOWN_CHANCE, 0, STRIDE);
  }

  /** Numbers the marks of the next vertices, or of the next part of a long list, and returns the work. */
  private numberSome(): number {
    const { order, offsets } = this.index;
    let work = 0;
    while (this.vertex < order && work < POSITIONS_PER_PIECE) {
      const { vertex, position } = this;
      const end = offsets[vertex + 1];
      work++;
      if (this.windowCounts[vertex] > 0) {
        if (position === offsets[vertex]) this.cells[position] = this.cells[end - 1] = MARK;
        this.position = this.number(position, Math.min(end, position + POSITIONS_PER_PIECE));
        work += 20 + this.position - position;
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

/** Where the state has the chance of starting after the times of a cell. */
export function lateSlot(cell: number): number {
  return (cell >> 1) * STRIDE + LATE;
}

/** Where the state has the chance of ending before the times of a cell. */
export function earlySlot(cell: number): number {
  return ((cell + 1) >> 1) * STRIDE + EARLY;
}

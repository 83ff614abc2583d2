import { type GraphIndex, grown } from "@tc/model/internal";
import type { RowPool } from "./row-pool.js";
import { inPieces, type Task } from "./work.js";

/**
 * Each point has four numbers in `state`: the chance that its vertex starts later, and the weight of the windows
 * that end here; the chance that it has ended earlier, and the weight of the windows that start here.
 */
export const STRIDE = 4;
export const LATE = 0;
export const EARLY = 2;
/** From a chance to the weight that it puts at risk. */
export const LOAD = 1;

/** The two chances of a vertex that is in no row yet. They make any interaction between two such look violated. */
const UNKNOWN_CHANCE = 0.3;
const MARK = -1;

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
  private readonly hasWindows: Uint8Array;

  constructor(private readonly index: GraphIndex) {
    this.cells = new Int32Array(index.times.length);
    this.hasWindows = new Uint8Array(index.order);
  }

  /** Where `state` has the chance that a position's vertex starts after its time. */
  lateSlot(position: number): number {
    return (this.cells[position] >> 1) * STRIDE + LATE;
  }

  /** Where `state` has the chance that a position's vertex ends before its time. */
  earlySlot(position: number): number {
    return ((this.cells[position] + 1) >> 1) * STRIDE + EARLY;
  }

  late(position: number): number {
    return this.state[this.lateSlot(position)];
  }

  early(position: number): number {
    return this.state[this.earlySlot(position)];
  }

  /** The chance that the window between two positions of one vertex is missed. */
  missed(first: number, last: number): number {
    return this.early(first) + this.late(last);
  }

  /** Makes the points those of the pool's windows, with no weight on them. */
  *rebuild({ windows, firsts, lasts }: RowPool): Task {
    const { index, cells, hasWindows, vertices, offsets } = this;
    yield* inPieces(windows, 12, (from, to) => {
      for (let i = from; i < to; i++) {
        cells[firsts[i]] = cells[lasts[i]] = MARK;
        hasWindows[index.neighbors[index.twins[firsts[i]]]] = 1;
      }
    });

    const previous = vertices.splice(0);
    yield* inPieces(previous.length, 10, (from, to) => {
      for (let i = from; i < to; i++) {
        if (hasWindows[previous[i]] === 0) cells.fill(0, index.offsets[previous[i]], index.offsets[previous[i] + 1]);
      }
    });
    offsets.length = this.count = 1;
    for (let v = 0, work = 0; v < index.order; v++) {
      if (hasWindows[v] === 1) {
        const end = index.offsets[v + 1];
        cells[index.offsets[v]] = cells[end - 1] = MARK;
        for (let p = index.offsets[v]; p < end; ) {
          const stop = this.number(p, Math.min(end, p + 100_000), end);
          work += 20 + 3 * (stop - p);
          p = stop;
          if (work < 3e5) continue;
          yield work;
          work = 0;
        }
        hasWindows[v] = 0;
        vertices.push(v);
        offsets.push(this.count);
      }
      if (v === index.order - 1) yield work + index.order;
    }
    if (this.state.length < STRIDE * this.count) this.state = new Float64Array(STRIDE * Math.ceil(1.2 * this.count));
    this.state.fill(0, 0, STRIDE * this.count).fill(UNKNOWN_CHANCE, 0, STRIDE);
  }

  /** Gives a point to each marked time from position `p` until `stop` is passed, and returns the next position. */
  private number(p: number, stop: number, end: number): number {
    const { cells } = this;
    const { times } = this.index;
    while (p < stop) {
      const first = p;
      const between = 2 * this.count - 1;
      while (p < stop && cells[p] !== MARK) cells[p++] = between;
      if (p === stop) break;
      const time = times[p];
      for (let q = p - 1; q >= first && times[q] === time; q--) cells[q] = between + 1;
      while (p < end && times[p] === time) cells[p++] = between + 1;
      if (this.count === this.times.length) this.times = grown(this.times, Math.ceil(1.5 * this.count));
      this.times[this.count++] = time;
    }
    return p;
  }
}

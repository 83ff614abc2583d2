import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { inPieces, type Task } from "./work.js";

/** Bounds the memory, and the time of one step, on the largest inputs. */
const MOST_WINDOWS = 800_000;
/** Bounds the time of one slice, since a vertex is solved in one piece. */
const MOST_WINDOWS_A_VERTEX = 100_000;
/** A square above 0 starts a row gently: many like rows arrive at once, and would overshoot together. */
const FIRST_SQUARE = 0.01;
/** At weight 0, the momentum is a small part of the last gradient. This one stands for a slack of 0.02. */
const IDLE_MOMENTUM = -6e-4;

/** Windows, each as the positions of its two ends in its vertex's list. */
export interface Windows {
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
}

/** A row being put together. */
export interface Draft extends Windows {
  readonly size: number;
  readonly misses: number;
}

/** The vertex whose list has a position. */
export function ownerOf({ neighbors, twins }: GraphIndex, position: number): number {
  return neighbors[twins[position]];
}

/** The rows in play. Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. */
export class RowPool implements Windows {
  count = 0;
  offsets = new Int32Array(65);
  misses = new Uint8Array(64);
  weights = new Float64Array(64);
  /** What the ascent remembers of each row: running means of its gradient and of the square, and a factor for steps. */
  momenta = new Float64Array(64);
  squares = new Float64Array(64);
  gains = new Float64Array(64);
  firsts = new Int32Array(256);
  lasts = new Int32Array(256);
  /** How many windows each vertex has. */
  readonly windowCounts: Int32Array;

  constructor(private readonly index: GraphIndex) {
    this.windowCounts = new Int32Array(index.order);
  }

  get windows(): number {
    return this.offsets[this.count];
  }

  /** How many more windows may be added. */
  get room(): number {
    return MOST_WINDOWS - this.windows;
  }

  /** A view of one row. */
  row(r: number): Draft {
    const [from, to] = [this.offsets[r], this.offsets[r + 1]];
    return {
      size: to - from,
      misses: this.misses[r],
      firsts: this.firsts.subarray(from, to),
      lasts: this.lasts.subarray(from, to),
    };
  }

  /** Adds a row, unless the pool or one of its vertices is full. */
  add({ size, misses, firsts, lasts }: Draft, weight: number): boolean {
    const { index, count, windows, windowCounts } = this;
    if (size > this.room) return false;
    for (let i = 0; i < size; i++) if (windowCounts[ownerOf(index, firsts[i])] >= MOST_WINDOWS_A_VERTEX) return false;
    if (count === this.weights.length) this.growRows(Math.ceil(1.5 * count));
    if (windows + size > this.firsts.length) {
      this.firsts = grown(this.firsts, Math.ceil(1.5 * (windows + size)));
      this.lasts = grown(this.lasts, this.firsts.length);
    }
    for (let i = 0; i < size; i++) {
      this.firsts[windows + i] = firsts[i];
      this.lasts[windows + i] = lasts[i];
      windowCounts[ownerOf(index, firsts[i])]++;
    }
    this.misses[count] = misses;
    this.weights[count] = weight;
    this.momenta[count] = 0;
    this.squares[count] = FIRST_SQUARE;
    this.gains[count] = 1;
    this.offsets[++this.count] = windows + size;
    return true;
  }

  /** Removes the rows that have no weight and are clearly slack. */
  *dropIdle(): Task {
    const { offsets, misses, weights, momenta, squares, gains, firsts, lasts } = this;
    let [kept, next] = [0, 0];
    yield* inPieces(this.count, 15, (from, to) => {
      for (let r = from; r < to; r++) {
        const start = next;
        next = offsets[r + 1];
        if (weights[r] === 0 && momenta[r] < IDLE_MOMENTUM) {
          for (let i = start; i < next; i++) this.windowCounts[ownerOf(this.index, firsts[i])]--;
          continue;
        }
        let at = offsets[kept];
        for (let i = start; i < next; i++, at++) {
          firsts[at] = firsts[i];
          lasts[at] = lasts[i];
        }
        misses[kept] = misses[r];
        weights[kept] = weights[r];
        momenta[kept] = momenta[r];
        squares[kept] = squares[r];
        gains[kept] = gains[r];
        offsets[++kept] = at;
      }
    });
    this.count = kept;
  }

  private growRows(capacity: number): void {
    this.offsets = grown(this.offsets, capacity + 1);
    this.misses = grown(this.misses, capacity);
    this.weights = grown(this.weights, capacity);
    this.momenta = grown(this.momenta, capacity);
    this.squares = grown(this.squares, capacity);
    this.gains = grown(this.gains, capacity);
  }
}

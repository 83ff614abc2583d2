import type { GraphIndex } from "@tc/model/algorithm";
import { grown, ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { inPieces, type Task } from "../work.js";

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
    return TUNING.mostWindows - this.windows;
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
    for (let i = 0; i < size; i++)
      if (windowCounts[ownerOf(index, firsts[i])] >= TUNING.mostWindowsAVertex) return false;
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
    this.squares[count] = TUNING.firstSquare;
    this.gains[count] = 1;
    this.offsets[++this.count] = windows + size;
    return true;
  }

  /** Removes the rows that have no weight and are clearly slack. */
  *dropIdle(): Task {
    const { offsets, misses, weights, momenta, squares, gains, firsts, lasts } = this;
    let [kept, next] = [0, 0];
    yield* inPieces(this.count, 5 * WORK.read, (from, to) => {
      for (let r = from; r < to; r++) {
        const start = next;
        next = offsets[r + 1];
        // At weight 0, the momentum is a fixed part of the last gradient.
        if (weights[r] === 0 && momenta[r] < -TUNING.idleSlack * TUNING.momentumIntake) {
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

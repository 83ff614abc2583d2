import { grown } from "@tc/model/internal";

/** Bounds the memory, and the time of one step, on the largest inputs. */
const MOST_WINDOWS = 1_200_000;

/** A row being put together. A window is two positions in its vertex's list. */
export interface Draft {
  readonly size: number;
  readonly misses: number;
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
}

/** The rows in play. Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. */
export class RowPool {
  count = 0;
  offsets = new Int32Array(65);
  misses = new Int16Array(64);
  weights = new Float64Array(64);
  /** Running means of each row's gradient and of its square. */
  momenta = new Float64Array(64);
  squares = new Float64Array(64);
  firsts = new Int32Array(256);
  lasts = new Int32Array(256);

  get windows(): number {
    return this.offsets[this.count];
  }

  get room(): number {
    return MOST_WINDOWS - this.windows;
  }

  add({ size, misses, firsts, lasts }: Draft, weight: number, square: number): void {
    const { count, windows } = this;
    if (count === this.weights.length) this.growRows(Math.ceil(1.5 * count));
    if (windows + size > this.firsts.length) {
      this.firsts = grown(this.firsts, Math.ceil(1.5 * (windows + size)));
      this.lasts = grown(this.lasts, this.firsts.length);
    }
    for (let i = 0; i < size; i++) {
      this.firsts[windows + i] = firsts[i];
      this.lasts[windows + i] = lasts[i];
    }
    this.misses[count] = misses;
    this.weights[count] = weight;
    this.momenta[count] = 0;
    this.squares[count] = square;
    this.offsets[++this.count] = windows + size;
  }

  /** Removes the rows that have no weight, and whose gradient has been below `-slack`. */
  dropIdle(slack: number): void {
    const { offsets, misses, weights, momenta, squares, firsts, lasts } = this;
    let count = 0;
    for (let r = 0, at = 0, from = 0; r < this.count; r++) {
      const to = offsets[r + 1];
      if (weights[r] > 0 || momenta[r] > -slack) {
        for (let i = from; i < to; i++, at++) {
          firsts[at] = firsts[i];
          lasts[at] = lasts[i];
        }
        misses[count] = misses[r];
        weights[count] = weights[r];
        momenta[count] = momenta[r];
        squares[count] = squares[r];
        offsets[++count] = at;
      }
      from = to;
    }
    this.count = count;
  }

  private growRows(capacity: number): void {
    this.offsets = grown(this.offsets, capacity + 1);
    this.misses = grown(this.misses, capacity);
    this.weights = grown(this.weights, capacity);
    this.momenta = grown(this.momenta, capacity);
    this.squares = grown(this.squares, capacity);
  }
}

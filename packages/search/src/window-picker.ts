import { WORK } from "./tuning.js";

/** Beyond this many cells, the table of choices costs more time and memory than one move may. */
const MAX_CELLS = 1 << 22;

/** Places up to k windows of one length over weighted times, so that they hold as much weight as possible. */
export class WindowPicker {
  work = 0;
  private count = 0;
  private readonly times: Float64Array;
  private readonly weightsBefore: Float64Array;
  /** For each time, the first one that a window ending there holds. */
  private readonly reaches: Int32Array;
  private readonly gains: [Float64Array, Float64Array];
  private choices = new Uint8Array(0);

  constructor(capacity: number) {
    this.times = new Float64Array(capacity);
    this.weightsBefore = new Float64Array(capacity + 1);
    this.reaches = new Int32Array(capacity);
    this.gains = [new Float64Array(capacity + 1), new Float64Array(capacity + 1)];
  }

  /** Times must come in order. */
  add(time: number, weight: number): void {
    this.times[this.count] = time;
    this.weightsBefore[this.count + 1] = this.weightsBefore[this.count] + weight;
    this.count++;
  }

  /** The numbers of the first and last time in each window, in order. Forgets the times. */
  pick(k: number, length: number): number[] {
    const { times, reaches, count } = this;
    for (let i = 0, reach = 0; i < count; i++) {
      while (times[i] - times[reach] > length) reach++;
      reaches[i] = reach;
    }
    const layers = Math.min(k, count);
    const lasts = layers * count > MAX_CELLS ? this.heaviestTiles(k) : this.bestWindows(layers);
    this.count = 0;
    return lasts.reverse().flatMap((last) => [reaches[last], last]);
  }

  /** The optimum, by dynamic programming. After layer k, `gains[i]` is the most that k windows hold of i times. */
  private bestWindows(layers: number): number[] {
    const { reaches, count } = this;
    if (this.choices.length < layers * count) this.choices = new Uint8Array(2 * layers * count);
    let [gains, fewer] = this.gains;
    gains.fill(0, 0, count + 1);
    for (let k = 0; k < layers; k++) {
      [gains, fewer] = [fewer, gains];
      for (let i = 0; i < count; i++) {
        const ending = fewer[reaches[i]] + this.weightEndingAt(i);
        this.choices[k * count + i] = +(ending > gains[i]);
        gains[i + 1] = Math.max(ending, gains[i]);
      }
    }
    const lasts: number[] = [];
    for (let k = layers - 1, i = count - 1; k >= 0 && i >= 0; i--) {
      if (this.choices[k * count + i] === 0) continue;
      lasts.push(i);
      i = reaches[i];
      k--;
    }
    this.work += (WORK.pin + layers) * count;
    return lasts;
  }

  /** Tiles all the times with as few windows as possible, and keeps the heaviest. */
  private heaviestTiles(k: number): number[] {
    const lasts: number[] = [];
    for (let i = this.count - 1; i >= 0; i = this.reaches[i] - 1) lasts.push(i);
    this.work += WORK.pin * this.count + 2 * WORK.bound * lasts.length;
    return lasts
      .sort((a, b) => this.weightEndingAt(b) - this.weightEndingAt(a))
      .slice(0, k)
      .sort((a, b) => b - a);
  }

  private weightEndingAt(last: number): number {
    return this.weightsBefore[last + 1] - this.weightsBefore[this.reaches[last]];
  }
}

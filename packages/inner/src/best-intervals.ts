import { firstAtLeast } from "@tc/model/algorithm";

/** With less room for pairs, pruning would sort too often. */
const LEAST_ROOM = 64;

/**
 * Chooses up to `count` intervals over weighted times, for the most weight held less length, in one pass.
 *
 * Take the weight so far less the time, as a curve: it rises at each item and falls between them, and an interval
 * gains the rise between its ends. A stack pairs off valleys and peaks. Each pair is an interval to add, or a gap to
 * cut from a larger one, and the best choice is the `count` pairs that gain most.
 */
export class BestIntervals {
  /** Each entry is an interval: its first and last item, then the curve's height before and after it. */
  private readonly stack: Float64Array;
  private length = 0;
  private weight = 0;
  /** The pairs that may yet be among the best, in the order found: a gain and two ends for each. */
  private readonly gains: Float64Array;
  private readonly ends: Int32Array;
  private pairs = 0;
  private threshold = 0;

  constructor(
    private readonly count: number,
    mostItems: number,
  ) {
    this.stack = new Float64Array(4 * mostItems);
    this.gains = new Float64Array(Math.max(LEAST_ROOM, 2 * Math.min(count, mostItems)));
    this.ends = new Int32Array(2 * this.gains.length);
  }

  /** Adds an item after all others. Times are distinct, and weights positive. */
  add(item: number, time: number, weight: number): void {
    const { stack } = this;
    let { length } = this;
    let first = item;
    let valley = this.weight - time;
    const peak = valley + weight;
    this.weight += weight;
    for (; length > 0 && valley < stack[length - 2]; length -= 4) {
      this.offer(stack[length - 1] - stack[length - 2], stack[length - 4], stack[length - 3]);
    }
    for (; length > 0 && peak >= stack[length - 1]; length -= 4) {
      this.offer(stack[length - 1] - valley, stack[length - 3], first);
      first = stack[length - 4];
      valley = stack[length - 2];
    }
    stack[length] = first;
    stack[length + 1] = item;
    stack[length + 2] = valley;
    stack[length + 3] = peak;
    this.length = length + 4;
  }

  /** The first and last item of each chosen interval, in order. Starts afresh. */
  take(): number[] {
    const { stack } = this;
    for (let at = this.length; at > 0; at -= 4) this.offer(stack[at - 1] - stack[at - 2], stack[at - 4], stack[at - 3]);
    this.prune();
    if (this.pairs > 1) this.ends.subarray(0, 2 * this.pairs).sort();
    const chosen = new Array<number>(2 * this.pairs);
    for (let i = 0; i < chosen.length; i++) chosen[i] = this.ends[i];
    this.length = this.weight = this.threshold = this.pairs = 0;
    return chosen;
  }

  private offer(gain: number, from: number, to: number): void {
    if (gain < this.threshold) return;
    // One interval is the usual case, and needs no sort.
    if (this.count === 1) {
      this.pairs = 0;
      this.threshold = gain;
    }
    this.gains[this.pairs] = gain;
    this.ends[2 * this.pairs] = from;
    this.ends[2 * this.pairs + 1] = to;
    if (++this.pairs === this.gains.length) this.prune();
  }

  /** A pair comes after those inside it and gains no less, so with ties to the later none is kept without it. */
  private prune(): void {
    const { gains, ends, pairs, count } = this;
    if (pairs <= count) return;
    const sorted = gains.slice(0, pairs).sort();
    const threshold = sorted[pairs - count];
    let tiesToDrop = pairs - count - firstAtLeast(sorted, 0, pairs, threshold);
    for (let i = 0, kept = 0; i < pairs; i++) {
      if (gains[i] < threshold || (gains[i] === threshold && tiesToDrop-- > 0)) continue;
      gains[kept] = gains[i];
      ends[2 * kept] = ends[2 * i];
      ends[2 * kept++ + 1] = ends[2 * i + 1];
    }
    this.pairs = count;
    this.threshold = threshold;
  }
}

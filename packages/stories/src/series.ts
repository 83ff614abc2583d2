import { grown } from "@tc/model/internal";

/** The points from `first` to `last` of a series, both included. */
export type Stretch = readonly [first: number, last: number];

/** A few rounds settle the rate, since each narrows the stretch. */
const FOCUS_ROUNDS = 3;

/** What one vertex or one crowd did at each of its times, beside what is usual. It is filled anew for each. */
export class Series {
  length = 0;
  ticks = new Float64Array(0);
  /** `sums[i]` is the evidence of the points before `i`. */
  sums = new Float64Array(1);
  /** The usual evidence from the log's start, up to where each point's instant begins and ends. */
  before = new Float64Array(0);
  after = new Float64Array(0);
  private starts = new Int32Array(0);

  /** Empties it, with room for so many points. */
  reset(capacity: number): void {
    this.length = 0;
    if (capacity <= this.ticks.length) return;
    [this.ticks, this.sums, this.before, this.after] = [0, 1, 0, 0].map(
      (more) => new Float64Array(2 * capacity + more),
    );
    this.starts = grown(this.starts, 2 * capacity);
  }

  /** Ticks must not fall. Returns whether this one is a new point. */
  add(tick: number, amount: number): boolean {
    const isNew = this.length === 0 || tick !== this.ticks[this.length - 1];
    if (isNew) {
      this.ticks[this.length] = tick;
      this.sums[this.length + 1] = this.sums[this.length++];
    }
    this.sums[this.length] += amount;
    return isNew;
  }

  seen([first, last]: Stretch): number {
    return this.sums[last + 1] - this.sums[first];
  }

  usual([first, last]: Stretch): number {
    return this.after[last] - this.before[first];
  }

  /**
   * The stretches that `rise` times the usual rate explains better, each by more than `price`: the best path through a
   * chain of two states (Kleinberg, 2002). A pause of more than `longestPause` ends one.
   */
  peaks(rise: number, price: number, longestPause: number): Stretch[] {
    const { ticks, sums, before, after, starts, length } = this;
    const gain = Math.log(rise);
    let [calm, risen, start] = [0, -Infinity, 0];
    for (let i = 0; i < length; i++) {
      const isNear = i > 0 && ticks[i] - ticks[i - 1] <= longestPause;
      const goingOn = isNear ? risen - (rise - 1) * (after[i] - after[i - 1]) : -Infinity;
      const starting = calm - price - (rise - 1) * (after[i] - before[i]);
      if (starting > goingOn) start = i;
      risen = Math.max(starting, goingOn) + gain * (sums[i + 1] - sums[i]);
      starts[i] = risen > calm ? start : -1;
      if (risen > calm) calm = risen;
    }
    const found: Stretch[] = [];
    for (let i = length - 1; i >= 0; i--) {
      if (starts[i] < 0) continue;
      found.push([starts[i], i]);
      i = starts[i];
    }
    return found.reverse();
  }

  /** The core of a peak: the part that its own rate, where that is above `rise`, explains best. */
  focus(peak: Stretch, rise: number): Stretch {
    const { sums, before, after } = this;
    let core = peak;
    for (let round = 0; round < FOCUS_ROUNDS; round++) {
      const rate = this.seen(core) / this.usual(core);
      if (!(rate > rise && rate < Infinity)) break;
      const gain = Math.log(rate);
      let [best, risen, start, first, last] = [-Infinity, -Infinity, 0, 0, 0];
      for (let i = peak[0]; i <= peak[1]; i++) {
        const goingOn = i > peak[0] ? risen - (rate - 1) * (after[i] - after[i - 1]) : -Infinity;
        const starting = -(rate - 1) * (after[i] - before[i]);
        if (starting > goingOn) start = i;
        risen = Math.max(starting, goingOn) + gain * (sums[i + 1] - sums[i]);
        if (risen <= best) continue;
        best = risen;
        first = start;
        last = i;
      }
      core = [first, last];
    }
    return core;
  }
}

/**
 * The log of how much likelier it is that `seen` of `total` fall where only `share` of them usually do, if the rate is
 * higher there: the scan statistic of Kulldorff (1997). 0 where there is no rise.
 */
export function surpriseOf(seen: number, total: number, share: number): number {
  const [usual, rest] = [total * share, total - seen];
  if (!(seen > usual && usual > 0)) return 0;
  return seen * Math.log(seen / usual) + (rest > 0 ? rest * Math.log(rest / (total - usual)) : 0);
}

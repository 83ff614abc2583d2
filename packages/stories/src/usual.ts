import type { TemporalGraph } from "@tc/model";
import { Rhythm } from "./rhythm.js";
import type { Series } from "./series.js";
import type { Settings } from "./tuning.js";
import type { Evidence } from "./weigh.js";

const MOST_BINS = 1 << 20;
const SAMPLE_SIZE = 50_000;
/** A time beyond this share of all, by more than the others' whole range, is a stray such as a 0 among Unix times. */
const STRAY_SHARE = 0.002;
/** So much evidence is added to the others' traffic, spread by the clock, for a vertex that has hardly any others. */
const PRIOR = 20;

/**
 * How a vertex's total usually spreads over time: a part by the clock, in the log's daily rhythm, and the rest in step with
 * the traffic of all others.
 * Time is cut into bins, and an instant counts as its own bin and `reach` more on each side.
 */
export class Usual {
  readonly bins: number;
  /** In ticks. */
  readonly width: number;
  readonly reach: number;
  /** `traffic[b]` is the evidence in the bins before `b`. */
  readonly traffic: Float64Array;
  /** How long an instant counts as, and the log with one more of those, in ticks. */
  readonly instant: number;
  private readonly end: number;
  /** The same end by the rhythm's clock. */
  private readonly length: number;
  private readonly rhythm: Rhythm;
  private readonly origin: number;

  constructor(
    graph: TemporalGraph,
    { amounts }: Evidence,
    price: number,
    private readonly settings: Settings,
  ) {
    const { times } = graph;
    const { first, last, step } = axisOf(graph);
    const instant = settings.widening * price;
    this.reach = instant >= 2 * step ? 1 : 0;
    this.width = step * Math.max(1, Math.round(instant / 3 / step), Math.ceil((last - first) / step / MOST_BINS));
    // Times that keep to a step then lie in the middle of their bins, and stay there when the clocks change.
    this.origin = first - step / 2;
    this.bins = Math.floor((last - this.origin) / this.width) + 1;
    this.instant = (2 * this.reach + 1) * this.width;
    this.end = last - first + this.instant;
    this.rhythm = new Rhythm(graph, amounts, { origin: this.origin, length: last - first + step, step });
    this.length = this.rhythm.at(this.end);
    this.traffic = new Float64Array(this.bins + 1);
    for (let p = 0; p < times.length; p++) this.traffic[this.binOf(times[p]) + 1] += amounts[p];
    for (let bin = 0; bin < this.bins; bin++) this.traffic[bin + 1] += this.traffic[bin];
  }

  binOf(tick: number): number {
    return Math.max(0, Math.min(this.bins - 1, Math.floor((tick - this.origin) / this.width)));
  }

  private clamped(tick: number): number {
    return Math.max(0, Math.min(this.end, tick - this.origin));
  }

  middleOf(bin: number): number {
    return this.origin + (bin + 0.5) * this.width;
  }

  /** The tick at which a bin begins. */
  startOf(bin: number): number {
    return bin <= 0 ? -Infinity : bin >= this.bins ? Infinity : this.origin + bin * this.width;
  }

  /**
   * Sets what is usual at each point of a series. `own[i]` is the traffic of its points before `i`, on both sides of
   * their interactions, which is no one else's.
   */
  spread(series: Series, own: Float64Array): void {
    const { trafficShare } = this.settings;
    const { bins, reach, traffic } = this;
    const { ticks, before, after, length } = series;
    const total = series.sums[length];
    const others = Math.max(0, traffic[bins] - own[length]) + PRIOR;
    const byTraffic = (total * trafficShare) / others;
    const byClock = (total * (1 - trafficShare) + byTraffic * PRIOR) / this.length;
    const half = this.instant / 2;
    for (let i = 0, low = 0, high = 0; i < length; i++) {
      const bin = this.binOf(ticks[i]);
      const from = Math.max(0, bin - reach);
      const to = Math.min(bins, bin + reach + 1);
      const begins = this.startOf(from);
      const ends = this.startOf(to);
      while (low < i && ticks[low] < begins) low++;
      while (high <= i || (high < length && ticks[high] < ends)) high++;
      const tick = this.clamped(ticks[i]);
      before[i] = byClock * this.rhythm.at(tick - half) + byTraffic * (traffic[from] - own[low]);
      after[i] = byClock * this.rhythm.at(tick + half) + byTraffic * (traffic[to] - own[high]);
    }
  }

  /** The share of the clock between two times, which are in ticks since the first bin began. */
  clockShare(from: number, to: number): number {
    return (this.rhythm.at(to) - this.rhythm.at(from)) / this.length;
  }

  /** The shares of the clock and of all traffic that lie in a period. */
  sharesOf({ start, end }: { start: number; end: number }): { clock: number; traffic: number } {
    const { bins, reach, traffic } = this;
    const [from, to] = [Math.max(0, this.binOf(start) - reach), Math.min(bins, this.binOf(end) + reach + 1)];
    return {
      clock: this.clockShare(this.clamped(start) - this.instant / 2, this.clamped(end) + this.instant / 2),
      traffic: (traffic[to] - traffic[from]) / traffic[bins],
    };
  }
}

/** The log's range without strays, and its step: the typical gap between one time and the next. */
function axisOf({ times }: TemporalGraph): { first: number; last: number; step: number } {
  const stride = Math.ceil(times.length / SAMPLE_SIZE);
  const sample = new Float64Array(Math.ceil(times.length / stride)).map((_, i) => times[i * stride]).sort();
  const strays = Math.floor(STRAY_SHARE * sample.length);
  const [low, high] = [sample[strays], sample[sample.length - 1 - strays]];
  const room = high - low || Infinity;
  let [first, last] = [low, high];
  for (let p = 0; p < times.length; p++) {
    const tick = times[p];
    if (tick < first && tick >= low - room) first = tick;
    else if (tick > last && tick <= high + room) last = tick;
  }
  const gaps = sample.map((tick, i) => tick - sample[i - 1]).filter((gap) => gap > 0);
  return { first, last, step: gaps.sort()[(gaps.length - 1) >> 1] ?? 1 };
}

import type { TemporalGraph } from "@tc/model";

const DAY = 86_400;
/** A rhythm is learnt from at least so many days. More than the most are a sign that the times are no seconds. */
const [LEAST_DAYS, MOST_DAYS] = [4, 40_000];
/** So much evidence is added to every hour, so that a thin log has no rhythm by chance. */
const PRIOR = 10;
/** The quietest hour keeps this share of the mean rate, or any record at night would be a story. */
const FLOOR = 0.2;

/** In ticks: where the log begins, how long it is, and the typical gap between its times. */
interface Axis {
  readonly origin: number;
  readonly length: number;
  readonly step: number;
}

/** A clock that runs fast at the hours of the day in which the whole log is busy, and at 1 in the mean. */
export class Rhythm {
  /** In ticks. It is longer than 60 minutes where the log's times are. */
  private readonly hour: number;
  /** `sums[i]` is the time on this clock, in hours, from the start of a day to hour `i`. */
  private readonly sums = [0];

  constructor({ scale, times }: TemporalGraph, amounts: Float32Array, { origin, length, step }: Axis) {
    // Numbers are taken for seconds, or for finer Unix times. Under a wrong unit, the hours come out alike.
    const digits = scale.kind === "date" ? 0 : Math.log10(Math.abs(Number(scale.time(0))));
    const day = (DAY * 1000 ** Math.max(0, Math.floor((digits - 8) / 3))) / scale.duration(1);
    const hasDays = length >= LEAST_DAYS * day && length <= MOST_DAYS * day && step < day;
    const hours = hasDays ? Math.min(24, Math.floor(day / step)) : 1;
    this.hour = hasDays ? day / hours : length;
    const byHour = new Float64Array(Math.ceil(length / this.hour));
    for (let p = 0; hasDays && p < times.length; p++) byHour[Math.floor((times[p] - origin) / this.hour)] += amounts[p];

    // The busiest day of each hour may be a story, and is left out.
    const rates = Array.from({ length: hours }, (_, hour) => {
      let sum = 0;
      let most = 0;
      for (let i = hour; i < byHour.length; i += hours) {
        sum += byHour[i];
        most = Math.max(most, byHour[i]);
      }
      return (sum - most + PRIOR) / Math.max(1, Math.ceil((byHour.length - hour) / hours) - 1);
    });
    const mean = rates.reduce((sum, rate) => sum + rate, 0) / hours;
    for (const [i, rate] of rates.entries()) this.sums.push(this.sums[i] + FLOOR + ((1 - FLOOR) * rate) / mean);
  }

  /** Its reading, so many ticks after the log begins. */
  at(ticks: number): number {
    const { hour, sums } = this;
    const hours = sums.length - 1;
    if (hours === 1) return ticks;
    const days = Math.floor(ticks / (hour * hours));
    const time = Math.max(0, ticks / hour - days * hours);
    const i = Math.min(hours - 1, Math.floor(time));
    return hour * (days * hours + sums[i] + (time - i) * (sums[i + 1] - sums[i]));
  }
}

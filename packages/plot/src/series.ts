import type { Records, TemporalGraph } from "@tc/model";
import type { TickScale } from "./clock.js";
import { roundSeconds, roundUp } from "./duration.js";

/** Counts in even steps of time. */
export interface Series {
  /** In ticks: step `i` holds the times from `start + i * width`, up to but without the next step's. */
  readonly start: number;
  readonly width: number;
  readonly counts: readonly number[];
  readonly usual?: readonly number[];
}

/** A step is then a few pixels wide on a desktop, and one on a phone. */
const MOST_STEPS = 300;
/** With fewer things than this to a step, a series is only noise. */
const LEAST_MEAN = 3;
const FEWEST_STEPS = 60;

/** Counts some ticks over a whole log, in steps of a round length. Each holds equally many ticks, or it would flicker. */
export function seriesOf(ticks: ArrayLike<number>, clock: TickScale, [first, last]: readonly number[]): Series {
  const least = (last - first + 1) / Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, ticks.length / LEAST_MEAN));
  const tick = clock.tickSpan * (clock.unit ?? 1);
  const width = Math.max(1, Math.round((clock.unit === undefined ? roundUp : roundSeconds)(least * tick) / tick));
  const counts = Array<number>(Math.floor((last - first) / width) + 1).fill(0);
  for (let i = 0; i < ticks.length; i++) counts[Math.floor((ticks[i] - first) / width)]++;
  return { start: first - 0.5, width, counts };
}

/** The whole log's records, each at its first interaction. */
export function activityOf(
  { times }: TemporalGraph,
  records: Records,
  clock: TickScale,
  extent: readonly number[],
): Series {
  const { offsets, positions } = records;
  const firsts = offsets.filter((link, record) => link < offsets[record + 1]);
  return seriesOf(
    Float64Array.from(firsts, (link) => times[positions[link]]),
    clock,
    extent,
  );
}

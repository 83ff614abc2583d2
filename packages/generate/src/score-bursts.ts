import type { Interval, Timeline } from "@tc/model";
import {
  compareDecimals,
  type Decimal,
  digitsAt,
  requireTime,
  requireTimeline,
  subtractDecimals,
} from "@tc/model/internal";

export interface BurstScore {
  /** The intervals of the truth. */
  bursts: number;
  /** Those that share 80% of their union with one interval of the same vertex in the timeline. */
  found: number;
  /** `found` over `bursts`, or 1 where there are none. */
  share: number;
}

type Ends = readonly [start: Decimal, end: Decimal];

const SHARED_PERCENT = 80n;

/** Counts the intervals of the truth that a timeline has too, up to a little at their ends. */
export function scoreBursts(timeline: Timeline, truth: Timeline): BurstScore {
  const offered = requireTimeline(timeline);
  let [bursts, found] = [0, 0];
  for (const [vertex, planted] of requireTimeline(truth)) {
    const candidates = inOrder(offered.get(vertex) ?? []);
    let first = 0;
    for (const burst of inOrder(planted)) {
      while (first < candidates.length && compareDecimals(candidates[first][1], burst[0]) < 0) first++;
      let isFound = false;
      for (let i = first; !isFound && i < candidates.length && compareDecimals(candidates[i][0], burst[1]) <= 0; i++) {
        isFound = sharesEnough(candidates[i], burst);
      }
      bursts++;
      if (isFound) found++;
    }
  }
  return { bursts, found, share: bursts === 0 ? 1 : found / bursts };
}

function inOrder(intervals: readonly Interval[]): Ends[] {
  return intervals
    .map(([start, end]): Ends => [requireTime(start), requireTime(end)])
    .sort((a, b) => compareDecimals(a[0], b[0]));
}

function sharesEnough(a: Ends, b: Ends): boolean {
  const [starts, ends] = [0, 1].map((side) => [a[side], b[side]].sort(compareDecimals));
  const [shared, union] = [subtractDecimals(ends[0], starts[1]), subtractDecimals(ends[1], starts[0])];
  const exponent = Math.min(shared.exponent, union.exponent);
  return 100n * digitsAt(shared, exponent) >= SHARED_PERCENT * digitsAt(union, exponent);
}

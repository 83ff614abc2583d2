import type { Choice } from "./sweep.js";

/**
 * The least value of a vertex's timelines with at most `limit` intervals, in a few sweeps for any limit.
 *
 * With a surcharge on each interval, the cheapest timeline less `limit` surcharges is never above that value. The best
 * whole surcharge reaches it, since the least value is convex in the number of intervals: the weight of the windows
 * between two points obeys the quadrangle inequality.
 *
 * @param cheapest The cheapest timeline of all at a surcharge, which is at most `totalWeight`.
 * @param totalWeight The value of the empty timeline.
 */
export function leastWithin(limit: number, totalWeight: bigint, cheapest: (surcharge: bigint) => Choice): bigint {
  const free = cheapest(0n);
  if (free.intervals <= limit) return free.value;

  // Timelines with too many and too few intervals, each the cheapest at its surcharge, but valued without it.
  let many = { ...free, surcharge: 0n };
  let few = { value: totalWeight, intervals: 0, surcharge: totalWeight };
  let proven = free.value;
  while (few.surcharge - many.surcharge > 1n) {
    const tie = (few.value - many.value) / BigInt(many.intervals - few.intervals);
    const surcharge = tie <= many.surcharge ? many.surcharge + 1n : tie >= few.surcharge ? few.surcharge - 1n : tie;
    const { value, intervals } = cheapest(surcharge);
    const bound = value - surcharge * BigInt(limit);
    if (intervals === limit) return bound;
    if (bound > proven) proven = bound;
    const found = { value: value - surcharge * BigInt(intervals), intervals, surcharge };
    if (intervals > limit) many = found;
    else few = found;
  }
  return proven;
}

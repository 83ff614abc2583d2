import type { GraphIndex } from "@tc/model/algorithm";

/**
 * A lower bound on the span of a one-edge instance, in ticks, by the count behind Lemma 6. A vertex that covers z
 * interactions spans at least z − 1 of the gaps between its times, so a cover spans at least m − n gaps in all.
 * The paper counts each gap as 1; this adds up the m − n shortest.
 */
export function surplusBound({ order, size, offsets, times }: GraphIndex): bigint {
  const gaps = new Float64Array(times.length).fill(Infinity);
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v] + 1; p < offsets[v + 1]; p++) gaps[p] = times[p] - times[p - 1];
  }
  const shortest = gaps.sort().subarray(0, Math.max(0, size - order));
  return shortest.reduce((sum, gap) => sum + BigInt(gap), 0n);
}

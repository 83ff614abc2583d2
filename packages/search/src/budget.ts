import type { GraphIndex } from "@tc/model/algorithm";

/**
 * The work of a search that has no time limit: a few milliseconds on a tiny graph, a few seconds at 100,000
 * interactions, and from a million on little more than the sweeps that a large graph needs.
 */
export function defaultSearchWork({ size }: GraphIndex): number {
  return Math.min(7.5e8 * (size / 1e5) ** 0.72, 4e9 + 500 * size);
}

/** The share of a time limit that the first cover may take. */
export const START_SHARE = 0.15;

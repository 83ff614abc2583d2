import type { GraphIndex } from "@tc/model/algorithm";
import { TUNING } from "./tuning.js";

/** The work in one call of `advance`. Small graphs get less, so that their schedule has many slices too. */
export function sliceWork({ size }: GraphIndex): number {
  return Math.min(1.5e6, 1e5 + 500 * size);
}

/** The work of a round's search for rows: more than its steps took, and enough to look at much of the index. */
export function separationWork({ order, times }: GraphIndex, stepWork: number, steps: number): number {
  const share = TUNING.separationShare * (1 + Math.min(1, steps / TUNING.matureSteps));
  const bySize = TUNING.separationByPosition * times.length + TUNING.separationByVertex * order;
  return share * stepWork + Math.min(2e7, 1e4 + bySize);
}

/** The work that a bound gets where there is no time limit: some seconds at 100,000 interactions. */
export function defaultBoundWork({ size }: GraphIndex): number {
  const millions = Math.max(size, 10) / 1e6;
  return TUNING.defaultWork * millions ** (millions < 1 ? 0.55 : 0.2);
}

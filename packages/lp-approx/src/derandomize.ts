import type { GraphIndex } from "@tc/model/algorithm";
import type { Variables } from "./program.js";

/** For each variable, what a random rounding does with the later ones of its vertex. */
interface Outlook {
  /** The chance that none of them is active. */
  readonly noneLater: Float64Array;
  /** The mean distance to the first of them that is active, counting 0 where none is. */
  readonly distanceToNext: Float64Array;
}

/** The mean total span, in ticks, when each variable stays inactive with its own chance. */
export function expectedSpan(variables: Variables, missChances: Float64Array): number {
  const { distanceToNext } = outlook(variables, missChances);
  return distanceToNext.reduce((sum, distance, j) => sum + (1 - missChances[j]) * distance, 0);
}

/**
 * Rounds by conditional expectations: each variable in turn takes the value that does not raise the mean of
 * `span + penalty × uncovered interactions`. At first a quarter of an interaction is uncovered at most, so that mean
 * starts below one penalty. The result therefore covers, within 1.5 times the mean span and a quarter of a tick.
 */
export function derandomize({ twins }: GraphIndex, variables: Variables, missChances: Float64Array): Uint8Array {
  const { offsets, ticks, ofPosition } = variables;
  const { noneLater, distanceToNext } = outlook(variables, missChances);
  const penalty = 2 * expectedSpan(variables, missChances) + 1;
  const misses = missChances.slice();
  for (let v = 0, p = 0; v + 1 < offsets.length; v++) {
    let lastActive = -1;
    for (let j = offsets[v]; j < offsets[v + 1]; j++) {
      let risk = 0;
      for (; p < twins.length && ofPosition[p] === j; p++) risk += twins[p] === p ? 1 : misses[ofPosition[twins[p]]];
      const stretch = lastActive < 0 ? distanceToNext[j] : noneLater[j] * (ticks[j] - ticks[lastActive]);
      if (stretch < penalty * risk) lastActive = j;
      misses[j] = lastActive === j ? 0 : 1;
    }
  }
  return Uint8Array.from(misses, (miss) => 1 - miss);
}

function outlook({ offsets, ticks }: Variables, missChances: Float64Array): Outlook {
  const noneLater = new Float64Array(ticks.length).fill(1);
  const distanceToNext = new Float64Array(ticks.length);
  for (let v = 0; v + 1 < offsets.length; v++) {
    for (let j = offsets[v + 1] - 2; j >= offsets[v]; j--) {
      noneLater[j] = missChances[j + 1] * noneLater[j + 1];
      distanceToNext[j] = (1 - noneLater[j]) * (ticks[j + 1] - ticks[j]) + missChances[j + 1] * distanceToNext[j + 1];
    }
  }
  return { noneLater, distanceToNext };
}

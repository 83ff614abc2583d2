import type { Cover, GraphIndex } from "@tc/model/algorithm";
import { coverSpan } from "@tc/model/internal";
import { innerPoints, nearestToMean, nearestToMiddle } from "./inner-points.js";
import { stretch } from "./stretch.js";

/** As in the authors' experiments. */
export const DEFAULT_ROUNDS = 10;

export interface RoundOptions {
  intervalsPerVertex: number;
  maxRounds?: number;
  /** Asked between rounds; the first always runs, since there is no cover before it. */
  shouldStop?: () => boolean;
  /** Hears each cover that is the shortest so far. */
  onCover?: (cover: Cover) => void;
}

/** Stretches from the points, moves them to the middle of the result, and repeats while the span falls. */
export function rounds(index: GraphIndex, pairs: Int32Array, points: Cover, options: RoundOptions): Cover {
  const { intervalsPerVertex, maxRounds = DEFAULT_ROUNDS, shouldStop, onCover } = options;
  const middle = intervalsPerVertex === 1 ? nearestToMean : nearestToMiddle;
  let best = stretch(index, pairs, points);
  for (let round = 1; ; round++) {
    const span = coverSpan(best);
    onCover?.(best);
    if (round === maxRounds || span === 0 || shouldStop?.()) return best;
    const cover = stretch(index, pairs, innerPoints(index, best, middle));
    if (coverSpan(cover) >= span) return best;
    best = cover;
  }
}

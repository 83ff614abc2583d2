import { type Cover, type GraphIndex, Problem } from "@tc/model/algorithm";
import { innerPoints, nearestToMean, nearestToMiddle } from "./inner-points.js";
import { stretch } from "./stretch.js";
import { TUNING } from "./tuning.js";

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
  const { intervalsPerVertex, maxRounds = TUNING.rounds, shouldStop, onCover } = options;
  const problem = new Problem({ intervalsPerVertex });
  const middle = intervalsPerVertex === 1 ? nearestToMean : nearestToMiddle;
  let best = stretch(index, pairs, points);
  for (let round = 1; ; round++) {
    const span = problem.cost(best);
    onCover?.(best);
    if (round === maxRounds || span === 0 || shouldStop?.()) return best;
    const cover = stretch(index, pairs, innerPoints(index, best, middle));
    if (problem.cost(cover) >= span) return best;
    best = cover;
  }
}

import { innerCover } from "@tc/inner/internal";
import { activeThroughout, type Clock, type Cover, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { withoutShortPauses } from "@tc/model/internal";
import { busierSides } from "./busier-sides.js";
import { withinLimit } from "./complete.js";
import { TUNING } from "./tuning.js";

/** Where a search starts when the caller gives it nothing. With a limit on intervals, that is Inner's cover. */
export function firstCover(index: GraphIndex, problem: Problem, clock: Clock): Cover {
  if (clock.remaining < TUNING.passSeconds * (index.size - 2 * TUNING.largeSize)) return activeThroughout(index);
  if (!problem.hasLimit) return busierSides(index, problem.intervalCost);
  // On a large graph a sweep of the search takes so long that the auction is the better use of the time.
  const needed = Math.min(
    TUNING.mostStartShare * clock.remaining,
    TUNING.auctionSeconds * (index.size - TUNING.largeSize),
  );
  const deadline = clock.elapsed + Math.max(TUNING.startShare * clock.remaining, needed);
  const isTooLate = (): boolean => clock.remaining < TUNING.roundSeconds * (index.size - TUNING.largeSize);
  const shouldStop = (): boolean => clock.interruption !== undefined || (clock.elapsed > deadline && !isTooLate());
  const { intervalsPerVertex } = problem;
  const cover = innerCover(index, {
    intervalsPerVertex,
    start: index.size > TUNING.secondStartSize ? "bursts" : ["bursts", "mean"],
    maxRounds: TUNING.startRounds,
    shouldStop,
    isTooLate,
  });
  if (problem.hasFreeInstants || isTooLate()) return cover;
  const joined = withoutShortPauses(cover, problem.intervalCost);
  const limited = withinLimit(busierSides(index, problem.intervalCost), intervalsPerVertex);
  return problem.cost(limited) < problem.cost(joined) ? limited : joined;
}

/** Whether the time is up, or would be before a search of a large graph had started. */
export function isOutOfTime({ size }: GraphIndex, { hasLimit }: Problem, clock: Clock): boolean {
  const needed = hasLimit
    ? TUNING.roundSeconds * (size - TUNING.largeSize)
    : TUNING.slotSeconds * (size - TUNING.largeAtPrice);
  return clock.remaining <= Math.max(0, needed);
}

/** What to tell the user then, if all there is is the first cover. */
export const TOO_SHORT =
  "The time limit was too short for more than a first cover, which may be rough. Allow more time.";

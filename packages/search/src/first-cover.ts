import { innerCover } from "@tc/inner/internal";
import { InputError, type Timeline, verifyTimeline } from "@tc/model";
import { type Clock, type Cover, coverOfTimeline, type GraphIndex, type Problem, type Run } from "@tc/model/algorithm";
import { withoutShortPauses } from "@tc/model/internal";
import { busierSides } from "./busier-sides.js";
import { withinLimit } from "./complete.js";
import { TUNING } from "./tuning.js";

/** Where a search starts when the caller gives it nothing. With a limit on intervals, that is Inner's cover. */
export function firstCover(index: GraphIndex, problem: Problem, clock: Clock): Cover {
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

/** What to tell the user if the time is up as soon as there is a first cover. */
export function notesOnStart({ interruption, elapsed }: Clock): string[] {
  if (interruption !== "time-limit") return [];
  return [
    `The time limit was too short for a good first cover: a rough one took ${elapsed.toFixed(1)} s. Allow more time.`,
  ];
}

/** The caller's starting timeline in ticks. It must be a cover. */
export function givenCover({ graph, problem }: Run, start: Timeline): Cover {
  if (!(start instanceof Map)) throw new InputError("start must be a timeline: a Map from vertices to intervals.");
  const { faults } = verifyTimeline(graph, start, { intervalsPerVertex: problem.intervalsPerVertex });
  if (faults.length > 0) throw new InputError(`The starting timeline is no cover. ${faults[0]}`);
  return coverOfTimeline(graph, start);
}

import { innerCover } from "@tc/inner/internal";
import { InputError, type Timeline, verifyTimeline } from "@tc/model";
import { type Clock, type Cover, coverOfTimeline, type GraphIndex, type Problem, type Run } from "@tc/model/algorithm";
import { withoutShortPauses } from "@tc/model/internal";
import { busierSides } from "./busier-sides.js";
import { withinLimit } from "./complete.js";
import { TUNING } from "./tuning.js";

/** Where a search starts when the caller gives it nothing. With a limit on intervals, the better of two runs of Inner. */
export function firstCover(index: GraphIndex, problem: Problem, clock: Clock): Cover {
  if (!problem.hasLimit) return busierSides(index, problem.intervalCost);
  const deadline = clock.elapsed + TUNING.startShare * clock.remaining;
  const shouldStop = (): boolean => clock.interruption !== undefined || clock.elapsed > deadline;
  const { intervalsPerVertex } = problem;
  const cover = innerCover(index, {
    intervalsPerVertex,
    start: ["bursts", "mean"],
    maxRounds: TUNING.startRounds,
    shouldStop,
  });
  if (problem.hasFreeInstants) return cover;
  const joined = withoutShortPauses(cover, problem.intervalCost);
  const limited = withinLimit(busierSides(index, problem.intervalCost), intervalsPerVertex);
  return problem.cost(limited) < problem.cost(joined) ? limited : joined;
}

/** The caller's starting timeline in ticks. It must be a cover. */
export function givenCover({ graph, problem }: Run, start: Timeline): Cover {
  if (!(start instanceof Map)) throw new InputError("start must be a timeline: a Map from vertices to intervals.");
  const { faults } = verifyTimeline(graph, start, { intervalsPerVertex: problem.intervalsPerVertex });
  if (faults.length > 0) throw new InputError(`The starting timeline is no cover. ${faults[0]}`);
  return coverOfTimeline(graph, start);
}

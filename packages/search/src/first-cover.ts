import { innerCover } from "@tc/inner/internal";
import { InputError, type TemporalGraph, type Timeline, verifyTimeline } from "@tc/model";
import { type Cover, coverOfTimeline, type GraphIndex, type Run } from "@tc/model/internal";
import { START_SHARE } from "./budget.js";

/** Where a search starts when the caller gives it nothing: the better of two runs of Inner. */
export function firstCover(index: GraphIndex, intervalsPerVertex: number, run: Run): Cover {
  const deadline = run.elapsed + START_SHARE * run.remaining;
  const shouldStop = (): boolean => run.interruption !== undefined || run.elapsed > deadline;
  return innerCover(index, { intervalsPerVertex, start: ["bursts", "mean"], maxRounds: 4, shouldStop });
}

/** The caller's starting timeline in ticks. It must be a cover. */
export function givenCover(graph: TemporalGraph, start: Timeline, intervalsPerVertex: number): Cover {
  if (!(start instanceof Map)) throw new InputError("start must be a timeline: a Map from vertices to intervals.");
  const { faults } = verifyTimeline(graph, start, { intervalsPerVertex });
  if (faults.length > 0) throw new InputError(`The starting timeline is no cover. ${faults[0]}`);
  return coverOfTimeline(graph, start);
}

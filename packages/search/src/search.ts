import type { GraphInput, Solution, SolverOptions, Timeline } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import { coreOf } from "@tc/preprocess/internal";
import { about } from "./about.js";
import { firstCover, TOO_SHORT } from "./first-cover.js";
import { givenCover } from "./given-cover.js";
import { searchCover } from "./search-cover.js";

export interface SearchOptions extends SolverOptions {
  /** A timeline to start from, perhaps of an earlier log. It is completed to a cover, and the result is never worse. */
  start?: Timeline;
}

/** Finds a short cover by local search, on the calling thread. It proves no bound. */
export async function search(input: GraphInput, options: SearchOptions = {}): Promise<Solution> {
  const run = new Run(about, input, options);
  const { problem, seed, costs } = run;
  run.leaveTimeToFinish();
  const given = options.start && givenCover(run, options.start);
  const { core, lift, project, settledCost, start: packed } = await coreOf(run);
  // Little may be left of an old timeline, and a fresh start is then the better one.
  const isFresh = given === undefined || given.notes.length > 0;
  const start = costs.best(
    given && project(given.cover),
    isFresh ? (packed ?? firstCover(core, problem, run)) : undefined,
  );
  const isLate = run.interruption === "time-limit";
  const cover = await searchCover(core, {
    problem,
    seed,
    start,
    timeLimit: run.remaining,
    signal: options.signal,
    onCover: (best) => run.reportCost(() => settledCost + costs.of(best()), 0),
  });
  return run.finish(costs.best(lift(cover), given?.cover), {
    stopReason: run.interruption,
    notes: given?.notes ?? (isLate ? [TOO_SHORT] : []),
  });
}

import { type GraphInput, type Solution, type SolverOptions, type Timeline, temporalGraph } from "@tc/model";
import { coverMaxSpan, coverSpan, Run, resolveSettings, restrictCover, solution } from "@tc/model/internal";
import { reduce } from "@tc/preprocess/internal";
import { givenCover } from "./first-cover.js";
import { searchCover } from "./search-cover.js";

export interface SearchOptions extends SolverOptions {
  /** A cover to start from. The result is never worse. */
  start?: Timeline;
}

/** Finds a short cover by local search, on the calling thread. It proves no bound. */
export async function search(input: GraphInput, options: SearchOptions = {}): Promise<Solution> {
  const run = new Run(options);
  const settings = resolveSettings("search", options, { severalIntervals: true, objectives: ["sum", "max"] });
  const graph = temporalGraph(input, options);
  run.leaveTimeToFinish(graph.order);
  const { core, vertices, lift } = reduce(graph, settings.intervalsPerVertex);
  const cover = await searchCover(core, {
    ...settings,
    start: options.start && restrictCover(givenCover(graph, options.start, settings.intervalsPerVertex), vertices),
    timeLimit: run.remaining,
    signal: options.signal,
    onValue: (value) => run.report(graph.scale, value, 0),
  });
  const stopReason = run.interruption;
  run.report(graph.scale, settings.objective === "sum" ? coverSpan(cover) : coverMaxSpan(cover), 0, true);
  return solution(graph, lift(cover), settings, { stopReason });
}

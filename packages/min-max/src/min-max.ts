import { type GraphInput, type Solution, type SolverOptions, temporalGraph } from "@tc/model";
import { coverMaxSpan, Run, resolveSettings, solution } from "@tc/model/internal";
import { leastLongest } from "./least-longest.js";

/** The cover whose longest interval is least, exactly (Rozenshtein, Tatti and Gionis, 2021). */
export function minMax(input: GraphInput, options: SolverOptions = {}): Solution {
  const run = new Run(options);
  const settings = resolveSettings("min-max", options, { objectives: ["max"] });
  const graph = temporalGraph(input, options);
  let stopReason: Run["interruption"];
  const { cover, lowerBound } = leastLongest(graph, (longest, bound) => {
    run.report(graph.scale, longest, bound);
    stopReason = run.interruption;
    return stopReason !== undefined;
  });
  run.report(graph.scale, coverMaxSpan(cover), lowerBound, true);
  return solution(graph, cover, settings, { lowerBound: BigInt(lowerBound), stopReason });
}

import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import { about } from "./about.js";
import { leastLongest } from "./least-longest.js";

/** The cover whose longest interval is least, exactly (Rozenshtein, Tatti and Gionis, 2021). */
export function minMax(input: GraphInput, options: SolverOptions = {}): Solution {
  const run = new Run(about, input, options);
  let stopReason: Run["interruption"];
  const { cover, lowerBound } = leastLongest(run.graph, (best, bound) => {
    run.report(best, bound);
    stopReason = run.interruption;
    return stopReason !== undefined;
  });
  return run.finish(cover, { lowerBound, stopReason });
}

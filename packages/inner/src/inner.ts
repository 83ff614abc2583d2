// Rozenshtein, Tatti and Gionis, "The network-untangling problem: from interactions to activity timelines", 2021.
import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { Run, requireCount } from "@tc/model/algorithm";
import { about } from "./about.js";
import { innerPoints, nearestToMean } from "./inner-points.js";
import { rounds } from "./rounds.js";
import { timeOrder } from "./time-order.js";
import { cutAtWidestGaps } from "./widest-gaps.js";

export interface InnerOptions extends SolverOptions {
  /** The most times that intervals are grown from inner points; 10 by default. */
  maxRounds?: number;
}

/** Inner, or k-Inner for several intervals a vertex: a quick cover with no guarantee, and the field's baseline. */
export function inner(input: GraphInput, options: InnerOptions = {}): Solution {
  const run = new Run(about, input, options);
  const { graph } = run;
  const { intervalsPerVertex } = run.problem;
  const { maxRounds } = options;
  if (maxRounds !== undefined) requireCount("maxRounds", maxRounds);

  let stopReason: Run["interruption"];
  const points = innerPoints(graph, cutAtWidestGaps(graph, intervalsPerVertex), nearestToMean);
  const cover = rounds(graph, timeOrder(graph).pairs, points, {
    intervalsPerVertex,
    maxRounds,
    onCover: (best) => run.report(best),
    shouldStop: () => {
      stopReason = run.interruption;
      return stopReason !== undefined;
    },
  });
  return run.finish(cover, { stopReason });
}

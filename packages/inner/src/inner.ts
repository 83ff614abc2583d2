// Rozenshtein, Tatti and Gionis, "The network-untangling problem: from interactions to activity timelines", 2021.
import { type GraphInput, type Solution, type SolverOptions, temporalGraph } from "@tc/model";
import { coverSpan, Run, requireCount, resolveSettings, solution } from "@tc/model/internal";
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
  const run = new Run(options);
  const settings = resolveSettings("inner", options, { severalIntervals: true });
  const { intervalsPerVertex } = settings;
  const { maxRounds } = options;
  if (maxRounds !== undefined) requireCount("maxRounds", maxRounds);
  const graph = temporalGraph(input, options);

  let stopReason: Run["interruption"];
  const points = innerPoints(graph, cutAtWidestGaps(graph, intervalsPerVertex), nearestToMean);
  const cover = rounds(graph, timeOrder(graph), points, {
    intervalsPerVertex,
    maxRounds,
    onSpan: (span) => run.report(graph.scale, span, 0),
    shouldStop: () => {
      stopReason = run.interruption;
      return stopReason !== undefined;
    },
  });
  run.report(graph.scale, coverSpan(cover), 0, true);
  return solution(graph, cover, settings, { stopReason });
}

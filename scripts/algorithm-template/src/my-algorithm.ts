import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { type Cover, CoverBuilder, type GraphIndex, Run, tighten } from "@tc/model/algorithm";
import { about } from "./about.js";

/** Gives each interaction to the endpoint that has more of them, then drops the slack. */
export function myAlgorithm(input: GraphInput, options: SolverOptions = {}): Solution {
  const run = new Run(about, input, options);
  const { graph, problem } = run;
  const degree = (v: number): number => graph.offsets[v + 1] - graph.offsets[v];
  const cover = intervalsOver(graph, (v, neighbor) => degree(v) >= degree(neighbor));
  // No other vertex can take a self-loop.
  const lowerBound = problem.exactCost(intervalsOver(graph, (v, neighbor) => v === neighbor));
  return run.finish(tighten(graph, cover), { lowerBound });
}

/** Each vertex is active from the first interaction that it takes to the last. */
function intervalsOver(graph: GraphIndex, takes: (v: number, neighbor: number) => boolean): Cover {
  const { order, offsets, neighbors, times } = graph;
  const cover = new CoverBuilder(order);
  for (let v = 0; v < order; v++) {
    const taken = times.subarray(offsets[v], offsets[v + 1]).filter((_, i) => takes(v, neighbors[offsets[v] + i]));
    if (taken.length > 0) cover.add(v, taken[0], taken[taken.length - 1]);
  }
  return cover.build();
}

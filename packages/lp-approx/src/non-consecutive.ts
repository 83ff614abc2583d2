import { type GraphInput, type GraphOptions, type SolverOptions, type Time, temporalGraph } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import type { CoveringProgram } from "./lp-solver.js";
import { programOf, variablesOf } from "./program.js";
import { type ProgramOptions, solveProgram } from "./solve-program.js";

export interface NonConsecutiveProgram extends CoveringProgram {
  /** What each column stands for: this vertex is active at this time. */
  readonly variables: readonly (readonly [vertex: string, time: Time])[];
}

export interface NonConsecutiveOptions
  extends ProgramOptions,
    Pick<SolverOptions, "getEdgeTime" | "timeLimit" | "signal"> {}

/** The Min-NC-TCover program (Dondi and Popa, Fig. 2): first a row for each vertex, then one for each interaction. */
export function nonConsecutiveProgram(input: GraphInput, options?: GraphOptions): NonConsecutiveProgram {
  const graph = temporalGraph(input, options);
  const variables = variablesOf(graph);
  const { offsets, ticks } = variables;
  return {
    ...programOf(graph, variables),
    variables: graph.keys.flatMap((key, v) =>
      Array.from(ticks.subarray(offsets[v], offsets[v + 1]), (tick) => [key, graph.scale.time(tick)] as const),
    ),
  };
}

/**
 * Solves that program, as an LP or with `integer` as an ILP. `values` follow the program's `variables`, and `value`
 * is the paper's objective: the active times of each vertex, less one.
 */
export async function solveNonConsecutive(
  input: GraphInput,
  options: NonConsecutiveOptions = {},
): Promise<{ value: number; values: Float64Array }> {
  const run = new Run({ name: "Min-NC-TCover" }, input, options);
  const { value, values } = await solveProgram(run.graph, run, options);
  return { value, values };
}

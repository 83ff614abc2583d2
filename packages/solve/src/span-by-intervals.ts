import { type GraphInput, type Solution, temporalGraph } from "@tc/model";
import { requireCount } from "@tc/model/internal";
import type { SolveOptions } from "./options.js";
import { solve } from "./solve.js";

export interface SpanByIntervalsOptions extends Omit<SolveOptions, "intervalsPerVertex" | "certificate"> {
  /** Hears each result as soon as it is there. */
  onSolution?: (solution: Solution) => void;
}

/**
 * Solves for several numbers of intervals a vertex, in rising order. Each run has the whole time limit, and starts
 * from the one before, so the objective never rises. After an abort, the list ends with the run that was stopped.
 */
export async function spanByIntervals(
  input: GraphInput,
  counts: readonly number[],
  options: SpanByIntervalsOptions = {},
): Promise<Solution[]> {
  for (const count of counts) requireCount("Each number of intervals", count);
  const graph = temporalGraph(input, options);
  const solutions: Solution[] = [];
  for (const intervalsPerVertex of [...new Set(counts)].sort((a, b) => a - b)) {
    const start = solutions.at(-1)?.timeline ?? options.start;
    const result = await solve(graph, { ...options, intervalsPerVertex, start });
    solutions.push(result);
    options.onSolution?.(result);
    if (options.signal?.aborted) break;
  }
  return solutions;
}

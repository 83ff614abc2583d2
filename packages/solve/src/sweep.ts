import { type GraphInput, type Solution, temporalGraph } from "@tc/model";
import { requireCount } from "@tc/model/algorithm";
import { resolveSettings } from "@tc/model/internal";
import { about } from "./about.js";
import type { SolveOptions } from "./options.js";
import { solve } from "./solve.js";

export interface SpanByIntervalsOptions extends Omit<SolveOptions, "intervalsPerVertex" | "certificate"> {
  /** Hears each result as soon as it is there. */
  onSolution?: (solution: Solution) => void;
}

export interface SpanByIntervalCostOptions
  extends Omit<SpanByIntervalsOptions, "intervalCost">,
    Pick<SolveOptions, "intervalsPerVertex"> {}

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
  const cases = [...new Set(counts)].sort((a, b) => a - b).map((intervalsPerVertex) => ({ intervalsPerVertex }));
  return sweep(input, cases, options);
}

/** The same for several interval costs, in the order given. */
export async function spanByIntervalCost(
  input: GraphInput,
  costs: readonly (number | bigint | string)[],
  options: SpanByIntervalCostOptions = {},
): Promise<Solution[]> {
  const cases = costs.map((intervalCost) => ({ intervalCost }));
  return sweep(input, cases, options);
}

async function sweep(input: GraphInput, cases: SolveOptions[], options: SpanByIntervalsOptions): Promise<Solution[]> {
  // A bad case is refused before any time is spent on the others.
  const limits = cases.map(
    (each) => resolveSettings(about.name, { ...options, ...each }, about.serves).intervalsPerVertex,
  );
  const graph = temporalGraph(input, options);
  const solutions: Solution[] = [];
  for (const [i, each] of cases.entries()) {
    const start = i > 0 && limits[i - 1] <= limits[i] ? solutions[i - 1].timeline : options.start;
    const result = await solve(graph, { ...options, ...each, start });
    solutions.push(result);
    options.onSolution?.(result);
    if (options.signal?.aborted) break;
  }
  return solutions;
}

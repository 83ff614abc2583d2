import { bundledHighs } from "@tc/exact";
import { glpkSolver, highsSolver, type LpSolver, lpApprox } from "@tc/lp-approx";
import type { Solution, SolverOptions, TemporalGraph } from "@tc/model";

/** The time of glpk.js grows about as the square of the rows; from here on, loading highs pays. */
const MOST_ROWS_FOR_GLPK = 2000;

/** `lpApprox`, with the large programs sent to highs. */
export function lpApproxAtAnySize(graph: TemporalGraph, options: SolverOptions): Promise<Solution> {
  let highs: LpSolver | undefined;
  const lpSolver: LpSolver = async (program, request) => {
    if (program.rows <= MOST_ROWS_FOR_GLPK) return glpkSolver(program, request);
    highs ??= highsSolver(await bundledHighs());
    return highs(program, request);
  };
  return lpApprox(graph, { ...options, lpSolver });
}

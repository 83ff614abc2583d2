import { glpkSolver, highsSolver, type LoadedHighs, type LpSolver, lpApprox } from "@tc/lp-approx";
import type { Solution, SolverOptions, TemporalGraph } from "@tc/model";

/** The time of glpk.js grows about as the square of the rows; from here on, loading highs pays. */
const MOST_ROWS_FOR_GLPK = 2000;

/** `lpApprox`, with the large programs sent to highs. */
export function lpApproxAtAnySize(graph: TemporalGraph, options: SolverOptions): Promise<Solution> {
  let highs: LpSolver | undefined;
  const lpSolver: LpSolver = async (program, request) => {
    if (program.rows <= MOST_ROWS_FOR_GLPK) return glpkSolver(program, request);
    highs ??= highsSolver(await loadHighs());
    return highs(program, request);
  };
  return lpApprox(graph, { ...options, lpSolver });
}

async function loadHighs(): Promise<LoadedHighs> {
  // Its types describe the CommonJS build, in which the default export is not the function.
  const { default: load } = (await import("highs")) as unknown as { default: () => Promise<LoadedHighs> };
  return load();
}

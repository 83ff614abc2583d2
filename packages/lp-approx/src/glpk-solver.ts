import { SolverError } from "@tc/model";
import type { GLPK, LP } from "glpk.js/node";
import type { CoveringProgram, LpAnswer, LpRequest } from "./lp-solver.js";

/** glpk.js takes its limit as a 32-bit number of milliseconds. */
const LONGEST_LIMIT = 2_000_000;

let loading: Promise<GLPK> | undefined;

/** The default LP solver: the simplex method of glpk.js, loaded on first use. It suits up to a few thousand rows. */
export async function glpkSolver(program: CoveringProgram, { integer, timeLimit }: LpRequest): Promise<LpAnswer> {
  try {
    loading ??= import("#glpk").then((module) => module.default());
    const glpk = await loading;
    const options = { msglev: glpk.GLP_MSG_OFF, tmlim: Math.min(timeLimit, LONGEST_LIMIT) };
    // In a browser, glpk.js answers from a worker.
    const { result } = await glpk.solve(describe(glpk, program, integer), options);
    if (result.status === glpk.GLP_OPT) {
      return {
        values: Float64Array.from({ length: program.columns }, (_, j) => result.vars[`x${j}`]),
        duals: Float64Array.from({ length: program.rows }, (_, i) => result.dual?.[`r${i}`] ?? 0),
      };
    }
  } catch (cause) {
    // An instance that has aborted is unusable.
    loading = undefined;
    throw new SolverError(`glpk.js failed on a program of ${program.rows} rows: ${cause}`, { cause });
  }
  throw new SolverError(
    `glpk.js did not solve a program of ${program.rows} rows in time. Raise the time limit, or pass a faster lpSolver.`,
  );
}

function describe(glpk: GLPK, { columns, rows, rowStarts, entries }: CoveringProgram, integer: boolean): LP {
  const terms = Array.from({ length: columns }, (_, j) => ({ name: `x${j}`, coef: 1 }));
  const atLeastOne = { type: glpk.GLP_LO, lb: 1, ub: 0 };
  return {
    name: "cover",
    objective: { direction: glpk.GLP_MIN, name: "active", vars: terms },
    subjectTo: Array.from({ length: rows }, (_, i) => ({
      name: `r${i}`,
      vars: Array.from(entries.subarray(rowStarts[i], rowStarts[i + 1]), (j) => terms[j]),
      bnds: atLeastOne,
    })),
    binaries: integer ? terms.map(({ name }) => name) : [],
  };
}

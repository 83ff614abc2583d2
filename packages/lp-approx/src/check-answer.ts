import { SolverError } from "@tc/model";
import type { CoveringProgram, LpAnswer } from "./lp-solver.js";
import { TUNING } from "./tuning.js";

/** Duals are rounded down to whole multiples of 1 / GRID, whose sums a double holds exactly up to 2^29 entries. */
const GRID = 2 ** 24;

/** An answer that has been checked against its program. */
export interface CheckedAnswer {
  /** Between 0 and 1. */
  readonly values: Float64Array;
  readonly total: number;
  /** No solution in whole numbers has a smaller total. It owes nothing to the solver's accuracy; 0 without duals. */
  readonly provenTotal: number;
}

/** Refuses an answer that breaks a row, or whose duals do not show it to be optimal. */
export function checkAnswer(program: CoveringProgram, answer: LpAnswer, integer: boolean): CheckedAnswer {
  const { columns, rows, rowStarts, entries } = program;
  const refusal = (what: string): SolverError => new SolverError(`The LP solver's answer is wrong: ${what}.`);
  if (answer?.values?.length !== columns || (!integer && answer.duals?.length !== rows)) {
    throw refusal(`it must have ${columns} values and ${rows} duals`);
  }
  const values = Float64Array.from(answer.values, (value) => clamp(integer ? Math.round(value) : value));
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) sum += values[entries[e]];
    if (sum < 1 - TUNING.tolerance) throw refusal(`row ${i} adds up to ${sum}, not 1 or more`);
  }
  const total = values.reduce((sum, value) => sum + value, 0);
  if (integer) return { values, total, provenTotal: 0 };

  const bound = dualBound(program, answer.duals);
  if (total - bound > TUNING.tolerance * (rows + columns))
    throw refusal(`its value is ${total}, but its duals prove ${bound}`);
  return { values, total, provenTotal: Math.ceil(bound) };
}

/** For any weights y ≥ 0 on the rows and any solution in [0, 1], Σx ≥ Σy − Σ over variables of (its weight above 1). */
function dualBound({ columns, rows, rowStarts, entries }: CoveringProgram, duals: ArrayLike<number>): number {
  const loads = new Float64Array(columns);
  let bound = 0;
  for (let i = 0; i < rows; i++) {
    const weight = Math.floor(clamp(duals[i]) * GRID);
    bound += weight;
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) loads[entries[e]] += weight;
  }
  for (const load of loads) bound -= Math.max(0, load - GRID);
  return bound / GRID;
}

/** Into [0, 1]; what is not a number becomes 0. */
function clamp(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

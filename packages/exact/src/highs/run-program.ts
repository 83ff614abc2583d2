import { SolverError } from "@tc/model";
import type { Highs, InterruptCallbackEvent } from "highs";
import { linearRows } from "../models/linear-rows.js";
import type { Program } from "../models/program.js";
import type { JobBudget } from "./job-budget.js";
import { ticksOfBound, type WholeCosts } from "./whole-costs.js";

/** Probing follows the long chains of implications in our models, and took longer than the rest of a solve. */
const PROBING = 2 ** 15;
/** These heuristics solve whole programs of their own within one step, where no work can be counted. */
const NO_SUBPROBLEMS = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

export interface ProgramRun {
  readonly costs: WholeCosts;
  readonly start?: Float64Array;
  /** Sets of columns that may not all hold. */
  readonly exclusions?: readonly number[][];
  readonly budget: JobBudget;
  onSolution(values: Float64Array): void;
  /** Hears bounds on what the columns cost, in ticks. */
  onBound?(ticks: bigint): void;
}

/** One call of highs. Solutions and bounds are reported as they come, so they outlive a worker that is terminated. */
export function runProgram(highs: Highs, program: Program, run: ProgramRun): "optimal" | "infeasible" | "stopped" {
  const { costs, start, exclusions = [], budget, onSolution, onBound } = run;
  const { callbackType, modelStatus, variableType } = highs.constants;
  const { starts, indices, values, lower, upper } = linearRows(program);
  if (!budget.begin(values.length)) return "stopped";
  const [numCols, numRows] = [costs.coefficients.length, lower.length];
  const data = {
    numCols,
    numRows,
    colCost: costs.coefficients,
    colLower: new Float64Array(numCols),
    colUpper: costs.uppers,
    rowLower: lower,
    rowUpper: upper,
    matrix: { format: "csr" as const, numRows, numCols, starts, indices, values },
    integrality: new Int32Array(numCols).fill(variableType.integer),
  };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: costs.scale / 2, presolve_rule_off: PROBING });
    if (budget.seconds < Infinity) model.options.set("time_limit", budget.seconds);
    if (budget.work < Infinity) model.options.set(NO_SUBPROBLEMS);
    for (const set of exclusions) model.addRow(-Infinity, set.length - 1, { indices: set, values: set.map(() => 1) });
    if (start !== undefined) {
      model.options.set("mip_heuristic_run_feasibility_jump", false);
      model.setSolution({ colValue: start });
    }

    model.run({
      [callbackType.mipImprovingSolution]: ({ data }: { data: { mip_solution?: Float64Array } }): undefined => {
        if (data.mip_solution !== undefined) onSolution(data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event: InterruptCallbackEvent): undefined => {
        onBound?.(ticksOfBound(event.data.mip_dual_bound ?? 0, costs));
        if (budget.isSpent) event.interrupt();
        budget.step(values.length);
      },
    });

    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return "infeasible";
    const stops: number[] = [modelStatus.timeLimit, modelStatus.interrupted];
    if (status !== modelStatus.optimal && !stops.includes(status)) throw new SolverError(`it gave status ${status}`);
    if (status === modelStatus.optimal) onSolution(model.getSolution().colValue);
    onBound?.(ticksOfBound(Number(model.info.get("mip_dual_bound")), costs));
    return status === modelStatus.optimal ? "optimal" : "stopped";
  });
}

import { SolverError } from "@tc/model";
import { type Cover, tighten, uncoveredPositions } from "@tc/model/algorithm";
import { coverMaxSpan, slotsOf } from "@tc/model/internal";
import type { Highs } from "highs";
import { ReachModel } from "../models/reach-model.js";
import type { Job, Listener } from "./job.js";
import type { JobBudget } from "./job-budget.js";
import { runProgram } from "./run-program.js";
import { wholeCosts } from "./whole-costs.js";

/** The least longest interval, by bisection. Each step asks only whether a cover exists, so times never reach highs. */
export function leastReach(highs: Highs, job: Job, first: Cover, budget: JobBudget, listener: Listener): void {
  const { index, problem } = job;
  const slots = slotsOf(index);
  let [low, longest] = [Number(job.enough), coverMaxSpan(first)];
  while (low < longest && !budget.isSpent) {
    const limit = low + Math.floor((longest - low) / 2);
    const model = new ReachModel(slots, problem.intervalsPerVertex, limit);
    const onSolution = (values: Float64Array): void => {
      const cover = tighten(index, model.coverOf(values));
      if (uncoveredPositions(index, cover).length > 0) throw new SolverError("its solution is no cover");
      longest = coverMaxSpan(cover);
      listener({ cover });
    };
    const costs = wholeCosts(model.program);
    if (runProgram(highs, model.program, { costs, budget, onSolution }) === "infeasible") {
      low = model.nextLimit;
      listener({ lowerBound: BigInt(low) });
    } else if (longest > limit) return;
  }
}

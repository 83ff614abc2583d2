// After Nemhauser and Trotter (1975), and Iwata and Nagano (2009) for submodular costs. docs/price.md has the proof.

import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import { type Certificate, Completion, withCertificate } from "@tc/model/internal";
import { about } from "./about.js";
import { IDLE } from "./halves.js";
import { relax } from "./relax.js";

export interface MinCutOptions extends SolverOptions {
  /** Return the proof of the lower bound too. */
  certificate?: boolean;
}

export interface MinCutSolution extends Solution {
  /** Where it was asked for. */
  certificate?: Certificate;
}

const STOPPED = "The flow was stopped before it was greatest, so this timeline need not be within twice the bound.";

/** At a price, and with no limit on intervals: a cover that costs at most twice its own lower bound. */
export async function minCut(input: GraphInput, options: MinCutOptions = {}): Promise<MinCutSolution> {
  const run = new Run(about, input, options);
  const { graph, problem, costs } = run;
  run.leaveTimeToFinish();
  const { cover, halves, bound, rows } = await relax(graph, problem, run);
  const roundedUp = halves?.map((half) => +(half !== IDLE));
  const best = costs.best(roundedUp && new Completion(graph, problem, roundedUp).finish(), cover);
  const outcome = halves === undefined ? { stopReason: run.interruption, notes: [STOPPED] } : {};
  const result = run.finish(best, { lowerBound: bound, ...outcome });
  return options.certificate ? withCertificate(result, costs, rows(), bound) : result;
}

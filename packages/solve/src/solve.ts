import type { Certificate } from "@tc/bound";
import { certificateOf } from "@tc/bound/internal";
import type { GraphInput, Solution } from "@tc/model";
import { Run, tighten } from "@tc/model/algorithm";
import { reduce } from "@tc/preprocess/internal";
import { firstCover, givenCover } from "@tc/search/internal";
import { about } from "./about.js";
import { componentSizes, solveLongest, solveTinyComponents, solveWithHighs, suitsHighs } from "./exact-stages.js";
import { Incumbent } from "./incumbent.js";
import { planOf, type SolveOptions } from "./options.js";
import { runPortfolio } from "./portfolio.js";

export interface SolveResult extends Solution {
  /** Where it was asked for. It proves `lowerBound`, or less where the exact solver proved more. */
  certificate?: Certificate;
}

/** Finds a short cover, and proves how far from the optimum it can be. */
export async function solve(input: GraphInput, options: SolveOptions = {}): Promise<SolveResult> {
  const plan = planOf(options);
  const run = new Run(about, input, options);
  const { graph, problem, costs } = run;
  run.leaveTimeToFinish();
  const given = options.start && givenCover(run, options.start);
  const reduction = reduce(graph, problem);
  const { core, vertices, lift, project } = reduction;
  const incumbent = new Incumbent(reduction, firstCover(core, problem, run), plan, run);
  if (given) incumbent.offerCover(tighten(core, project(given)));

  await optimize(incumbent, options.signal);
  await tidyUp(incumbent);

  const outcome = { lowerBound: incumbent.bound, stopReason: incumbent.stopReason, notes: [...incumbent.notes] };
  const result = run.finish(costs.best(lift(incumbent.cover), given), outcome);
  if (!plan.certificate) return result;
  const certificate = certificateOf(graph, vertices, incumbent.proof.rows);
  if (incumbent.bound > incumbent.proof.ticks) {
    result.notes.push(
      `The certificate proves ${certificate.lowerBound}; branching or rounding to the time grid proved the rest.`,
    );
  }
  return { ...result, certificate };
}

/** Works on the objective until it is proven, near enough, or out of time or work. */
async function optimize(incumbent: Incumbent, signal?: AbortSignal): Promise<void> {
  const { core, problem, run } = incumbent;
  const isOpen = (): boolean => incumbent.stopReason === undefined;
  if (!problem.isAdditive && problem.hasOneFreeInterval) return solveLongest(incumbent);

  const sizes = componentSizes(core);
  if (isOpen()) await solveTinyComponents(incumbent, sizes, signal);
  if (isOpen() && suitsHighs(incumbent, sizes)) {
    await runPortfolio(incumbent, { seconds: run.remaining / 4, isCounted: true });
    if (isOpen()) await solveWithHighs(incumbent, 0.7 * run.remaining, signal);
    if (run.timeLimit === Infinity) return;
  }
  if (isOpen()) await runPortfolio(incumbent, { seconds: run.remaining, isCounted: run.timeLimit === Infinity });
}

/** What a proof leaves to do, and what the user should know about the result. */
async function tidyUp(incumbent: Incumbent): Promise<void> {
  const { plan, problem, run, value, bound, notes } = incumbent;
  const isProven = bound >= value;
  const isUncertified = plan.certificate && incumbent.proof.ticks === 0n;
  if (run.interruption === undefined && value > 0n && (!problem.isAdditive ? isProven : isUncertified && bound > 0n)) {
    await runPortfolio(incumbent, {
      seconds: run.remaining,
      isCounted: true,
      followUp: problem.isAdditive ? "rows" : "total",
    });
  }
  if (!problem.isAdditive && !problem.hasOneFreeInterval) {
    notes.add(
      isProven && run.costs.bound(bound) === run.costs.of(incumbent.cover)
        ? "The longest interval is proven least."
        : "The longest interval comes from a search, and is not proven least.",
    );
  }
}

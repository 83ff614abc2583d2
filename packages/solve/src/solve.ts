import type { Certificate } from "@tc/bound";
import type { GraphInput, Solution } from "@tc/model";
import { type Cover, Run, tighten } from "@tc/model/algorithm";
import { crowdedShare, withCertificate } from "@tc/model/internal";
import { coreOf } from "@tc/preprocess/internal";
import { firstCover, givenCover, isOutOfTime, TOO_SHORT } from "@tc/search/internal";
import { about } from "./about.js";
import { componentSizes, solveLongest, solveTinyComponents, solveWithHighs, suitsHighs } from "./exact-stages.js";
import { Incumbent } from "./incumbent.js";
import { planOf, type SolveOptions } from "./options.js";
import { runPortfolio } from "./portfolio.js";
import { Workers } from "./threads/workers.js";
import { TUNING } from "./tuning.js";

export interface SolveResult extends Solution {
  /** Where it was asked for. It proves `lowerBound`, or less where the exact solver proved more. */
  certificate?: Certificate;
}

/** Finds a short cover, and proves how far from the optimum it can be. */
export async function solve(input: GraphInput, options: SolveOptions = {}): Promise<SolveResult> {
  const plan = planOf(options);
  const run = new Run(about, input, options);
  const workers = new Workers();
  try {
    run.leaveTimeToFinish(
      plan.certificate && !run.problem.hasLimit
        ? TUNING.rowSeconds * run.graph.size * (1 - crowdedShare(run.graph))
        : 0,
    );
    const isLong = run.graph.size >= TUNING.eagerWorkerSize && run.remaining > TUNING.workerSeconds;
    if (isLong && run.problem.isAdditive) workers.first(plan.threads - 1);
    const given = options.start && givenCover(run, options.start);
    const reduction = await coreOf(run);
    const incumbent = new Incumbent(reduction, firstCover(reduction.core, run.problem, run), plan, run);
    if (given) incumbent.offerCover(tighten(reduction.core, reduction.project(given.cover)));
    for (const note of given?.notes ?? []) incumbent.notes.add(note);
    if (isOutOfTime(reduction.core, run.problem, run)) {
      run.timeLimit = 0;
      if (!given && incumbent.stopReason === "time-limit") incumbent.notes.add(TOO_SHORT);
    }
    await optimize(incumbent, workers);
    await followUp(incumbent, workers);
    return resultOf(incumbent, given?.cover);
  } finally {
    workers.stop();
  }
}

/** Works on the objective until it is proven, near enough, or out of time or work. */
async function optimize(incumbent: Incumbent, workers: Workers): Promise<void> {
  const { core, problem, run } = incumbent;
  const isOpen = (): boolean => incumbent.stopReason === undefined;
  if (!problem.isAdditive && problem.hasOneFreeInterval) return solveLongest(incumbent);
  if (!isOpen()) return;

  const sizes = componentSizes(core);
  await solveTinyComponents(incumbent, sizes);
  if (isOpen() && suitsHighs(incumbent, sizes)) {
    await runPortfolio(incumbent, workers, { seconds: TUNING.warmUpShare * run.remaining, isCounted: true });
    if (isOpen()) await solveWithHighs(incumbent, TUNING.highsShare * run.remaining);
    if (run.timeLimit === Infinity) return;
  }
  if (isOpen())
    await runPortfolio(incumbent, workers, { seconds: run.remaining, isCounted: run.timeLimit === Infinity });
}

/** What a proof leaves to do, and what the user should know about the result. */
async function followUp(incumbent: Incumbent, workers: Workers): Promise<void> {
  const { plan, problem, run, value, bound, notes, proof, reduction } = incumbent;
  const isProven = bound >= value;
  const isUncertified = plan.certificate && proof.ticks === 0n && bound > reduction.bound;
  if (run.interruption === undefined && value > 0n && (problem.isAdditive ? isUncertified : isProven)) {
    const followUp = problem.isAdditive ? "rows" : "total";
    await runPortfolio(incumbent, workers, { seconds: run.remaining, isCounted: true, followUp });
  }
  if (!problem.isAdditive && !problem.hasOneFreeInterval) {
    notes.add(
      isProven && run.costs.bound(bound) === run.costs.of(incumbent.cover)
        ? "The longest interval is proven least."
        : "The longest interval comes from a search, and is not proven least.",
    );
  }
}

function resultOf(
  { run, plan, reduction, cover, bound, proof, stopReason, notes }: Incumbent,
  given?: Cover,
): SolveResult {
  const { costs } = run;
  const lowerBound = reduction.settled + bound;
  const result = run.finish(costs.best(reduction.lift(cover), given), { lowerBound, stopReason, notes: [...notes] });
  return plan.certificate ? withCertificate(result, costs, reduction.liftRows(proof.rows), lowerBound) : result;
}

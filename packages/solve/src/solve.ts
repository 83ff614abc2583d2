import type { Certificate } from "@tc/bound";
import { greedyProof } from "@tc/bound/internal";
import type { GraphInput, Solution } from "@tc/model";
import { activeThroughout, type Cover, type GraphIndex, Run, tighten } from "@tc/model/algorithm";
import { crowdedShare, secondsFor, withCertificate } from "@tc/model/internal";
import { coreOf } from "@tc/preprocess/internal";
import { firstCover, givenCover, TOO_SHORT } from "@tc/search/internal";
import { about } from "./about.js";
import { largestComponent, solveComponents, solveLongest, suitsHighs } from "./exact-stages.js";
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
    const flowRows = plan.certificate && !run.problem.hasLimit ? run.graph.size * (1 - crowdedShare(run.graph)) : 0;
    run.leaveTimeToFinish(secondsFor(TUNING.rowWork * flowRows));
    const isLong = run.graph.size >= TUNING.eagerWorkerSize && run.remaining > TUNING.workerSeconds;
    const hasWorkers = isLong && run.problem.isAdditive && plan.threads > 1;
    if (hasWorkers) workers.first(plan.threads - 1);
    const given = options.start && givenCover(run, options.start);
    const reduction = await coreOf(run, plan.gap);
    const isRough = hasWorkers && !given && !reduction.start && suitsHeadStart(reduction.core, run);
    const start = reduction.start ?? (isRough ? activeThroughout : firstCover)(reduction.core, run.problem, run);
    const incumbent = new Incumbent(reduction, start, plan, run);
    if (given) incumbent.offerCover(tighten(reduction.core, reduction.project(given.cover)));
    for (const note of given?.notes ?? []) incumbent.notes.add(note);
    if (!given && incumbent.stopReason === "time-limit") incumbent.notes.add(TOO_SHORT);
    if (isRough) await runPortfolio(incumbent, workers, { seconds: run.remaining, isCounted: false, isRough });
    else await optimize(incumbent, workers);
    await followUp(incumbent, workers);
    return resultOf(incumbent, given?.cover);
  } finally {
    workers.stop();
  }
}

/**
 * The bound owes little to a first cover where its rows are cliques, or where it need not find a price for the limit on
 * intervals. So there, if making that cover would take a fair part of the time, the bound starts without it.
 */
function suitsHeadStart(core: GraphIndex, run: Run): boolean {
  const { elapsed, remaining, problem } = run;
  if (remaining < TUNING.headStartSeconds) return false;
  if (crowdedShare(core) > TUNING.headStartCrowding) return secondsFor(TUNING.headStartWork * core.size) > remaining;
  const isLate = elapsed > TUNING.headStartDelay * remaining && core.size < TUNING.headStartSize;
  return isLate && problem.hasOneFreeInterval && largestComponent(core, run) > TUNING.mostReach;
}

/** Works on the objective until it is proven, near enough, or out of time or work. */
async function optimize(incumbent: Incumbent, workers: Workers): Promise<void> {
  const { core, problem, run } = incumbent;
  const isOpen = (): boolean => incumbent.stopReason === undefined;
  if (!problem.isAdditive && problem.hasOneFreeInterval) return solveLongest(incumbent);
  if (!isOpen()) return;

  const largest = largestComponent(core, run);
  if (largest <= TUNING.tiny) await solveComponents(incumbent, TUNING.tinyShare * run.remaining, 0);
  if (isOpen() && suitsHighs(incumbent, largest)) {
    await runPortfolio(incumbent, workers, { seconds: TUNING.warmUpShare * run.remaining, isCounted: true });
    if (isOpen()) await solveComponents(incumbent, TUNING.highsShare * run.remaining);
    if (run.timeLimit === Infinity) return;
  }
  if (isOpen())
    await runPortfolio(incumbent, workers, { seconds: run.remaining, isCounted: run.timeLimit === Infinity });
}

/** What a proof leaves to do, and what the user should know about the result. */
async function followUp(incumbent: Incumbent, workers: Workers): Promise<void> {
  const { plan, problem, run, value, bound, notes, proof, reduction } = incumbent;
  const isProven = bound >= value;
  if (problem.isAdditive && bound === 0n && !isProven && run.interruption !== undefined) {
    incumbent.offerProof(greedyProof(incumbent.core, problem, incumbent.cover, run));
  }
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
  return plan.certificate ? withCertificate(result, costs, reduction.liftRows(proof), lowerBound) : result;
}

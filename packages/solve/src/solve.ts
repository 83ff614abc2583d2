import type { Certificate } from "@tc/bound";
import { certificateOf } from "@tc/bound/internal";
import { type GraphInput, type Solution, temporalGraph } from "@tc/model";
import { Run, restrictCover, solution, tighten } from "@tc/model/internal";
import { reduce } from "@tc/preprocess/internal";
import { firstCover, givenCover } from "@tc/search/internal";
import { componentSizes, solveLongest, solveTinyComponents, solveWithHighs, suitsHighs } from "./exact-stages.js";
import { resolveOptions, type SolveOptions } from "./options.js";
import { race } from "./race.js";
import { Standing } from "./standing.js";

export interface SolveResult extends Solution {
  /** Where it was asked for. It proves `lowerBound`, or less where the exact solver proved more. */
  certificate?: Certificate;
}

/** Finds a short cover, and proves how far from the optimum it can be. */
export async function solve(input: GraphInput, options: SolveOptions = {}): Promise<SolveResult> {
  const run = new Run(options);
  const { settings, plan } = resolveOptions(options);
  const graph = temporalGraph(input, options);
  run.leaveTimeToFinish(graph.order);
  const given = options.start && givenCover(graph, options.start, plan.intervalsPerVertex);
  const reduction = reduce(graph, plan.intervalsPerVertex);
  const { core, vertices, lift } = reduction;
  const standing = new Standing(graph, reduction, firstCover(core, plan.intervalsPerVertex, run), plan, run);
  if (given) standing.offerCover(tighten(core, restrictCover(given, vertices)));

  await optimize(standing, options.signal);
  await tidyUp(standing);
  const stopReason = standing.stopReason;
  standing.report(true);

  const outcome = { lowerBound: standing.bound, stopReason, notes: [...standing.notes] };
  const result = solution(graph, lift(standing.cover), settings, outcome);
  if (!plan.certificate) return result;
  const certificate = certificateOf(graph, vertices, standing.proof.rows);
  if (standing.bound > standing.proof.ticks) {
    result.notes.push(
      `The certificate proves ${certificate.lowerBound}; branching or rounding to the time grid proved the rest.`,
    );
  }
  return { ...result, certificate };
}

/** Works on the objective until it is proven, near enough, or out of time or work. */
async function optimize(standing: Standing, signal?: AbortSignal): Promise<void> {
  const { core, plan, run } = standing;
  const isOpen = (): boolean => standing.stopReason === undefined;
  if (plan.objective === "max" && plan.intervalsPerVertex === 1) return solveLongest(standing);

  const sizes = componentSizes(core);
  if (isOpen()) await solveTinyComponents(standing, sizes, signal);
  if (isOpen() && suitsHighs(standing, sizes)) {
    await race(standing, { seconds: run.remaining / 4, isCounted: true });
    if (isOpen()) await solveWithHighs(standing, 0.7 * run.remaining, signal);
    if (run.timeLimit === Infinity) return;
  }
  if (isOpen()) await race(standing, { seconds: run.remaining, isCounted: run.timeLimit === Infinity });
}

/** What a proof leaves to do, and what the user should know about the result. */
async function tidyUp(standing: Standing): Promise<void> {
  const { plan, run, value, bound, notes } = standing;
  const isProven = bound >= value;
  const isUncertified = plan.certificate && standing.proof.ticks === 0n;
  if (
    run.interruption === undefined &&
    value > 0n &&
    (plan.objective === "max" ? isProven : isUncertified && bound > 0n)
  ) {
    await race(standing, { seconds: run.remaining, isCounted: true, aftermath: plan.hasBound ? "rows" : "total" });
  }
  if (plan.objective === "max" && plan.intervalsPerVertex > 1) {
    notes.add(
      isProven && (value === 0n || standing.graph.scale.error === 0)
        ? "The longest interval is proven least."
        : "The longest interval comes from a search, and is not proven least.",
    );
  }
}

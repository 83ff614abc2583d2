import type { GraphInput, SolverOptions, StopReason } from "@tc/model";
import { Run } from "@tc/model/algorithm";
import { type Certificate, certificateOf, NO_ROWS, proofOf, runSliced } from "@tc/model/internal";
import { coreOf } from "@tc/preprocess/internal";
import { firstCover } from "@tc/search/internal";
import { Ascent } from "./ascent/ascent.js";
import { emptyGaps } from "./empty-gaps.js";
import { greedyProof } from "./greedy-proof.js";
import { defaultBoundWork } from "./work.js";

const ABOUT = { name: "lowerBound", serves: { severalIntervals: true, intervalCost: true } };

export interface Bound {
  /** No cover has a smaller total span, or cost at a price. In the caller's units, or in seconds for dates. */
  lowerBound: number;
  /** The proof of exactly that figure. */
  certificate: Certificate;
  stopReason: Extract<StopReason, "finished" | "time-limit" | "aborted">;
}

/** Proves a lower bound on the total span of every cover with one interval a vertex. Its certificate has version 1. */
export function lowerBound(
  input: GraphInput,
  options?: SolverOptions & { intervalsPerVertex?: 1; intervalCost?: 0 },
): Promise<Bound & { certificate: { version: 1 } }>;
/** Proves a lower bound on the total span or cost of every cover, for any number of intervals and any price. */
export function lowerBound(input: GraphInput, options?: SolverOptions): Promise<Bound>;
export async function lowerBound(input: GraphInput, options: SolverOptions = {}): Promise<Bound> {
  const run = new Run(ABOUT, input, options);
  const { graph, problem, seed, costs } = run;
  const reduction = await coreOf(run);
  const { core, settled } = reduction;
  const cover = reduction.start ?? firstCover(core, problem, run);
  let [rows, isSettled] = [NO_ROWS, problem.cost(cover) === 0];
  if (run.interruption === undefined) {
    const ascent = new Ascent(core, { problem, seed, cover, emptyGaps: emptyGaps(graph, reduction, problem) });
    const work = run.timeLimit === Infinity ? defaultBoundWork(core) : Infinity;
    await runSliced(ascent, work, run, () => run.report(undefined, settled + BigInt(Math.floor(ascent.bound))));
    [rows, isSettled] = [ascent.rows(), ascent.isSettled];
  }
  let proof = proofOf(core, rows, problem);
  if (proof.ticks + reduction.bound === 0n && !isSettled && run.interruption !== undefined)
    proof = greedyProof(core, problem, cover, run);

  const stopReason = (isSettled ? undefined : run.interruption) ?? "finished";
  const certificate = certificateOf(costs, reduction.liftRows(proof));
  options.onProgress?.({ elapsed: run.elapsed, span: Infinity, lowerBound: certificate.lowerBound, gap: 1 });
  return { lowerBound: certificate.lowerBound, certificate, stopReason };
}

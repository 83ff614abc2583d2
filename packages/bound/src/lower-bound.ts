import { innerCover } from "@tc/inner/internal";
import type { GraphInput, SolverOptions, StopReason } from "@tc/model";
import { Run, yieldToEvents } from "@tc/model/algorithm";
import { reduce } from "@tc/preprocess/internal";
import { Ascent } from "./ascent/ascent.js";
import { defaultBoundWork } from "./ascent/work.js";
import type { Certificate } from "./certificate.js";
import { certificateOf } from "./certificate-of.js";
import { emptyGaps } from "./empty-gaps.js";

/** The part of a time limit that the cover for the warm start may take. */
const COVER_SHARE = 0.1;

export interface Bound {
  /** No cover with one interval a vertex has a smaller total span. In the caller's units, or in seconds for dates. */
  lowerBound: number;
  /** The proof of exactly that figure. */
  certificate: Certificate;
  stopReason: Extract<StopReason, "finished" | "time-limit" | "aborted">;
}

/** Proves a lower bound on the total span of every cover that has one interval a vertex. */
export async function lowerBound(input: GraphInput, options: SolverOptions = {}): Promise<Bound> {
  const run = new Run({ name: "lowerBound" }, input, options);
  const { graph, problem, seed } = run;
  const { core, vertices } = reduce(graph, problem);
  const shouldStop = (): boolean => run.interruption !== undefined || run.elapsed > COVER_SHARE * run.timeLimit;
  const cover = innerCover(core, { intervalsPerVertex: 1, start: "bursts", maxRounds: 2, shouldStop });
  const ascent = new Ascent(core, { seed, cover, emptyGaps: emptyGaps(graph, { core, vertices }) });

  const work = defaultBoundWork(core);
  const progress = (): number => (run.timeLimit === Infinity ? ascent.work / work : run.elapsed / run.timeLimit);
  while (!ascent.isSettled && run.interruption === undefined && progress() < 1) {
    ascent.advance(progress());
    run.report(undefined, ascent.bound);
    await yieldToEvents();
  }

  const stopReason = (ascent.isSettled ? undefined : run.interruption) ?? "finished";
  const certificate = certificateOf(graph, vertices, ascent.rows());
  options.onProgress?.({ elapsed: run.elapsed, span: Infinity, lowerBound: certificate.lowerBound, gap: 1 });
  return { lowerBound: certificate.lowerBound, certificate, stopReason };
}

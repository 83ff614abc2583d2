import { Ascent, defaultBoundWork, emptyGaps, greedyProof } from "@tc/bound/internal";
import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { type Cover, Run } from "@tc/model/algorithm";
import { type Rows, runSliced, shareOf } from "@tc/model/internal";
import { coreOf } from "@tc/preprocess/internal";
import { firstCover, searchCover, TOO_SHORT } from "@tc/search/internal";
import { about } from "./about.js";
import { SMALL_SIZE } from "./small/branch-and-bound.js";
import { solveExactly } from "./solve-exactly.js";
import { TUNING } from "./tuning.js";

const TOO_FINE =
  "The times have too many digits for the last of them to be proven. Round them, as with --resolution, for a proof.";

/**
 * Finds an optimal cover and proves it. Without a time limit or a signal it runs until it has, however long that is.
 * When stopped, it returns the best cover and bound so far.
 */
export async function exact(input: GraphInput, options: SolverOptions = {}): Promise<Solution> {
  const run = new Run(about, input, options);
  const { problem, seed, signal, costs } = run;
  run.leaveTimeToFinish();
  const reduction = await coreOf(run);
  const { core, lift, settled, settledCost } = reduction;
  const searchFrom = { problem, seed, signal, effort: 1 };
  let bound = reduction.bound;
  const report = (best: () => Cover, proven = bound): void => {
    if (proven > bound) bound = proven;
    run.reportCost(() => settledCost + costs.of(best()), settled + bound);
  };

  let cover = reduction.start ?? firstCover(core, problem, run);
  const notes = run.interruption === "time-limit" ? [TOO_SHORT] : [];
  let rows: Rows | undefined;
  if (core.size > SMALL_SIZE && (problem.isAdditive || !problem.hasOneFreeInterval)) {
    const timeLimit = TUNING.searchShare * run.remaining;
    cover = await searchCover(core, { ...searchFrom, start: cover, timeLimit, onCover: report });
  }
  if (core.size > SMALL_SIZE && problem.isAdditive && run.interruption === undefined) {
    // No certificate is written, so the rows need to hold only for the core itself.
    const vertices = Int32Array.from({ length: core.order }, (_, v) => v);
    const ascent = new Ascent(core, { problem, seed, cover, emptyGaps: emptyGaps(core, { core, vertices }, problem) });
    const clock = shareOf(run, TUNING.boundShare);
    await runSliced(ascent, defaultBoundWork(core), clock, () => report(() => cover, BigInt(Math.floor(ascent.bound))));
    rows = ascent.rows();
  }
  const proof = await solveExactly(core, {
    problem,
    cover,
    rows,
    timeLimit: run.remaining,
    signal,
    inWorker: true,
    onProgress: report,
  });
  const stopReason = run.interruption;

  cover = proof.cover;
  report(() => cover, proof.lowerBound);
  if (problem.isAdditive && stopReason !== undefined && bound === 0n)
    bound = greedyProof(core, problem, cover, run).ticks;
  if (!problem.isAdditive && stopReason === undefined) {
    const start = cover;
    cover = costs.best(
      await searchCover(core, { ...searchFrom, start, timeLimit: run.remaining, isLongestLeast: true }),
      start,
    );
  }
  const result = run.finish(lift(cover), {
    lowerBound: settled + bound,
    notes: [...notes, ...proof.notes],
    stopReason,
  });
  if (result.stopReason === "finished" && !proof.hasFailed) result.notes.push(TOO_FINE);
  return result;
}

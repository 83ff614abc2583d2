import { Ascent, defaultBoundWork, emptyGaps, type Rows } from "@tc/bound/internal";
import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { Clock, type Cover, type GraphIndex, Run, yieldToEvents } from "@tc/model/algorithm";
import { reduce } from "@tc/preprocess/internal";
import { firstCover, searchCover } from "@tc/search/internal";
import { about } from "./about.js";
import { SMALL_SIZE } from "./small/branch-and-bound.js";
import { solveExactly } from "./solve-exactly.js";

/** The most that the search, and then the bound, take of the time that is left. */
const SEARCH_SHARE = 0.2;
const BOUND_SHARE = 0.4;

const TOO_FINE =
  "The times have too many digits for the last of them to be proven. Round them, as with --resolution, for a proof.";

/**
 * Finds an optimal cover and proves it. Without a time limit or a signal it runs until it has, however long that is.
 * When stopped, it returns the best cover and bound so far.
 */
export async function exact(input: GraphInput, options: SolverOptions = {}): Promise<Solution> {
  const run = new Run(about, input, options);
  const { graph, problem, seed, signal, costs } = run;
  run.leaveTimeToFinish();
  const { core, lift } = reduce(graph, problem);
  const searchFrom = { problem, seed, signal, effort: 1 };
  let shownBound = 0n;
  const report = (best: Cover | (() => Cover), bound = 0n): void => {
    if (bound > shownBound) shownBound = bound;
    run.report(best, shownBound);
  };

  let cover = firstCover(core, problem, run);
  let rows: Rows | undefined;
  if (core.size > SMALL_SIZE && (problem.isAdditive || !problem.hasOneFreeInterval)) {
    const timeLimit = SEARCH_SHARE * run.remaining;
    cover = await searchCover(core, { ...searchFrom, start: cover, timeLimit, onCover: report });
    if (problem.hasOneFreeInterval) rows = await boundRows(core, cover, seed, run, report);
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
  if (!problem.isAdditive && stopReason === undefined) {
    const start = cover;
    cover = costs.best(
      await searchCover(core, { ...searchFrom, start, timeLimit: run.remaining, isLongestLeast: true }),
      start,
    );
  }
  const result = run.finish(lift(cover), { ...proof, stopReason });
  if (result.stopReason === "finished" && result.notes.length === 0) result.notes.push(TOO_FINE);
  return result;
}

async function boundRows(
  index: GraphIndex,
  cover: Cover,
  seed: number,
  run: Run,
  report: (cover: Cover, bound: bigint) => void,
): Promise<Rows | undefined> {
  if (run.interruption !== undefined) return undefined;
  const clock = new Clock({ timeLimit: BOUND_SHARE * run.remaining });
  // No certificate is written, so the rows need to hold only for the core itself.
  const vertices = Int32Array.from({ length: index.order }, (_, v) => v);
  const ascent = new Ascent(index, { seed, cover, emptyGaps: emptyGaps(index, { core: index, vertices }) });
  const work = defaultBoundWork(index);
  for (let fraction = 0; fraction < 1 && !ascent.isSettled && run.interruption === undefined; ) {
    ascent.advance(fraction);
    report(cover, BigInt(Math.floor(ascent.bound)));
    await yieldToEvents();
    fraction = Math.max(ascent.work / work, clock.elapsed / clock.timeLimit);
  }
  return ascent.rows();
}

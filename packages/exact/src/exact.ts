import { Ascent, defaultBoundWork, emptyGaps, type Rows } from "@tc/bound/internal";
import { type GraphInput, type Solution, type SolverOptions, temporalGraph } from "@tc/model";
import {
  type Cover,
  coverSpan,
  type GraphIndex,
  Run,
  resolveSettings,
  solution,
  yieldToEvents,
} from "@tc/model/internal";
import { reduce } from "@tc/preprocess/internal";
import { firstCover, searchCover } from "@tc/search/internal";
import { objectiveValue } from "./problem.js";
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
  const run = new Run(options);
  const settings = resolveSettings("exact", options, { severalIntervals: true, objectives: ["sum", "max"] });
  const { intervalsPerVertex, objective, seed } = settings;
  const graph = temporalGraph(input, options);
  run.leaveTimeToFinish(graph.order);
  const { core, lift } = reduce(graph, intervalsPerVertex);
  const searchFrom = { ...settings, signal: options.signal, effort: 1 };
  let shownBound = 0;
  const report = (value: number, bound = 0): void => {
    shownBound = Math.min(value, Math.max(shownBound, bound));
    run.report(graph.scale, value, shownBound);
  };

  let cover = firstCover(core, intervalsPerVertex, run);
  let rows: Rows | undefined;
  if (core.size > SMALL_SIZE && (objective === "sum" || intervalsPerVertex > 1)) {
    const timeLimit = SEARCH_SHARE * run.remaining;
    cover = await searchCover(core, { ...searchFrom, start: cover, timeLimit, onValue: report });
    if (intervalsPerVertex === 1) rows = await boundRows(core, cover, seed, run, report);
  }
  const proof = await solveExactly(core, {
    ...settings,
    cover,
    rows,
    timeLimit: run.remaining,
    signal: options.signal,
    inWorker: true,
    onProgress: report,
  });
  const stopReason = run.interruption;

  cover = proof.cover;
  if (objective === "max" && stopReason === undefined) {
    cover = await searchCover(core, { ...searchFrom, start: cover, timeLimit: run.remaining, isLongestLeast: true });
  }
  run.report(graph.scale, Number(objectiveValue(cover, objective)), Number(proof.lowerBound), true);
  const result = solution(graph, lift(cover), settings, { ...proof, stopReason });
  if (result.stopReason === "finished" && result.notes.length === 0) result.notes.push(TOO_FINE);
  return result;
}

async function boundRows(
  index: GraphIndex,
  cover: Cover,
  seed: number,
  run: Run,
  report: (span: number, bound: number) => void,
): Promise<Rows | undefined> {
  if (run.interruption !== undefined) return undefined;
  const clock = new Run({ timeLimit: BOUND_SHARE * run.remaining });
  // No certificate is written, so the rows need to hold only for the core itself.
  const vertices = Int32Array.from({ length: index.order }, (_, v) => v);
  const ascent = new Ascent(index, { seed, cover, emptyGaps: emptyGaps(index, { core: index, vertices }) });
  const [work, span] = [defaultBoundWork(index), coverSpan(cover)];
  for (let fraction = 0; fraction < 1 && !ascent.isSettled && run.interruption === undefined; ) {
    ascent.advance(fraction);
    report(span, ascent.bound);
    await yieldToEvents();
    fraction = Math.max(ascent.work / work, clock.elapsed / clock.timeLimit);
  }
  return ascent.rows();
}

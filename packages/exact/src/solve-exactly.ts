import { leastLongest } from "@tc/min-max/internal";
import { Clock, type Cover, type GraphIndex, type Problem, yieldToEvents } from "@tc/model/algorithm";
import { plainIndex, provenTicks, type Rows } from "@tc/model/internal";
import { Session } from "./highs/session.js";
import { type Bounds, greater, type Part, Parts } from "./parts.js";
import { type Budget, branchAndBound, MOST_WORK, SMALL_SIZE } from "./small/branch-and-bound.js";
import { TUNING } from "./tuning.js";

export interface ExactOptions {
  problem: Problem;
  /** Any cover. The shorter it is, the sooner the proof comes. */
  cover: Cover;
  /** The bound's rows for this index. */
  rows?: Rows;
  /** In seconds. */
  timeLimit?: number;
  /** Gives up after counted work, which all components share: about a second, and more for many interactions. */
  isCounted?: boolean;
  /** The most interactions in a component that highs is given. With 0, no WebAssembly is loaded. */
  largest?: number;
  signal?: AbortSignal;
  /** Without a worker, highs blocks this thread, and may overrun the time limit. */
  inWorker: boolean;
  /** Hears of the best cover, and its bound in ticks. */
  onProgress?: (cover: () => Cover, lowerBound: bigint) => void;
}

export interface ExactResult extends Bounds {
  /** Sentences for the user, if a component was too large for highs or highs failed. */
  notes: string[];
  hasFailed?: boolean;
}

/** Larger models do not fit in the 2 GiB that highs can address. */
const LARGEST_FOR_HIGHS = 300_000;
const SECONDS_BETWEEN_YIELDS = 0.02;

/** Improves a cover and bounds it, component by component, until they meet or a limit is reached. */
export async function solveExactly(index: GraphIndex, options: ExactOptions): Promise<ExactResult> {
  const run = new Clock({ timeLimit: options.timeLimit, signal: options.signal });
  const { problem, rows } = options;
  const boundOfRows = (): bigint => (rows === undefined ? 0n : provenTicks(index, rows, problem));
  if (run.interruption !== undefined) return { cover: options.cover, lowerBound: boundOfRows(), notes: [] };
  const parts = new Parts(index, options.cover, rows, problem, options.onProgress);

  const budget = { work: options.isCounted ? 2 * MOST_WORK + TUNING.treeWorkEach * index.size : Infinity };
  let yieldedAt = 0;
  for (const part of parts.firstTurns(run)) {
    if (part.rows !== undefined) parts.improve(part, { lowerBound: provenTicks(part.index, part.rows, problem) });
    if (!parts.isSettled(part)) solveWithoutHighs(part, parts, problem, run, budget);
    if (run.elapsed - yieldedAt < SECONDS_BETWEEN_YIELDS) continue;
    await yieldToEvents();
    yieldedAt = run.elapsed;
  }

  const { largest = Infinity } = options;
  const notes = new Set<string>();
  const session = new Session(options.inWorker, options.signal, options.isCounted ? TUNING.highsWork : Infinity);
  try {
    for (const part of parts.open(run)) {
      if (part.index.size > largest || session.workLeft <= 0) break;
      const job = {
        index: plainIndex(part.index),
        cover: part.cover,
        rows: part.rows,
        problem,
        enough: parts.enough(part),
        seconds: run.remaining,
      };
      const failure =
        part.index.size > LARGEST_FOR_HIGHS
          ? `it takes at most ${LARGEST_FOR_HIGHS}`
          : await session.run(job, (found) => parts.improve(part, found));
      if (failure) notes.add(`highs did not solve a component of ${part.index.size} interactions: ${failure}.`);
    }
  } finally {
    session.close();
  }
  const hasFailed = notes.size > 0;
  if (session.note !== undefined) notes.add(session.note);
  const { cover, lowerBound } = parts.result();
  // Parts that the time did not reach have no bound of their own yet.
  return { cover, lowerBound: greater(boundOfRows(), lowerBound), notes: [...notes], hasFailed };
}

function solveWithoutHighs(part: Part, parts: Parts, problem: Problem, run: Clock, budget: Budget): void {
  if (!problem.isAdditive && problem.hasOneFreeInterval) {
    const { cover, lowerBound } = leastLongest(part.index, () => run.interruption !== undefined);
    parts.improve(part, { cover, lowerBound: BigInt(lowerBound) });
  } else if (part.index.size <= SMALL_SIZE && budget.work > 0) {
    const granted = Math.min(MOST_WORK, budget.work);
    const own = { work: granted };
    parts.improve(part, branchAndBound(part.index, problem, part.cover, parts.enough(part), own));
    budget.work -= granted - own.work;
  }
}

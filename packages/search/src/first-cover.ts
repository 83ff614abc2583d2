import { Auction } from "@tc/inner/internal";
import type { Clock, Cover, GraphIndex, Problem } from "@tc/model/algorithm";
import { Completion, shareOf, withGrace } from "@tc/model/internal";
import { completionOf } from "./complete.js";
import { TUNING } from "./tuning.js";

/** Where a search starts when nothing better is known. It is a cover whenever the clock stops it, if a rough one. */
export function firstCover(index: GraphIndex, problem: Problem, run: Clock): Cover {
  const clock = withGrace(run);
  if (!problem.hasLimit)
    return new Completion(index, problem, new Uint8Array(index.times.length).fill(1)).finish(clock);
  // A sweep of the search is slow on a sparse graph and on a large one, so there the auction is the better use of the time.
  const { sparseShare, sparseSize, mostStartShare, largeSize } = TUNING;
  const sparseness = Math.min(1, (sparseSize * index.order) / Math.max(1, index.size));
  const largeness = Math.min(1, index.size / largeSize) ** 2;
  const firstSweep = shareOf(run, mostStartShare);
  const laterSweeps = shareOf(run, Math.max(sparseShare * sparseness, mostStartShare * largeness));
  const bursts = new Auction(index, problem.intervalsPerVertex).run(
    (isFirstSweep) => (isFirstSweep ? firstSweep : laterSweeps).interruption !== undefined,
  );
  return completionOf(index, problem, bursts).finish(clock);
}

/** What to tell the user if the time is up after that. */
export const TOO_SHORT =
  "The time limit was too short for more than a first cover, which may be rough. Allow more time.";

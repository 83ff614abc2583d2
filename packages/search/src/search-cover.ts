import { Clock, type Cover, type GraphIndex } from "@tc/model/algorithm";
import { runSliced } from "@tc/model/internal";
import { Searcher, type SearcherOptions } from "./searcher.js";
import { defaultSearchWork } from "./tuning.js";

export interface SearchCoverOptions extends SearcherOptions {
  start: Cover;
  timeLimit?: number;
  /** Stops after this multiple of the default work, or at the time limit if that comes first. */
  effort?: number;
  signal?: AbortSignal;
  /** Hears of the best cover so far, between slices. */
  onCover?: (cover: () => Cover) => void;
}

/** Runs one search on this thread, and lets events through between its slices. */
export async function searchCover(index: GraphIndex, options: SearchCoverOptions): Promise<Cover> {
  const clock = new Clock(options);
  const { start, effort = clock.timeLimit === Infinity ? 1 : Infinity } = options;
  if (clock.interruption !== undefined) return start;
  const searcher = new Searcher(index, start, options);
  await runSliced(searcher, effort * defaultSearchWork(index), clock, () => options.onCover?.(() => searcher.cover()));
  searcher.finish();
  return searcher.cover();
}

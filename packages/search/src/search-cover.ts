import { Clock, type Cover, type GraphIndex, yieldToEvents } from "@tc/model/algorithm";
import { defaultSearchWork } from "./budget.js";
import { firstCover } from "./first-cover.js";
import { Searcher, type SearcherOptions } from "./searcher.js";

export interface SearchCoverOptions extends SearcherOptions {
  start?: Cover;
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
  const { problem, effort = clock.timeLimit === Infinity ? 1 : Infinity } = options;
  const start = options.start ?? firstCover(index, problem, clock);
  const searcher = new Searcher(index, start, options);
  const [work, startedAt] = [effort * defaultSearchWork(index), clock.elapsed];
  for (;;) {
    options.onCover?.(() => searcher.cover());
    await yieldToEvents();
    const fraction = Math.max(searcher.work / work, (clock.elapsed - startedAt) / (clock.timeLimit - startedAt));
    if (searcher.isSettled || clock.interruption !== undefined || fraction >= 1) break;
    searcher.advance(fraction);
  }
  searcher.finish();
  return searcher.cover();
}

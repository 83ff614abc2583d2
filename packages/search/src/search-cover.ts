import { type Cover, type GraphIndex, Run, yieldToEvents } from "@tc/model/internal";
import { defaultSearchWork } from "./budget.js";
import { firstCover } from "./first-cover.js";
import { Searcher, type SearcherOptions } from "./searcher.js";

export interface SearchCoverOptions extends Omit<SearcherOptions, "objective"> {
  objective?: SearcherOptions["objective"];
  start?: Cover;
  timeLimit?: number;
  /** Stops after this multiple of the default work, or at the time limit if that comes first. */
  effort?: number;
  signal?: AbortSignal;
  /** Hears the best objective so far, in ticks. */
  onValue?: (value: number) => void;
}

/** Runs one search on this thread, and lets events through between its slices. */
export async function searchCover(index: GraphIndex, options: SearchCoverOptions): Promise<Cover> {
  const run = new Run(options);
  const { intervalsPerVertex, objective = "sum", effort = run.timeLimit === Infinity ? 1 : Infinity } = options;
  const start = options.start ?? firstCover(index, intervalsPerVertex, run);
  const searcher = new Searcher(index, start, { ...options, objective });
  const [work, startedAt] = [effort * defaultSearchWork(index), run.elapsed];
  for (;;) {
    options.onValue?.(searcher.value);
    await yieldToEvents();
    const fraction = Math.max(searcher.work / work, (run.elapsed - startedAt) / (run.timeLimit - startedAt));
    if (searcher.isSettled || run.interruption !== undefined || fraction >= 1) break;
    searcher.advance(fraction);
  }
  searcher.finish();
  return searcher.cover();
}

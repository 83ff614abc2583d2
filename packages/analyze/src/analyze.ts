import type { Progress } from "@tc/model";
import { type Analysis, analysisFrom, noting } from "./analysis.js";
import { checkDisplayOptions } from "./formats.js";
import type { LogInput } from "./log.js";
import type { AnalyzeOptions } from "./options.js";
import { planOf, runOptionsOf } from "./plan.js";
import { logOf } from "./read-log.js";
import { FROM_CONTENTS, type Readers } from "./readers.js";
import { savedResultOf } from "./saved-result.js";
import { choiceOf } from "./teller.js";

/** Reads a log, finds its timeline, and gives its stories and events, as the command line does for the same options. */
export function analyze(input: LogInput, options: AnalyzeOptions = {}): Promise<Analysis> {
  return analyzeWith(FROM_CONTENTS, input, options);
}

export async function analyzeWith(readers: Readers, input: LogInput, given: AnalyzeOptions): Promise<Analysis> {
  // A bad option is refused before a long read.
  const plan = planOf(given);
  const { algorithm, options } = plan;
  await checkDisplayOptions(options);

  const notes: string[] = [];
  const onNote = noting(notes, options.onNote);
  const log = await logOf(input, { ...options, onNote }, readers);
  options.onLog?.(log);
  // A name that the log lacks is refused before the solver's work.
  await choiceOf(log, options);

  const history: Progress[] = [];
  const onProgress = (progress: Progress): void => {
    history.push(progress);
    options.onProgress?.(progress);
  };
  const runOptions = runOptionsOf(plan, log, onNote);
  if (options.start !== undefined)
    runOptions.start = (await savedResultOf(options.start, log, "start", readers)).timeline;
  const startedAt = performance.now();
  const solution = await algorithm.run(log.graph, { ...runOptions, signal: options.signal, onProgress });
  const seconds = (performance.now() - startedAt) / 1000;
  return analysisFrom(log, { solution, history, seconds, notes, faults: [] }, options);
}

import type { Progress } from "@tc/model";
import type { Algorithm, Result, RunOptions } from "@tc/registry";
import { abortOnInterrupt } from "./interrupt.js";
import type { Drawing } from "./pictures.js";
import type { Log } from "./read-log.js";
import { progressText } from "./summary.js";
import { withProgressLine } from "./terminal.js";

export interface Solved extends Drawing {
  result: Result;
  seconds: number;
}

/** Runs an algorithm with its progress on the terminal, until it ends or Ctrl-C stops it. */
export async function solveLog(log: Log, algorithm: Algorithm, options: RunOptions): Promise<Solved> {
  // One that has no best so far is better stopped by Ctrl-C in the usual way.
  const signal = algorithm.anytime ? abortOnInterrupt() : undefined;
  const history: Progress[] = [];
  const startedAt = performance.now();
  const result = await withProgressLine((show) => {
    const onProgress = (progress: Progress): void => {
      history.push(progress);
      show(progressText(progress, log.report, options));
    };
    show("Solving");
    return algorithm.run(log.graph, { ...options, signal, onProgress });
  });
  return { ...log, result, history, seconds: (performance.now() - startedAt) / 1000 };
}

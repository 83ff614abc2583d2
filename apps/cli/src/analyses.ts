// The two ways in which a command comes by its timeline.
import { type Analysis, type AnalyzeOptions, analysisOf, type Log } from "@tc/analyze";
import { analyzeFile, type FileAnalysis } from "@tc/analyze/node";
import { describeReading, printable } from "@tc/io";
import type { PlottedResult } from "@tc/plot";
import { algorithmNamed } from "@tc/registry";
import { abortOnInterrupt } from "./interrupt.js";
import { type Files, type ReadFlags, readLog, readResult, recordsFor, showReading } from "./read-log.js";
import { progressText } from "./summary.js";
import { note, noteOne, withProgressLine } from "./terminal.js";

export type AnalyzeFlags = Omit<AnalyzeOptions, "algorithm" | keyof ReadFlags> & ReadFlags & { algorithm?: string };

/** Reads and solves with the progress on the terminal, until that ends or Ctrl-C stops it. */
export function solved(file: Files, flags: AnalyzeFlags): Promise<FileAnalysis> {
  const algorithm = algorithmNamed(flags.algorithm ?? "auto");
  const controller = new AbortController();
  const { defaults, intervalCost = defaults !== "solve" && algorithm.serves.intervalCost ? "auto" : 0 } = flags;
  let clock: Log["clock"] = {};
  return withProgressLine((show) =>
    analyzeFile(file, {
      ...{ ...flags, ...recordsFor(flags), ...showReading(file, show), algorithm, signal: controller.signal },
      onLog(log) {
        flags.onLog?.(log);
        clock = log.clock;
        // While there is no best so far, Ctrl-C is better left to quit in the usual way.
        if (algorithm.anytime) abortOnInterrupt(controller);
        show("Solving");
      },
      onProgress: (progress) => show(progressText(progress, clock, { intervalCost })),
    }),
  );
}

export async function saved(file: string, resultFile: string, flags: AnalyzeFlags): Promise<Analysis<PlottedResult>> {
  const { intervals, intervalCost, top, order, title, sort, rows, width, onLog, ...reading } = flags;
  const log = await readLog(file, reading, resultFile);
  noteReading(log);
  onLog?.(log);
  const options = { intervals, intervalCost, top, order, title, sort, rows, width, records: false, onNote: noteOne };
  const analysis = await analysisOf(log, await readResult(resultFile, log), options);
  note(analysis.faults.map((fault) => printable(`${resultFile}: ${fault}`)));
  return analysis;
}

export function noteReading({ report }: Log): void {
  if (report !== undefined) note(describeReading(report));
}

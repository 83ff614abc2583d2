import { certificateJson, describeReading, printable, resultCsv, resultJson } from "@tc/io";
import { OptionError, type Progress } from "@tc/model";
import { type Algorithm, algorithmNamed, type Result, type RunOptions } from "@tc/registry";
import { abortOnInterrupt } from "../interrupt.js";
import { solverIntervalCost } from "../interval-cost.js";
import { byExtension, checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { type Drawing, type PictureFlags, pictureFormats } from "../pictures.js";
import { type Log, type ReadFlags, readLog } from "../read-log.js";
import { progressText, summaryLines } from "../summary.js";
import { note, withProgressLine } from "../terminal.js";

interface Flags extends ReadFlags, PictureFlags, Omit<RunOptions, "certificate"> {
  algorithm: string;
  intervals?: number;
  intervalCost?: string;
  json?: boolean;
  output?: string[];
  certificate?: string;
}

interface Solved extends Drawing {
  result: Result;
  seconds: number;
}

export async function solveCommand(file: string, flags: Flags): Promise<void> {
  const algorithm = algorithmNamed(flags.algorithm);
  const options = {
    ...flags,
    intervalsPerVertex: flags.intervals,
    intervalCost: solverIntervalCost(flags.intervalCost),
    certificate: flags.certificate !== undefined,
  };
  const refusal = algorithm.refusal(undefined, options);
  if (refusal !== undefined) throw new OptionError(refusal);
  const outputs = outputsOf(flags);
  await checkOutputs(outputs, [file]);

  const log = await readLog(file, flags);
  options.intervalCost = solverIntervalCost(flags.intervalCost, log.report);
  const solved = await solveLog(log, algorithm, options);
  if (outputs.some(({ path }) => path === "-")) {
    note([...describeReading(solved.report), ...solved.result.notes.map(printable)]);
  } else {
    outputs.push({ path: "-", format: summaryText });
  }
  await writeOutputs(outputs, solved);
}

function outputsOf(flags: Flags): Output<Solved>[] {
  const paths = new Set([...(flags.output ?? []), ...(flags.json ? ["-"] : [])]);
  const outputs = byExtension<Solved>([...paths], {
    ".json": ({ result }) => resultJson(result),
    ".csv": ({ result }) => resultCsv(result),
    ...pictureFormats(flags),
  });
  if (flags.certificate !== undefined) outputs.push({ path: flags.certificate, format: certificateText });
  return outputs;
}

async function solveLog(log: Log, algorithm: Algorithm, options: RunOptions): Promise<Solved> {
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

function certificateText({ result: { certificate, algorithm } }: Solved): Iterable<string> {
  if (certificate === undefined) throw new OptionError(`${algorithm} gave no certificate.`);
  return certificateJson(certificate);
}

function summaryText({ report, result, seconds }: Solved): string {
  const notes = result.notes.length > 0 ? ["", ...result.notes.map(printable)] : [];
  return [...describeReading(report), "", ...summaryLines(result, seconds, report), ...notes, ""].join("\n");
}

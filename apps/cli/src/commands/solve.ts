import { vertexNamer } from "@tc/events";
import { certificateJson, describeReading, printable, resultCsv, resultJson } from "@tc/io";
import { OptionError } from "@tc/model";
import { algorithmNamed, type RunOptions } from "@tc/registry";
import { explanationOutputs } from "../explanation.js";
import { solverIntervalCost } from "../interval-cost.js";
import { byExtension, checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { type PictureFlags, pictureFormats } from "../pictures.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { type Solved, solveLog } from "../solve-log.js";
import { summaryLines } from "../summary.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags, PictureFlags, Omit<RunOptions, "certificate"> {
  algorithm: string;
  intervals?: number;
  intervalCost?: string;
  json?: boolean;
  output?: string[];
  certificate?: string;
  explain?: string;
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
  await checkOutputs(outputs, [file, flags.vertices]);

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
  return [...outputs, ...explanationOutputs(flags.explain)];
}

function certificateText({ result: { certificate, algorithm } }: Solved): Iterable<string> {
  if (certificate === undefined) throw new OptionError(`${algorithm} gave no certificate.`);
  return certificateJson(certificate);
}

function summaryText({ graph, report, vertices, result, seconds }: Solved): string {
  const notes = result.notes.length > 0 ? ["", ...result.notes.map(printable)] : [];
  return [
    ...describeReading(report),
    "",
    ...summaryLines(result, seconds, report, vertexNamer(graph, vertices)),
    ...notes,
    "",
  ].join("\n");
}

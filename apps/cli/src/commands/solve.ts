import type { FileAnalysis } from "@tc/analyze/node";
import { vertexNamer } from "@tc/events";
import { describeReading, printable } from "@tc/io";
import { type AnalyzeFlags, solved } from "../analyses.js";
import { noteUnshown, type OutputFlags, outputsOf } from "../analysis-outputs.js";
import { checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { inputsOf } from "../read-log.js";
import { summaryLines } from "../summary.js";
import { note } from "../terminal.js";

export async function solveCommand(
  file: string[],
  all: Omit<AnalyzeFlags, "certificate"> & OutputFlags,
): Promise<void> {
  const { json, output, explain, certificate, ...flags } = all;
  const files = outputsOf(all, ["result.json", "result.csv", "timeline.svg", "timeline.html", "timeline.gexf"]);
  await checkOutputs(files, inputsOf(file, flags));
  noteUnshown(flags, files, ["timeOrigin", "vertices"]);
  const analysis = await solved(file, { ...flags, defaults: "solve", certificate: certificate !== undefined });

  const outputs: Output<FileAnalysis>[] = files;
  if (outputs.some(({ path }) => path === "-")) {
    note([...describeReading(analysis.report), ...analysis.solution.notes.map(printable)]);
  } else {
    outputs.push({ path: "-", format: summaryText });
  }
  await writeOutputs(outputs, analysis);
}

function summaryText({ graph, report, vertices, solution, seconds }: FileAnalysis): string {
  const notes = solution.notes.length > 0 ? ["", ...solution.notes.map(printable)] : [];
  const summary = summaryLines(solution, seconds, report, vertexNamer(graph, vertices));
  return [...describeReading(report), "", ...summary, ...notes, ""].join("\n");
}

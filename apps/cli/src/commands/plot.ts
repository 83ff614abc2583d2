import { describeReading, printable, type SavedResult } from "@tc/io";
import type { TemporalGraph } from "@tc/model";
import { checkResult } from "../check-result.js";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type Drawing, type PictureFlags, pictureFormats } from "../pictures.js";
import { type ReadFlags, readLog, readResult } from "../read-log.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags, PictureFlags {
  output: string[];
}

export async function plotCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const outputs = byExtension(flags.output, pictureFormats(flags));
  await checkOutputs(outputs, [file, resultFile]);
  const { graph, report } = await readLog(file, flags, [resultFile]);
  const saved = await readResult(resultFile, graph, flags);
  const { result, faults } = drawable(graph, saved);
  note([...describeReading(report), ...faults.map((fault) => `${printable(resultFile)}: ${fault}`)]);
  await writeOutputs(outputs, { graph, report, result });
}

/** A faulty timeline is worth seeing too, but the picture must not repeat its claims. */
function drawable(graph: TemporalGraph, saved: SavedResult): { result: Drawing["result"]; faults: string[] } {
  const { timeline, claims } = saved;
  const { faults, objective, intervalCost, cost } = checkResult(graph, saved);
  const measured = { timeline, ...(cost !== undefined && { intervalCost, cost }) };
  if (faults.length > 0 || claims.lowerBound === undefined) return { result: measured, faults };
  const { algorithm, gap, optimal, lowerBound } = claims;
  return { result: { ...measured, algorithm, objective, gap, optimal, lowerBound: Number(lowerBound) }, faults };
}

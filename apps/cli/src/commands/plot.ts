import { describeReading, printable, type SavedResult } from "@tc/io";
import { readResultFile } from "@tc/io/node";
import type { TemporalGraph } from "@tc/model";
import { checkResult } from "../check-result.js";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type Drawing, type PictureFlags, pictureFormats } from "../pictures.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags, PictureFlags {
  output: string[];
}

export async function plotCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const outputs = byExtension(flags.output, pictureFormats(flags));
  await checkOutputs(outputs, [file, resultFile]);
  const { graph, report } = await readLog(file, flags, [resultFile]);
  const saved = await readResultFile(resultFile, { graph, timeZone: flags.timeZone, dateOrder: flags.dateOrder });
  const { result, faults } = drawable(graph, saved);
  note([...describeReading(report), ...faults.map((fault) => `${printable(resultFile)}: ${fault}`)]);
  await writeOutputs(outputs, { graph, report, result });
}

/** A faulty timeline is worth seeing too, but the picture must not repeat its claims. */
function drawable(graph: TemporalGraph, saved: SavedResult): { result: Drawing["result"]; faults: string[] } {
  const { timeline, claims } = saved;
  const { faults, objective } = checkResult(graph, saved);
  if (faults.length > 0 || claims.lowerBound === undefined) return { result: { timeline }, faults };
  const { algorithm, gap, optimal, lowerBound } = claims;
  return { result: { timeline, algorithm, objective, gap, optimal, lowerBound: Number(lowerBound) }, faults };
}

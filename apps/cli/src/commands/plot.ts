import { describeReading } from "@tc/io";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type PictureFlags, pictureFormats } from "../pictures.js";
import { type ReadFlags, readLog, readResult } from "../read-log.js";
import { savedTimeline } from "../saved-timeline.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags, PictureFlags {
  output: string[];
}

export async function plotCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const outputs = byExtension(flags.output, pictureFormats(flags));
  await checkOutputs(outputs, [file, resultFile, flags.vertices]);
  const log = await readLog(file, flags, [resultFile]);
  const saved = await readResult(resultFile, log.graph, flags);
  note(describeReading(log.report));
  await writeOutputs(outputs, { ...log, result: savedTimeline(log.graph, saved, resultFile) });
}

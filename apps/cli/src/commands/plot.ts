import { describeReading } from "@tc/io";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type PictureFlags, pictureFormats } from "../pictures.js";
import { readLog } from "../read-log.js";
import { type SavedFlags, savedDrawing } from "../saved-drawing.js";
import { note } from "../terminal.js";

interface Flags extends SavedFlags, PictureFlags {
  output: string[];
}

export async function plotCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const outputs = byExtension(flags.output, pictureFormats(flags));
  await checkOutputs(outputs, [file, resultFile, flags.vertices]);
  const log = await readLog(file, flags, [resultFile]);
  note(describeReading(log.report));
  await writeOutputs(outputs, await savedDrawing(log, resultFile, flags));
}

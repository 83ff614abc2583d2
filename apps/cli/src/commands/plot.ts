import { type AnalyzeFlags, saved } from "../analyses.js";
import { noteUnshown, outputsOf } from "../analysis-outputs.js";
import { checkOutputs, writeOutputs } from "../outputs.js";
import { inputsOf } from "../read-log.js";

export async function plotCommand(
  file: string,
  resultFile: string,
  { output, ...flags }: AnalyzeFlags & { output: string[] },
): Promise<void> {
  const outputs = outputsOf({ output }, ["timeline.svg", "timeline.html", "timeline.gexf"]);
  await checkOutputs(outputs, inputsOf(file, flags, resultFile));
  noteUnshown(flags, outputs);
  await writeOutputs(outputs, await saved(file, resultFile, flags));
}

import type { Analysis } from "@tc/analyze";
import { printable } from "@tc/io";
import type { PlottedResult } from "@tc/plot";
import { type AnalyzeFlags, noteReading, solved } from "../analyses.js";
import { noteUnshown, type OutputFlags, outputsOf } from "../analysis-outputs.js";
import { checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { inputsOf } from "../read-log.js";
import { storyLines } from "../story-list.js";
import { note, withProgressLine } from "../terminal.js";

const STORIES_ON_A_SCREEN = 10;

export async function storiesCommand(file: string[], all: AnalyzeFlags & OutputFlags): Promise<void> {
  const { json, output, explain, ...flags } = all;
  const formats = ["stories.json", "stories.csv", "stories.svg", "stories.html"] as const;
  const files = outputsOf({ json, output, explain }, formats, "records.csv");
  await checkOutputs(files, inputsOf(file, flags));
  noteUnshown(flags, files, ["top", "timeOrigin", "vertices"]);
  const analysis = await solved(file, { ...flags, records: true, onLog: noteReading });
  note(analysis.solution.notes.map(printable));

  const outputs: Output<Analysis<PlottedResult>>[] = files;
  if (outputs.every(({ path }) => path !== "-")) {
    note([""]);
    const digest = await withProgressLine((show) => {
      show("Finding the stories");
      return analysis.digest({ top: flags.top ?? STORIES_ON_A_SCREEN });
    });
    const isFiltered = (flags.with ?? flags.since ?? flags.until) !== undefined;
    outputs.push({ path: "-", format: () => `${storyLines(digest, analysis, isFiltered).join("\n")}\n` });
  }
  await writeOutputs(outputs, analysis);
}

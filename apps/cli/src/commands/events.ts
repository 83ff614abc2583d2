import type { Analysis } from "@tc/analyze";
import { printable } from "@tc/io";
import type { PlottedResult } from "@tc/plot";
import { algorithms } from "@tc/registry";
import { type AnalyzeFlags, noteReading, saved, solved } from "../analyses.js";
import { noteUnshown, type OutputFlags, outputsOf } from "../analysis-outputs.js";
import { eventLines } from "../event-table.js";
import { flagOf } from "../flag-of.js";
import { checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { inputsOf } from "../read-log.js";
import { note, withProgressLine } from "../terminal.js";

const EVENTS_ON_A_SCREEN = 10;
const EFFORT_FLAGS = ["timeLimit", "gap", "threads"];
const ALGORITHM_FLAGS = ["algorithm", "seed", ...algorithms.flatMap(({ ownOptions }) => Object.keys(ownOptions))];

type Flags = AnalyzeFlags & Omit<OutputFlags, "certificate">;

export async function eventsCommand(file: string, resultFile: string | undefined, all: Flags): Promise<void> {
  const { json, output, explain, ...flags } = all;
  const files = outputsOf({ json, output, explain }, ["events.json", "events.csv", "timeline.svg", "timeline.html"]);
  await checkOutputs(files, inputsOf(file, flags, resultFile));
  noteUnshown(flags, files, ["top", "order", "timeOrigin", "vertices"]);
  const analysis = await (resultFile === undefined
    ? solved(file, { ...flags, onLog: noteReading })
    : saved(file, resultFile, withoutSolving(flags)));
  note((analysis.solution.notes ?? []).map(printable));

  const outputs: Output<Analysis<PlottedResult>>[] = files;
  if (outputs.every(({ path }) => path !== "-")) {
    note([""]);
    const origin = resultFile !== undefined ? "saved" : (flags.intervalCost ?? "auto") === "auto" ? "auto" : "given";
    const list = await withProgressLine(async (show) => {
      show("Ranking the events");
      return analysis.list({ top: flags.top ?? EVENTS_ON_A_SCREEN });
    });
    outputs.push({ path: "-", format: () => `${eventLines(list, analysis, origin).join("\n")}\n` });
  }
  await writeOutputs(outputs, analysis);
}

function withoutSolving(flags: AnalyzeFlags): AnalyzeFlags {
  const given = Object.keys(flags);
  const idle = given.filter((name) => ALGORITHM_FLAGS.includes(name)).map((name) => `${flagOf(name)} does`);
  if (given.some((name) => EFFORT_FLAGS.includes(name))) idle.unshift("--time-limit, --gap and --threads do");
  const kept = Object.entries(flags).filter(([name]) => ![...EFFORT_FLAGS, ...ALGORITHM_FLAGS].includes(name));
  const notes = idle.map((subject) => `With a result nothing is solved, so ${subject} nothing.`);
  return { ...Object.fromEntries(kept), onLog: () => note(notes) };
}

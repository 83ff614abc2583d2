import { type EventList, type EventOrder, events } from "@tc/events";
import { describeReading, eventsCsv, eventsJson, printable } from "@tc/io";
import { clockOf } from "@tc/plot/internal";
import { algorithmNamed, eventSettings, type RunOptions } from "@tc/registry";
import { eventLines } from "../event-table.js";
import { explanationOutputs } from "../explanation.js";
import { solverIntervalCost } from "../interval-cost.js";
import { byExtension, checkOutputs, type Output, writeOutputs } from "../outputs.js";
import { clockOptions, type Drawing, type PictureFlags, pictureFormats } from "../pictures.js";
import { type Log, readLog } from "../read-log.js";
import { type SavedFlags, savedDrawing } from "../saved-drawing.js";
import { solveLog } from "../solve-log.js";
import { note, withProgressLine } from "../terminal.js";

const EVENTS_ON_A_SCREEN = 10;

interface Flags extends SavedFlags, PictureFlags, Pick<RunOptions, "timeLimit" | "gap" | "threads" | "seed"> {
  order?: EventOrder;
  json?: boolean;
  output?: string[];
  explain?: string;
}

export async function eventsCommand(file: string, resultFile: string | undefined, flags: Flags): Promise<void> {
  // Before a long read, this refuses a price that is no price.
  solverIntervalCost(flags.intervalCost);
  const outputs = outputsOf(flags);
  await checkOutputs(outputs, [file, resultFile, flags.vertices]);
  const log = await readLog(file, flags, [resultFile]);
  note(describeReading(log.report));
  const drawing = await (resultFile === undefined ? solved(log, flags) : saved(log, resultFile, flags));
  note((drawing.result.notes ?? []).map(printable));

  if (outputs.every(({ path }) => path !== "-")) {
    note([""]);
    const clock = clockOf(log.graph, clockOptions(log.report, flags));
    const origin = resultFile !== undefined ? "saved" : (flags.intervalCost ?? "auto") === "auto" ? "auto" : "given";
    const list = await withProgressLine(async (show) => {
      show("Ranking the events");
      return listOf(drawing, { top: EVENTS_ON_A_SCREEN, ...flags });
    });
    outputs.push({ path: "-", format: () => `${eventLines(list, drawing, clock, origin).join("\n")}\n` });
  }
  await writeOutputs(outputs, drawing);
}

function outputsOf(flags: Flags): Output<Drawing>[] {
  const { ".svg": svg, ".html": html } = pictureFormats(flags);
  const paths = new Set([...(flags.output ?? []), ...(flags.json ? ["-"] : [])]);
  const outputs = byExtension<Drawing>([...paths], {
    ".json": (drawing) => eventsJson(listOf(drawing, flags)),
    ".csv": (drawing) => eventsCsv(listOf(drawing, flags)),
    ".svg": svg,
    ".html": html,
  });
  return [...outputs, ...explanationOutputs(flags.explain)];
}

function listOf({ graph, result, vertices }: Drawing, { top, order }: Flags): EventList {
  return events(graph, result, { top, order, vertices });
}

function solved(log: Log, flags: Flags): Promise<Drawing> {
  const { intervalCost = "auto", intervals, timeLimit, gap, threads, seed } = flags;
  return solveLog(log, algorithmNamed("auto"), {
    ...(timeLimit === undefined && gap === undefined ? eventSettings(log.graph) : { timeLimit, gap }),
    intervalCost: solverIntervalCost(intervalCost, log.report),
    ...{ intervalsPerVertex: intervals, threads, seed },
  });
}

async function saved(log: Log, path: string, flags: Flags): Promise<Drawing> {
  if ((flags.timeLimit ?? flags.gap ?? flags.threads) !== undefined) {
    note(["With a result nothing is solved, so --time-limit, --gap and --threads do nothing."]);
  }
  return savedDrawing(log, path, flags);
}

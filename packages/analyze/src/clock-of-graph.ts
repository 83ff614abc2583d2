import { type ReadOptions, type ReadReport, readTemporalGraph } from "@tc/io";
import type { TemporalGraph } from "@tc/model";
import type { Log } from "./log.js";
import type { LogOptions } from "./options.js";

/** Far beyond any Unix time, and well within what a file may hold. */
const FARTHEST = 1e20;

/** What the times of a graph or an array mean. A file of the same interactions would be given the same meaning. */
export async function clockOfGraph(graph: TemporalGraph, options: LogOptions): Promise<Log["clock"]> {
  const { timeUnit, timeOrigin, timeZone, unixTime, onNote } = options;
  const isDate = graph.scale.kind === "date";
  const report = await readEnds(graph, { timeUnit, timeOrigin, timeZone });
  const isUnix = !isDate && timeOrigin === undefined && (unixTime ?? report.unixTime ?? false);
  // The reader takes 20240306 for a date, but in a graph a number stays a number.
  const foundUnit = (report.times === "dates") === isDate ? report.timeUnit : undefined;
  const unit = isUnix ? (foundUnit ?? "s") : unixTime === false && !isDate ? timeUnit : foundUnit;
  if (isUnix && (unixTime ?? timeUnit) === undefined) {
    onNote?.(`The times look like Unix times in ${unit}. Pass timeUnit or unixTime: false if they are not.`);
  }
  for (const note of unixTime ? [] : report.notes) if (note.startsWith("--time-")) onNote?.(note);
  return { timeUnit: unit, unixTime: isUnix, timeOrigin: report.timeOrigin, timeZone };
}

/** Has the reader of files judge the first and the last time, with the options about them. */
async function readEnds({ scale, times }: TemporalGraph, options: ReadOptions): Promise<ReadReport> {
  const ends = [Math.min, Math.max].map((pick) => (times.length === 0 ? 0 : times.reduce((a, b) => pick(a, b))));
  const rows = ends.map((tick) => `a,b,${likeness(scale, tick)}\n`);
  const layout = { name: "the log", columns: "1,2,3", delimiter: ",", header: false, decimalMark: "point" } as const;
  return (await readTemporalGraph(rows.join(""), { ...options, ...layout, skipInvalid: true })).report;
}

/** A time of the same kind and size. A graph may hold times that no file can, and its meaning needs no more. */
function likeness(scale: TemporalGraph["scale"], tick: number): string | number {
  if (scale.kind === "date") return new Date(0).toISOString();
  return Math.max(-FARTHEST, Math.min(FARTHEST, Math.trunc(Number(scale.time(tick)))));
}

import type { Interval, TemporalGraph, Time, Timeline } from "@tc/model";
import { quote, timeOfKind } from "@tc/model/internal";
import type { Source } from "../bytes/byte-stream.js";
import { checkOptions, type ReadOptions } from "../reading/options.js";
import { Reading } from "../reading/reading.js";
import { type DecimalMark, parseNumber } from "../time/parse-number.js";
import { TimeReader } from "../time/time-reader.js";
import { zoneOption } from "../time/zone.js";
import { parseVersioned, readWhole } from "./read-whole.js";
import { claimsOf, type ResultClaims } from "./result-claims.js";
import { type Entry, entriesOfCsv, entriesOfJson } from "./result-entries.js";

export interface SavedResult {
  timeline: Timeline;
  /** Empty for CSV. */
  claims: ResultClaims;
  /** The names of a JSON result's fields that the format does not define, where there are any. */
  otherFields?: string[];
}

export interface ParseResultOptions extends Pick<ReadOptions, "name" | "timeZone" | "dateOrder" | "decimalMark"> {
  /** The input, if at hand: it settles names that begin with an apostrophe, and dates that look like numbers. */
  graph?: TemporalGraph;
}

/** Reads a result of either version, or anyone's `vertex,start,end` table, back to the same names and exact times. */
export async function parseResult(source: Source, options: ParseResultOptions = {}): Promise<SavedResult> {
  const { name = "result", timeZone, dateOrder, decimalMark, graph } = options;
  checkOptions({ decimalMark });
  // A unit keeps 20240306 a number.
  const reading = new Reading({ name, timeZone, dateOrder, timeUnit: graph?.scale.kind === "date" ? undefined : "s" });
  const times = new TimeReader(reading, zoneOption(timeZone));
  const text = await readWhole(source, reading);
  if (!/^\s*(?:\{|\[\s*[{\]])/.test(text)) {
    const entries = entriesOfCsv(text, reading, graph);
    if (decimalMark !== undefined && mayHaveMark(entries, decimalMark, reading)) times.numbers.mark = decimalMark;
    return { timeline: timelineOf(entries, times, reading), claims: {} };
  }
  const value = parseVersioned(text, "result", reading);
  return { timeline: timelineOf(entriesOfJson(value, reading), times, reading), ...claimsOf(value, reading) };
}

/** The option describes the log. Its result may be ours, whose `1.250` has a decimal point whatever the log has. */
function mayHaveMark(entries: readonly Entry[], mark: DecimalMark, { layout }: Reading): boolean {
  const texts = entries.flatMap(({ interval }) => interval ?? []);
  if (mark === "comma" && layout.delimiter !== "semicolon" && !texts.some((text) => text.includes(","))) return false;
  return texts.every((text) => parseNumber(text)?.[mark] !== undefined);
}

function timelineOf(entries: readonly Entry[], times: TimeReader, reading: Reading): Timeline {
  const texts = entries.flatMap(({ interval }) => interval ?? []);
  times.prime(texts);
  // Any row may settle the date order or the decimal mark for those above it.
  for (const text of texts) if (/[/,]|\..*\.|^\d\d?-/.test(text)) times.read(text);
  times.finish();

  const timeline = new Map<string, Interval[]>();
  for (const { vertex, interval, line } of entries) {
    const timeOf = (text: string): Time => {
      const time = times.read(text);
      if ("digits" in time) return timeOfKind(time, times.kind === "date" ? "date" : "number");
      const cause = `the time ${quote(text)} of ${quote(vertex)} ${"fault" in time ? time.fault : time.doubt}.`;
      throw reading.error(cause, { line });
    };
    const intervals = timeline.get(vertex) ?? [];
    if (interval !== undefined) intervals.push([timeOf(interval[0]), timeOf(interval[1])]);
    timeline.set(vertex, intervals);
  }
  return timeline;
}

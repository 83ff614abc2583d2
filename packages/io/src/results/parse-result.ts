import type { Interval, Objective, TemporalGraph, Time, Timeline } from "@tc/model";
import { exactTime, formatDecimal, parseDecimal, quote, timeOfKind } from "@tc/model/internal";
import type { Source } from "../bytes/byte-stream.js";
import type { ReadOptions } from "../options.js";
import { Reading } from "../reading.js";
import { type Fields, isFields } from "../records/record-reader.js";
import { TimeReader } from "../time/time-reader.js";
import { loadZone } from "../time/zone.js";
import { parseVersionOne, readWhole } from "./read-whole.js";
import { type Entry, entriesOfCsv, entriesOfJson } from "./result-entries.js";

/** What a saved result says of itself. Nothing here has been checked against the input. */
export interface ResultClaims {
  algorithm?: string;
  objective?: Objective;
  intervalsPerVertex?: number;
  seed?: number;
  /** These three are decimal text, without rounding. */
  span?: string;
  maxSpan?: string;
  lowerBound?: string;
  gap?: number;
  optimal?: boolean;
  stopReason?: string;
  vertices?: number;
  interactions?: number;
}

export interface SavedResult {
  timeline: Timeline;
  /** Empty for CSV. */
  claims: ResultClaims;
}

export interface ParseResultOptions extends Pick<ReadOptions, "name" | "timeZone" | "dateOrder"> {
  /** The input, if at hand: it settles names that begin with an apostrophe, and dates that look like numbers. */
  graph?: TemporalGraph;
}

/** Reads a version-1 result, or anyone's `vertex,start,end` table, back to the same names and exact times. */
export async function parseResult(source: Source, options: ParseResultOptions = {}): Promise<SavedResult> {
  const { name = "result", timeZone, dateOrder, graph } = options;
  // A unit keeps 20240306 a number.
  const reading = new Reading({ name, timeZone, dateOrder, timeUnit: graph?.scale.kind === "date" ? undefined : "s" });
  const times = new TimeReader(reading, await loadZone(timeZone));
  const text = await readWhole(source, reading);
  if (!/^\s*(?:\{|\[\s*[{\]])/.test(text)) {
    return { timeline: timelineOf(entriesOfCsv(text, reading, graph), times, reading), claims: {} };
  }
  const value = parseVersionOne(text, "result", reading);
  return { timeline: timelineOf(entriesOfJson(value, reading), times, reading), claims: claimsOf(value, reading) };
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

function claimsOf(result: Fields, reading: Reading): ResultClaims {
  const claims: Record<string, unknown> = {};
  const take = (from: Fields, names: readonly string[], expected: string, read: (value: unknown) => unknown): void => {
    for (const name of names.filter((name) => from[name] !== undefined && from[name] !== null)) {
      claims[name] = read(from[name]);
      if (claims[name] === undefined) throw reading.error(`${quote(name)} must be ${expected}.`);
    }
  };
  const onlyIf = (test: (value: unknown) => boolean) => (value: unknown) => (test(value) ? value : undefined);
  const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
  const decimal = (value: unknown): string | undefined => {
    const exact = typeof value === "string" ? parseDecimal(value) : exactTime(value);
    return exact && formatDecimal(exact);
  };

  take(
    result,
    ["algorithm", "stopReason"],
    "text",
    onlyIf((value) => typeof value === "string"),
  );
  take(
    result,
    ["objective"],
    '"sum" or "max"',
    onlyIf((value) => value === "sum" || value === "max"),
  );
  take(
    result,
    ["intervalsPerVertex"],
    "a whole number from 1",
    onlyIf((value) => isCount(value) && value !== 0),
  );
  take(result, ["seed", "gap"], "a number", (value) => (decimal(value) === undefined ? undefined : Number(value)));
  take(result, ["span", "maxSpan", "lowerBound"], "a number", decimal);
  take(
    result,
    ["optimal"],
    "true or false",
    onlyIf((value) => typeof value === "boolean"),
  );
  if (isFields(result.input)) take(result.input, ["vertices", "interactions"], "a whole number", onlyIf(isCount));
  return claims;
}

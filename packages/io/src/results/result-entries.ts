import type { TemporalGraph } from "@tc/model";
import { quote } from "@tc/model/internal";
import Papa from "papaparse";
import { countLines } from "../bytes/encoding.js";
import { type Fields, isFields } from "../bytes/parse-json.js";
import { PART, rolesOf } from "../columns/column-names.js";
import type { Reading } from "../reading/reading.js";
import { cellKind, isTimeLike } from "../time/cell-kind.js";
import { unguardName } from "./csv-names.js";

/** A vertex of a saved result, with one of its intervals, still as text. */
export interface Entry {
  readonly vertex: string;
  readonly interval?: readonly [string, string];
  readonly line?: number;
}

const DELIMITERS = [",", "\t", ";", "|", " "];
const MOST_PREAMBLE_LINES = 20;
const VERTEX = /^(?:vertex|node|id|name|actor)(?:[ ._]?(?:id|name))?$/i;

/** Takes version 1's list of `{ vertex, intervals }`, also bare, or an object from vertex to intervals. */
export function entriesOfJson(result: Fields, reading: Reading): Entry[] {
  const timeline = Array.isArray(result) ? result : result.timeline;
  if (!isFields(timeline)) throw reading.error('this is not a result: it has no "timeline".');
  const items: unknown[] = Array.isArray(timeline)
    ? timeline
    : Object.entries(timeline).map(([vertex, intervals]) => ({ vertex, intervals }));
  const isScalar = (value: unknown): boolean => typeof value === "string" || typeof value === "number";
  const isInterval = (value: unknown): boolean => Array.isArray(value) && value.length === 2 && value.every(isScalar);

  return items.flatMap((item, i): Entry[] => {
    if (
      !isFields(item) ||
      !isScalar(item.vertex) ||
      !Array.isArray(item.intervals) ||
      !item.intervals.every(isInterval)
    ) {
      throw reading.error(`entry ${i + 1} of the timeline needs a "vertex", and "intervals" of the form [start, end].`);
    }
    const vertex = String(item.vertex);
    if (item.intervals.length === 0) return [{ vertex }];
    return item.intervals.map(([start, end]) => ({ vertex, interval: [String(start), String(end)] }));
  });
}

/** Takes `vertex,start,end` with or without a header, and with a header in any order and among other columns. */
export function entriesOfCsv(text: string, reading: Reading, graph: TemporalGraph | undefined): Entry[] {
  const rows = rowsOf(withoutPreamble(text), reading);
  if (rows.length === 0) throw reading.error("the file is empty.");
  const [first] = rows;
  const hasHeader =
    first.cells.slice(1).every((cell) => !isTimeLike(cellKind(cell))) &&
    first.cells.slice(1).some((cell) => cellKind(cell) === "text");
  const [vertexAt, startAt, endAt] = hasHeader ? columnsOf(first.cells) : [0, 1, 2];
  if (Math.min(vertexAt, startAt, endAt) < 0) {
    throw reading.error("a result needs the columns vertex, start and end.", { line: first.line });
  }

  return rows.slice(hasHeader ? 1 : 0).map(({ cells, line }): Entry => {
    const vertex = vertexOf(cells[vertexAt] ?? "", graph);
    const [start, end] = [cells[startAt] ?? "", cells[endAt] ?? ""].map((cell) => cell.trim());
    if (cells.slice(hasHeader ? first.cells.length : 3).some((cell) => cell.trim() !== "")) {
      throw reading.error("the row has more cells than vertex, start and end.", { line });
    }
    const missing = [start, end].filter((cell) => cellKind(cell) === "missing").length;
    if (missing === 1) throw reading.error(`the interval of ${quote(vertex)} lacks its start or its end.`, { line });
    return missing === 2 ? { vertex, line } : { vertex, interval: [start, end], line };
  });
}

/** Blanks a title or Excel's `sep=` line above a header that is beyond doubt. The lines keep their numbers. */
function withoutPreamble(text: string): string {
  const lines = text.slice(0, 1 << 16).split(/(?<=\n|\r(?!\n))/, MOST_PREAMBLE_LINES + 1);
  const headerAt = lines.findIndex((line) => {
    const names = line.split(/[\s",;|]+/);
    return [VERTEX, /^start$/i, /^end$/i].every((pattern) => names.some((name) => pattern.test(name)));
  });
  if (headerAt <= 0) return text;
  return "\n".repeat(headerAt) + text.slice(lines.slice(0, headerAt).join("").length);
}

function rowsOf(text: string, reading: Reading): { cells: string[]; line: number }[] {
  const [firstLine] = text
    .trimStart()
    .slice(0, 1 << 16)
    .split(/[\r\n]/);
  const widthUnder = (delimiter: string): number => Papa.parse<string[]>(firstLine, { delimiter }).data[0]?.length ?? 0;
  const delimiter = DELIMITERS.find((candidate) => widthUnder(candidate) >= 3) ?? ",";
  if (delimiter === ";") reading.layout.delimiter = "semicolon";
  const { data, errors } = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, newline: "\n" });
  let line = 1;
  const rows = data.map((cells) => {
    const row = { cells, line };
    line += 1 + countLines(cells.join());
    return row;
  });
  if (errors.length > 0) throw reading.error(`${errors[0].message}.`, { line: rows[errors[0].row ?? 0]?.line });
  return rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== ""));
}

function columnsOf(header: readonly string[]): number[] {
  const names = header.map((name) => name.trim());
  const roles = names.map(rolesOf);
  const start = roles.findIndex(({ isStart }, i) => isStart || /^from$/i.test(names[i]));
  const end = roles.findIndex(({ isEnd }, i) => isEnd || /^to$/i.test(names[i]));
  if (names.length === 3 && start < 0 && end < 0 && !roles.some(({ target }) => target >= PART)) return [0, 1, 2];
  const named = [/^vertex$/i, VERTEX]
    .map((pattern) => names.findIndex((name) => pattern.test(name)))
    .find((i) => i >= 0);
  return [named ?? names.findIndex((name, i) => name !== "" && i !== start && i !== end), start, end];
}

/** Another program writes names as they are, and a person may pad them. */
function vertexOf(cell: string, graph: TemporalGraph | undefined): string {
  const name = unguardName(cell);
  return [name, cell, cell.trim()].find((spelling) => graph !== undefined && graph.indexOf(spelling) >= 0) ?? name;
}

import type { ByteStream } from "../bytes/byte-stream.js";
import { type Fields, isFields, JsonFault, parseJson, requireJson } from "../bytes/parse-json.js";
import { fieldAmong } from "../names/vertex-info.js";
import { sniffFormat } from "../open/sniff-format.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { tableIn } from "../records/json-shapes.js";
import { checkedText } from "../table/checked-text.js";
import { delimiterName, findDelimiter } from "../table/find-delimiter.js";
import { BLANKS, RowScanner } from "../table/row-scanner.js";
import { isRemark } from "../table/sample.js";
import { commonest } from "../time/cell-kind.js";

/** The rows of a table of vertices. The first may be a header, and is one where `hasHeader` says so. */
export interface VertexRows {
  readonly rows: string[][];
  readonly hasHeader?: boolean;
}

const MAX_TITLE_ROWS = 20;

export async function vertexRows(stream: ByteStream, reading: Reading): Promise<VertexRows> {
  const format = await sniffFormat(stream, reading);
  if (format === "xml") throw reading.error("this is XML, not a table of vertices. Save its nodes as CSV.");
  if (format === "mail" || format === "git") throw reading.error("this is a log, not a table of vertices.");
  const bytes = await stream.whole(LIMITS.documentBytes, reading);
  return format === "json" ? jsonRows(new TextDecoder().decode(bytes), reading) : tableRows(bytes, reading);
}

/** Records as rows under a header. graphology and Cytoscape keep a node's fields one level down. */
export function recordRows(records: readonly unknown[]): VertexRows {
  const textOf = (value: unknown): string => (value === undefined || typeof value === "object" ? "" : String(value));
  if (records.every(Array.isArray)) return { rows: records.map((cells) => cells.map(textOf)) };
  const flat = records.filter(isFields).map((record): Fields => {
    const inner = record.attributes ?? record.data;
    return { ...record, ...(isFields(inner) ? inner : {}) };
  });
  const names = [...new Set(flat.flatMap((record) => Object.keys(record)))].slice(0, 100);
  return { rows: [names, ...flat.map((record) => names.map((name) => textOf(record[name])))], hasHeader: true };
}

function jsonRows(text: string, reading: Reading): VertexRows {
  const whole = parseJson(text);
  const lines = whole instanceof JsonFault ? text.trim().split(/\s*\n\s*/) : [];
  const records = lines.map(parseJson);
  const isLines = lines.length > 0 && !records.some((record) => record instanceof JsonFault);
  const value = isLines ? records : requireJson(text, reading, 1, whole);
  if (!isFields(value)) return { rows: [] };
  if (Array.isArray(value.nodes)) return recordRows(value.nodes);
  const entries = Object.entries(value);
  const isById = fieldAmong(Object.keys(value), "id") < 0 && !entries.some(([, field]) => Array.isArray(field));
  if (Array.isArray(value) || !isById) {
    const table = tableIn(value);
    return table === "result" ? { rows: [] } : recordRows([...table.records]);
  }
  if (!entries.some(([, field]) => isFields(field))) return { ...recordRows(entries), hasHeader: false };
  return recordRows(entries.map(([id, fields]) => ({ id, ...(isFields(fields) ? fields : {}) })));
}

function tableRows(bytes: Uint8Array, reading: Reading): VertexRows {
  const delimiter = findDelimiter(bytes, reading, (cells) => cells.length >= 2);
  reading.layout.delimiter = delimiterName(delimiter);
  const scanner = new RowScanner(delimiter, reading);
  scanner.feed(bytes, true);
  const all: { cells: string[]; isRemark: boolean }[] = [];
  while (scanner.next()) {
    const { starts, ends, count } = scanner;
    const cells = Array.from({ length: count }, (_, i) => checkedText(scanner, starts[i], ends[i], reading).trim());
    if (cells.some((cell) => cell !== "")) all.push({ cells, isRemark: isRemark(scanner.rowText()) });
    reading.limitCount(all.length, LIMITS.vertices, "vertices");
  }
  const data = all.filter((row) => !row.isRemark).map(({ cells }) => cells);
  const width = commonest(data.map((cells) => cells.length).reverse()) ?? 0;
  const unmarked = (cells: string[]): string[] =>
    [cells[0].replace(/^(?:[#%]+|\/\/)\s*/, ""), ...cells.slice(1)].filter(
      (cell, i) => i > 0 || cell !== "" || delimiter !== BLANKS,
    );
  const top = reading.options.header === false ? [] : all.slice(0, MAX_TITLE_ROWS).map(({ cells }) => unmarked(cells));
  const at = top.findIndex(
    (cells, i) => isHeader(cells, i === 0 && !all[0].isRemark) && (cells.length >= width || !all[i].isRemark),
  );
  const isFull = (cells: readonly string[]): boolean =>
    cells.filter((cell) => cell !== "").length >= Math.min(2, width);
  const below = at < 0 ? data : all.slice(at + 1).flatMap((row) => (row.isRemark ? [] : [row.cells]));
  const rows = at < 0 ? below.slice(Math.max(0, below.findIndex(isFull))) : below;
  if (data.length > rows.length + (at < 0 || all[at].isRemark ? 0 : 1)) {
    reading.note("title", `The lines above the table in ${reading.layout.name} were skipped.`);
  }
  // Among blanks, a label of several words runs to the end of its row.
  const columns =
    at < 0 ? rows.reduce((least, { length }) => (length > 1 ? Math.min(least, length) : least), width) : top[at].length;
  const joined = (cells: string[]): string[] => [...cells.slice(0, columns - 1), cells.slice(columns - 1).join(" ")];
  const even = delimiter === BLANKS && columns > 1 ? rows.map(joined) : rows;
  return at < 0 ? { rows: even } : { rows: [top[at], ...even], hasHeader: true };
}

/** Two familiar names make a header anywhere near the top; in the first row, so does one for the id. */
function isHeader(cells: readonly string[], isFirst: boolean): boolean {
  if (cells.some((cell) => /^\d/.test(cell)) || cells.filter((cell) => cell !== "").length < 2) return false;
  const [id, label, group] = (["id", "label", "group"] as const).map((part) => fieldAmong(cells, part));
  return new Set([id, label, group, -1]).size > 2 || (isFirst && id === 0);
}

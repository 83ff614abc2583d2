import type { TemporalGraph } from "@tc/model";
import { counted, printable, quote } from "@tc/model/internal";
import { chooseMember, listed, type Member } from "../bytes/archive.js";
import type { Source } from "../bytes/byte-stream.js";
import { fieldAmong, type VertexInfo, type VertexInfos, vertexInfo } from "../names/vertex-info.js";
import { openText } from "../open/open-text.js";
import { LIMITS } from "../reading/limits.js";
import type { ReadOptions } from "../reading/options.js";
import { Reading } from "../reading/reading.js";
import { cellKind } from "../time/cell-kind.js";
import { recordRows, type VertexRows, vertexRows } from "./vertex-rows.js";

export interface VertexTableOptions
  extends Pick<ReadOptions, "name" | "member" | "delimiter" | "encoding" | "header" | "signal"> {
  /** The graph that the table is for. Its ids show which column holds them, and whether the first row is a header. */
  graph?: Pick<TemporalGraph, "keys">;
}

/** Labels and groups by id, with what `matchVertices` reports of the file. */
export interface VertexTable extends VertexInfos {
  readonly name: string;
  /** The ids that have more than one row. */
  readonly repeated: readonly string[];
  readonly notes: readonly string[];
}

const VERTEX_FILE = /(?:^|[/\W_])(?:nodes?|nodelist|vertices|vertex)(?:[\W_][^/]*)?$/i;
const SAMPLE_ROWS = 5000;
const MAX_COLUMNS = 50;

export function isVertexFile({ name }: Member): boolean {
  return VERTEX_FILE.test(name);
}

/** Reads ids with their labels and groups from a table, a sheet or JSON, packed or not, with or without a header. */
export function readVertexTable(source: Source, options: VertexTableOptions = {}): Promise<VertexTable> {
  return vertexTableOf(source, options);
}

/** All rows of a table that is no log, in any format that holds one. */
export function smallTable(source: Source | Member, reading: Reading): Promise<VertexRows> {
  return openText(source, reading, (stream) => vertexRows(stream, reading), {
    async readParquet(file): Promise<VertexRows> {
      const { ParquetFile } = await import("../parquet/parquet-file.js");
      return ParquetFile.with(file, reading, async (parquet) => {
        reading.limitCount(parquet.rows, LIMITS.vertices, "vertices");
        return recordRows(await parquet.records(parquet.rows));
      });
    },
    async choose(archive): Promise<readonly Member[]> {
      const chosen = await chooseMember(archive, reading, async (members) => members.filter(isVertexFile));
      if (archive.members.length > 1)
        reading.note("member", `Of all in the ${archive.kind}, ${listed(chosen)} was read.`);
      return chosen;
    },
  });
}

export async function vertexTableOf(source: Source | Member, options: VertexTableOptions): Promise<VertexTable> {
  const reading = new Reading({ ...options, name: options.name ?? "the table of vertices" });
  const found = await smallTable(source, reading);
  const keys = new Set(options.graph?.keys);
  const hasHeader = found.hasHeader ?? options.header ?? isFirstRowOdd(found, keys);
  const [names, rows] = hasHeader ? [found.rows[0] ?? [], found.rows.slice(1)] : [[], found.rows];
  if (rows.length === 0) throw reading.error("the file has no rows of vertices.");
  if (rows.every((cells) => cells.length < 2)) {
    const cause = "the rows have one column, and need an id with a label or a group. Separate them by commas or tabs.";
    throw reading.error(cause, { option: "delimiter" });
  }

  const { id, label, group } = vertexColumns(names, rows.slice(0, SAMPLE_ROWS), keys);
  const table = new Map<string, VertexInfo>();
  const repeated = new Set<string>();
  const filled = (cell = ""): string => (/^(?:NA|NaN|NULL|#N\/A)$/.test(cell) ? "" : cell);
  let nameless = 0;
  for (const cells of rows) {
    const key = cells[id] ?? "";
    if (key === "") nameless++;
    else if (table.has(key)) repeated.add(key);
    else table.set(key, vertexInfo(key, filled(cells[label]), filled(cells[group])));
  }
  const { name } = reading.layout;
  if (nameless > 0) reading.note("no id", `${counted(nameless, "row")} of ${name} had no id, and gave nothing.`);
  if (label < 0 && group < 0) {
    reading.note(
      "no labels",
      `No column of ${name} holds labels or groups. Call one ${quote("label")} or ${quote("group")}.`,
    );
  }
  return Object.assign(table, { name, repeated: [...repeated], notes: [...reading.notes.values()].map(printable) });
}

/** A header of unfamiliar names stands above numbers, or above the graph's ids and groups that recur. */
function isFirstRowOdd({ rows }: VertexRows, keys: ReadonlySet<string>): boolean {
  const [first, ...others] = rows.slice(0, 200);
  if (others.length === 0 || first.some((cell) => keys.has(cell))) return false;
  const isAboveNumbers = (cell: string, i: number): boolean =>
    cellKind(cell) === "text" && others.every((cells) => cellKind(cells[i] ?? "") === "number");
  const isFamiliar = (["id", "label", "group"] as const).some((part) => fieldAmong(first, part) >= 0);
  const recurs = first.some((cell, i) => others.some((cells) => cells[i] === cell));
  return first.some(isAboveNumbers) || (!recurs && (isFamiliar || others.every(([key]) => keys.has(key))));
}

/** By name where there is one. Otherwise a column whose values recur holds groups, and one of other text labels. */
function vertexColumns(
  names: readonly string[],
  rows: readonly (readonly string[])[],
  keys: ReadonlySet<string>,
): { id: number; label: number; group: number } {
  const width = Math.min(MAX_COLUMNS, Math.max(names.length, ...rows.map((cells) => cells.length)));
  const values = Array.from({ length: width }, (_, i) => rows.map((cells) => cells[i] ?? "").filter(Boolean));
  const all = [...values.keys()].filter((i) => values[i].length > 0);
  const variety = values.map((cells) => new Set(cells).size);
  const known = values.map((cells) => new Set(cells.filter((cell) => keys.has(cell))).size);
  const named = fieldAmong(names, "id");
  // pandas and R put the number of the row first, under no name.
  const likely = named >= 0 ? named : (all.find((i) => names[i] !== "") ?? 0);
  const id = all.reduce((best, i) => (known[i] > 2 * known[best] ? i : best), likely);

  const others = names.map((name, i) => (i === id ? "" : name));
  const [label, group] = [fieldAmong(others, "label"), fieldAmong(others, "group")];
  const free = all.filter((i) => i !== id && i !== label && i !== group && names[i] !== "");
  const isText = (i: number): boolean =>
    values[i].some((cell) => cellKind(cell) === "text") && !/^_/.test(names[i] ?? "");
  const recurs = (i: number): boolean => variety[i] <= 0.75 * new Set(values[id]).size;
  const isGroup = (i: number): boolean => recurs(i) && (isText(i) || free.length === 1);
  // Where some columns have familiar names, the others are something else.
  if (label >= 0 || group >= 0) return { id, label, group };
  return { id, label: free.find((i) => isText(i) && !recurs(i)) ?? -1, group: free.find(isGroup) ?? -1 };
}

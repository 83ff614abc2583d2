import { quote } from "@tc/model/internal";
import type { Collector } from "../collect/collector.js";
import type { Meetings } from "../collect/meetings.js";
import { type Columns, whenOf } from "../columns/choose-columns.js";
import { countRoles } from "../columns/column-names.js";
import { planRows } from "../plan-rows.js";
import type { Reading } from "../reading.js";
import { cellKind } from "../time/cell-kind.js";
import { type Spell, timesIn, type When } from "../time/timeset.js";

/** An object or an array from JSON, or the attributes of an edge. */
export type Fields = Readonly<Record<string, unknown>>;
type Path = readonly string[];

/** The path to each field, and how the fields are read. */
export interface RecordPlan {
  readonly paths: readonly Path[];
  readonly meetings: Meetings;
}

export const SAMPLE_RECORDS = 5000;
const SAMPLE_CHARACTERS = 1 << 24;
const MAX_FIELDS = 200;
const MAX_DEPTH = 4;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Reads records as the rows of a table whose columns are their fields, nested ones included. */
export class RecordReader {
  /** The records are a graph's edges, whose `source` and `target` need no guessing. */
  isGraph = false;
  /** Stands in for a field that a record lacks. */
  defaults: Fields = {};
  /** Known once the fields are chosen. */
  plan: RecordPlan | undefined;
  private held: { record: Fields; line: number; number: number }[] = [];
  private heldFrom = 0;

  constructor(
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {}

  add(record: unknown, line: number): void {
    if (!isFields(record)) this.reject(`expected a record, not ${quote(record)}`, line);
    else if (this.plan !== undefined) this.read(record, this.plan, line, ++this.reading.records);
    else {
      if (this.held.length === 0) this.heldFrom = this.reading.characters;
      const isFull = this.held.push({ record, line, number: ++this.reading.records }) === SAMPLE_RECORDS;
      if (isFull || this.reading.characters - this.heldFrom > SAMPLE_CHARACTERS) this.settle();
    }
  }

  reject(cause: string, line: number): void {
    this.reading.records++;
    this.refuse(cause, line);
  }

  private refuse(cause: string, line: number): void {
    this.reading.counts.rows++;
    this.collector.reject(cause, line, "Fix the record");
  }

  /** Chooses the fields from the records held so far, and reads those. */
  settle(): void {
    if (this.held.length === 0) return;
    const header = this.takeHeader();
    const records = this.held.map(({ record }) => record);
    const isPairFirst = this.isGraph && records.some(({ source }) => source !== undefined && !isFields(source));
    const paths = pathsOf(records, isPairFirst);
    const names = paths.map((path) =>
      Array.isArray(records[0]) && path.length === 1 ? (header[+path[0]] ?? "") : path.join("."),
    );
    const rows = records.map((record) => paths.map((path) => sampleText(valueAt(record, path))));
    const meetings = planRows({ names, rows, isPairFirst }, this.reading, this.collector);
    this.plan = { paths, meetings };
    for (const { record, line, number } of this.held.splice(0)) this.read(record, this.plan, line, number);
  }

  /** Comes after the last record. */
  finish(): void {
    this.settle();
    this.plan?.meetings.finish();
  }

  /** A list of lists may begin with the names of its columns. */
  private takeHeader(): readonly string[] {
    const { record } = this.held[0];
    const isNames = Array.isArray(record) && record.every((name) => typeof name === "string" && !/^\d/.test(name));
    if (!isNames || this.held.length === 1 || !(this.reading.options.header ?? countRoles(record) >= 2)) return [];
    this.reading.layout.headerLine = this.held.shift()?.line;
    for (const held of this.held) held.number--;
    this.reading.records--;
    return record;
  }

  /** A message to several is a list. In a graph, a list is the id of one node, as networkx writes a tuple. */
  private read(record: Fields, { paths, meetings }: RecordPlan, line: number, number: number): void {
    const { columns } = meetings;
    const valueIn = (column: number): unknown =>
      column < paths.length ? valueAt(record, paths[column]) : Array.isArray(record) ? record[column] : undefined;
    const isName = (value: unknown): boolean =>
      !isFields(value) || (Array.isArray(value) && !this.isGraph && !value.some(isFields));
    const names = (column: number): string | string[] => {
      const value = valueIn(column);
      return Array.isArray(value) ? value.map(textOf) : textOf(value);
    };
    const count = Array.isArray(record) ? record.length : paths.length;
    const odd = !isName(valueIn(columns.source))
      ? "source"
      : columns.targets.map(valueIn).every(isName)
        ? undefined
        : "target";
    const text = (column: number): string => [names(column)].flat().join(" ");
    const side = odd ?? meetings.add({ line, record: number, count, names, text }, this.whenOf(record, paths, columns));
    if (side === undefined) return;
    const { layout } = this.reading;
    const column = side === "source" ? columns.source : columns.targets[0];
    const trouble = odd === undefined ? "is missing" : "is a list or an object, not a name";
    this.refuse(`the ${side} in ${quote(layout.columns[column] || column + 1)} of record ${number} ${trouble}`, line);
  }

  private whenOf(record: Fields, paths: readonly Path[], columns: Columns): When {
    const path = paths[columns.time[0]];
    const time = cellOf(valueAt(record, path) ?? valueAt(this.defaults, path));
    if (typeof time !== "string") return time;
    return whenOf(columns, (column) =>
      column === columns.time[0] ? time : String(cellOf(valueAt(record, paths[column]))),
    );
  }
}

/** A path through a list of objects gives the list of their values, as for `mentions.name`. */
function valueAt(record: Fields, path: Path): unknown {
  const field = (parent: unknown, key: string): unknown =>
    isFields(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  let value: unknown = record;
  for (const key of path) {
    const isInside = value !== record;
    value = isInside && Array.isArray(value) ? value.flatMap((item) => field(item, key) ?? []) : field(value, key);
  }
  return value;
}

/** A list of times by its first, and a list of names as a table would hold it. */
function sampleText(value: unknown): string {
  const cell = cellOf(value);
  if (typeof cell === "string") return cell;
  const [first = ""] = timesIn(cell);
  return cellKind(first) === "text" ? JSON.stringify(cell) : first;
}

/** The path to every value that is not an object, in the order of first appearance. */
function pathsOf(records: readonly Fields[], isPairFirst: boolean): Path[] {
  const paths = new Map<string, Path>(isPairFirst ? ["source", "target"].map((key) => [key, [key]]) : []);
  const visit = (fields: Fields, parent: Path): void => {
    for (const [key, value] of Object.entries(fields)) {
      const path = [...parent, key];
      const inner: unknown = Array.isArray(value) ? value[0] : value;
      const isSpell =
        inner !== value &&
        isFields(inner) &&
        (inner.start ?? inner.end) !== undefined &&
        !Object.keys(inner).some((name) => /name$|^tag$/.test(name));
      if (isFields(inner) && !Array.isArray(inner) && !isSpell && path.length < MAX_DEPTH) visit(inner, path);
      else if (paths.size < MAX_FIELDS) paths.set(path.join("\0"), path);
    }
  };
  for (const record of records) visit(record, []);
  // An empty list or a null is no field of its own where other records have objects there.
  const keys = [...paths.keys()];
  return [...paths]
    .filter(
      ([key]) =>
        !keys.some((other) => other.startsWith(`${key}\0`)) || (isPairFirst && /^(?:source|target)$/.test(key)),
    )
    .map(([, path]) => path);
}

/** A list holds times, and intervals as `[start, end]` or `{ start, end }`. */
function cellOf(value: unknown): When {
  if (!Array.isArray(value)) return textOf(value);
  return value.map((entry: unknown): string | Spell => {
    if (Array.isArray(entry) && entry.length === 2) return [textOf(entry[0]), textOf(entry[1])];
    return isFields(entry) && (entry.start ?? entry.end) !== undefined
      ? [textOf(entry.start), textOf(entry.end)]
      : textOf(entry);
  });
}

function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return isFields(value)
    ? JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner))
    : String(value);
}

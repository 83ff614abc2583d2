import { quote } from "@tc/model/internal";
import type { Collector } from "../collect/collector.js";
import { TARGET_PREFIX } from "../collect/vertex-names.js";
import { type Columns, chooseColumns, whenOf } from "../columns/choose-columns.js";
import { countRoles } from "../columns/column-names.js";
import type { Reading } from "../reading.js";
import { type Spell, timesIn, type When } from "../time/timeset.js";

/** An object or an array from JSON, or the attributes of an edge. */
export type Fields = Readonly<Record<string, unknown>>;
type Path = readonly string[];

const SAMPLE_RECORDS = 5000;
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
  private held: { record: Fields; line: number }[] = [];
  private heldFrom = 0;
  private paths: Path[] = [];
  private columns: Columns | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {}

  add(record: unknown, line: number): void {
    if (!isFields(record)) this.reject(`expected a record, not ${quote(record)}`, line);
    else if (this.columns !== undefined) this.read(record, this.columns, line);
    else {
      if (this.held.length === 0) this.heldFrom = this.reading.characters;
      const isFull = this.held.push({ record, line }) === SAMPLE_RECORDS;
      if (isFull || this.reading.characters - this.heldFrom > SAMPLE_CHARACTERS) this.finish();
    }
  }

  reject(cause: string, line: number): void {
    this.reading.counts.rows++;
    this.collector.reject(cause, line, "Fix the record");
  }

  /** Chooses the fields from the records held so far, and reads those. */
  finish(): void {
    if (this.held.length === 0) return;
    const header = this.takeHeader();
    const records = this.held.map(({ record }) => record);
    const isPairFirst = this.isGraph && records.some(({ source }) => source !== undefined && !isFields(source));
    const paths = pathsOf(records, isPairFirst);
    const names = paths.map((path) =>
      Array.isArray(records[0]) && path.length === 1 ? (header[+path[0]] ?? "") : path.join("."),
    );
    const cells = records.map((record) => paths.map((path) => cellOf(valueAt(record, path))));
    const rows = cells.map((row) => row.map((cell) => (typeof cell === "string" ? cell : (timesIn(cell)[0] ?? ""))));
    const columns = chooseColumns(this.reading, { names, rows, isPairFirst });
    this.collector.hasLengths = columns.isEndALength;
    this.collector.prime(rows.map((row) => whenOf({ ...columns, end: undefined }, (column) => row[column])));

    [this.paths, this.columns] = [paths, columns];
    for (const { record, line } of this.held.splice(0)) this.read(record, columns, line);
  }

  /** A list of lists may begin with the names of its columns. */
  private takeHeader(): readonly string[] {
    const { record } = this.held[0];
    const isNames = Array.isArray(record) && record.every((name) => typeof name === "string" && !/^\d/.test(name));
    if (!isNames || this.held.length === 1 || !(this.reading.options.header ?? countRoles(record) >= 2)) return [];
    this.reading.layout.headerLine = this.held.shift()?.line;
    return record;
  }

  /** A message to several is a row for each. In a graph, a list is the id of one node, as networkx writes a tuple. */
  private read(record: Fields, columns: Columns, line: number): void {
    const target = valueAt(record, this.paths[columns.target]);
    if (this.isGraph || !Array.isArray(target) || Array.isArray(record)) {
      this.readPair(record, target, columns, line);
      return;
    }
    this.reading.note("lists", "A list of targets was read as a row for each.");
    for (const each of target.length === 0 ? [undefined] : target) this.readPair(record, each, columns, line);
  }

  private readPair(record: Fields, target: unknown, columns: Columns, line: number): void {
    const { collector, reading, paths } = this;
    const source = valueAt(record, paths[columns.source]);
    if (!isName(source) || !isName(target)) {
      const [role, value] = isName(source) ? (["target", target] as const) : (["source", source] as const);
      const field = quote(reading.layout.columns[columns[role]] || columns[role] + 1);
      const trouble = isFields(value) ? "is a list or an object, not a name" : "is missing";
      this.reject(`the ${role} in ${field} of record ${reading.counts.rows + 1} ${trouble}`, line);
      return;
    }
    reading.counts.rows++;
    const u = collector.names.number(String(source), line);
    const v = collector.names.number(reading.options.bipartite ? TARGET_PREFIX + target : String(target), line);
    collector.add(u, v, this.whenOf(record, columns), line);
  }

  private whenOf(record: Fields, columns: Columns): When {
    const path = this.paths[columns.time[0]];
    const time = cellOf(valueAt(record, path) ?? valueAt(this.defaults, path));
    if (typeof time !== "string" || (columns.time.length === 1 && columns.end === undefined)) return time;
    return whenOf(columns, (column) => String(cellOf(valueAt(record, this.paths[column]))));
  }
}

function isName(value: unknown): boolean {
  return value !== undefined && value !== "" && typeof value !== "object";
}

function valueAt(record: Fields, path: Path): unknown {
  let value: unknown = record;
  for (const key of path) value = isFields(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}

/** The path to every value that is not an object, in the order of first appearance. */
function pathsOf(records: readonly Fields[], isPairFirst: boolean): Path[] {
  const paths = new Map<string, Path>(isPairFirst ? ["source", "target"].map((key) => [key, [key]]) : []);
  const visit = (fields: Fields, parent: Path): void => {
    for (const [key, value] of Object.entries(fields)) {
      const path = [...parent, key];
      if (isFields(value) && !Array.isArray(value) && path.length < MAX_DEPTH) visit(value, path);
      else if (paths.size < MAX_FIELDS) paths.set(path.join("\0"), path);
    }
  };
  for (const record of records) visit(record, []);
  return [...paths.values()];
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
  return isFields(value) ? JSON.stringify(value) : String(value);
}

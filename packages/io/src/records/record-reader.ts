import { quote } from "@tc/model/internal";
import { type Fields, isFields } from "../bytes/parse-json.js";
import type { Intake } from "../collect/intake.js";
import type { Meetings } from "../collect/meetings.js";
import type { PostReader } from "../collect/post-reader.js";
import { type Columns, whenOf } from "../columns/choose-columns.js";
import { countRoles } from "../columns/column-names.js";
import type { PostExport } from "../exports/declaration.js";
import { postExportOf } from "../exports/recognise.js";
import { unflattened } from "../exports/rows-as-records.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { cellKind } from "../time/cell-kind.js";
import { type Spell, timesIn, type When } from "../time/timeset.js";

type Path = readonly string[];

/** The path to each field, and how the fields are read. */
export interface RecordPlan {
  readonly paths: readonly Path[];
  readonly meetings: Meetings;
}

export const SAMPLE_RECORDS = 5000;
/** Fewer records are sampled where they have more fields than this allows. */
export const SAMPLE_CELLS = 1_000_000;
/** Inside objects, whose keys may be data that never repeats. */
const MAX_INNER_FIELDS = 2000;
const MAX_DEPTH = 4;
/** The fields that `text` and `weight` may name are those of so many posts. */
const NAMED_POSTS = 500;

/** Reads records as the rows of a table whose columns are their fields, nested ones included. */
export class RecordReader {
  /** The records are a graph's edges, whose `source` and `target` need no guessing. */
  isGraph = false;
  /** Stands in for a field that a record lacks. */
  defaults: Fields = {};
  /** One of these is known once the fields are chosen. */
  plan: RecordPlan | undefined;
  posts: PostReader | undefined;
  /** The order of the outermost fields, where the format has one. */
  order: readonly string[] = [];
  private held: { record: Fields; line: number; number: number }[] = [];
  private heldFrom = 0;
  private show = (record: Fields): Fields => record;
  private readonly reading: Reading;

  /** `known` is the export that the format itself is. */
  constructor(
    private readonly intake: Intake,
    private readonly known?: PostExport,
  ) {
    this.reading = intake.reading;
    if (known !== undefined) this.reading.layout.export = known.name;
  }

  add(record: unknown, line: number): void {
    const { reading } = this;
    if (!isFields(record)) this.reject(`expected a record, not ${quote(record)}`, line);
    else if (this.posts !== undefined) this.posts.add(this.show(record), line);
    else if (this.plan !== undefined) this.read(record, this.plan, line, ++reading.records);
    else {
      if (this.held.length === 0) this.heldFrom = reading.characters;
      const isFull = this.held.push({ record, line, number: ++reading.records }) === SAMPLE_RECORDS;
      if (isFull || reading.characters - this.heldFrom > reading.previewBytes) this.settle();
    }
  }

  /** The export that these records are posts or pages of, unless the columns are given. */
  exportOf(records: readonly Fields[]): PostExport | undefined {
    return this.isGraph || this.reading.options.columns !== undefined
      ? undefined
      : (this.known ?? postExportOf(records, unflattened(records.slice(0, NAMED_POSTS))));
  }

  reject(cause: string, line: number): void {
    this.reading.records++;
    this.refuse(cause, line);
  }

  private refuse(cause: string, line: number): void {
    this.reading.counts.rows++;
    this.intake.collector.reject(cause, line, "Fix the record");
  }

  /** Chooses the fields from the records held so far, and reads those. */
  settle(): void {
    if (this.held.length === 0) return;
    const known = this.exportOf(this.held.map(({ record }) => record));
    if (known !== undefined) {
      this.readPosts(known);
      return;
    }
    const header = this.takeHeader();
    const records = this.held.map(({ record }) => record);
    const isPairFirst = this.isGraph && records.some(({ source }) => source !== undefined && !isFields(source));
    const paths = pathsOf(records, isPairFirst);
    const places = new Map(this.order.map((key, i) => [key, i]));
    paths.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    const names = paths.map((path) =>
      Array.isArray(records[0]) && path.length === 1 ? (header[+path[0]] ?? "") : path.join("."),
    );
    const rows = records
      .slice(0, Math.ceil(SAMPLE_CELLS / paths.length))
      .map((record) => paths.map((path) => sampleText(valueAt(record, path))));
    const meetings = this.intake.rows({ names, rows, isPairFirst });
    this.plan = { paths, meetings };
    for (const { record, line, number } of this.held.splice(0)) this.read(record, this.plan, line, number);
  }

  /** Once the fields are chosen: whether this one, or one inside or around it, is among them. */
  reads(path: Path): boolean {
    if (this.posts !== undefined)
      return this.posts.paths.some((each) => each.split(/[.|?]/).includes(path[0].split(".")[0]));
    if (this.plan === undefined) return false;
    const { columns } = this.plan.meetings;
    const used = usedColumns(columns, this.reading);
    const isRelated = (other: Path): boolean => other.every((key, i) => key === (path[i] ?? key));
    return this.plan.paths.some((other, column) => (columns.hasTail || used.includes(column)) && isRelated(other));
  }

  /** A page was held as one record, and now gives a number to each of its posts. */
  private readPosts(known: PostExport): void {
    const { reading } = this;
    const held = this.held.splice(0);
    const records = held.map(({ record }) => record);
    if (this.known === undefined) this.show = unflattened(records.slice(0, NAMED_POSTS));
    const isShown = this.show(records[0]) !== records[0];
    const namesOf = (posts: readonly Fields[]): string[] =>
      pathsOf((isShown ? records : posts).slice(0, NAMED_POSTS), false).map((path) => path.join("."));
    this.posts = this.intake.posts(known, { records, show: this.show, namesOf });
    const last = reading.records;
    let previous = 0;
    reading.records = 0;
    for (const { record, line, number } of held) {
      reading.records += number - previous - 1;
      this.posts.add(this.show(record), line);
      previous = number;
    }
    reading.records += last - previous;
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

/** The columns that a row is read from, with −1 for a text or a weight that is not chosen. */
export function usedColumns(
  { source, targets, time, end = [], state = source }: Columns,
  { layout }: Reading,
): number[] {
  const { text = 0, weight = 0 } = layout.chosen ?? {};
  return [source, ...targets, ...time, ...end, state, text - 1, weight - 1];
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
  const groups = new Set<string>();
  const visit = (fields: Fields, parent: Path): void => {
    for (const [key, value] of Object.entries(fields)) {
      const path = [...parent, key];
      const inner: unknown = Array.isArray(value) ? value[0] : value;
      const isSpell =
        inner !== value &&
        isFields(inner) &&
        (inner.start ?? inner.end) !== undefined &&
        !Object.keys(inner).some((name) => /name$|^tag$/.test(name));
      if (isFields(inner) && !Array.isArray(inner) && !isSpell && path.length < MAX_DEPTH) {
        if (Object.keys(inner).length > 0) groups.add(path.join("\0"));
        visit(inner, path);
      } else if (paths.size < (parent.length > 0 ? MAX_INNER_FIELDS : LIMITS.columns)) paths.set(path.join("\0"), path);
    }
  };
  for (const record of records) visit(record, []);
  // An empty list or a null is no field of its own where other records have objects there.
  return [...paths]
    .filter(([key]) => !groups.has(key) || (isPairFirst && /^(?:source|target)$/.test(key)))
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

import { grown } from "@tc/model/internal";
import type { Intake } from "../collect/intake.js";
import type { Meetings, Side } from "../collect/meetings.js";
import type { RecordCells } from "../collect/record-keeper.js";
import type { TextStore } from "../collect/text-store.js";
import { DIRECT_LIMIT, NameTable } from "../names/name-table.js";
import { LIMITS } from "../reading/limits.js";
import { type RecordPlan, usedColumns } from "../records/record-reader.js";
import { TimeScanner } from "../time/time-scanner.js";
import type { ColumnCursor } from "./column-cursor.js";
import { type ColumnType, DATE_RANGE } from "./column-type.js";
import { Binaries, type Values } from "./encodings.js";
import type { Leaf } from "./leaves.js";

const NO_VERTEX = -1;
const BILLION = 1e9;

/** Reads a source, a target, a time, and perhaps a text and a weight, as they are stored: with no record and few strings. */
export class PlainRows implements RecordCells {
  private readonly sources: VertexCache;
  private readonly targets: VertexCache;
  private readonly time = new TimeScanner();
  /** The power of ten in which whole values count, where they can be taken as they are. */
  private readonly exponent: number | undefined;
  private cursors: readonly ColumnCursor[] = [];
  /** The row at hand, counted from the cursors' slots. */
  private ahead = 0;

  /** Undefined unless each part of a row is one column outside all lists. */
  static of({ paths, meetings }: RecordPlan, leaves: readonly Leaf[], intake: Intake): PlainRows | undefined {
    const { time, end } = meetings.columns;
    const places = paths.map((path) => leaves.findIndex((leaf) => leaf.path.join("\0") === path.join("\0")));
    const isFlat = leaves.every(({ lists }, place) => lists === 0 && places.includes(place));
    const isStored = usedColumns(meetings.columns, intake.reading).every((column) => places[column] !== -1);
    if (!isFlat || !isStored || !meetings.isPairwise || time.length > 1 || end !== undefined) return undefined;
    return new PlainRows(places, leaves[places[time[0]]].type, meetings, intake);
  }

  /** `places` has the place among the cursors of each of the plan's columns. */
  private constructor(
    private readonly places: readonly number[],
    timeType: ColumnType,
    private readonly meetings: Meetings,
    private readonly intake: Intake,
  ) {
    const { kind, zone } = intake.collector.times;
    this.sources = new VertexCache("source", meetings);
    this.targets = new VertexCache("target", meetings);
    if (timeType.exponent !== undefined)
      this.exponent = timeType.isLocal && zone !== undefined ? undefined : timeType.exponent;
    else if (kind === "number" && timeType.isPlain) this.exponent = 0;
  }

  get record(): number {
    return this.intake.reading.records + 1;
  }

  text(column: number): string {
    const cursor = this.cursors[this.places[column]];
    return String(cursor.valueAt(cursor.keyAt(cursor.slot + this.ahead), this.record) ?? "");
  }

  copyText(column: number, store: TextStore): boolean {
    const cursor = this.cursors[this.places[column]];
    const [{ values }, key] = [cursor.page, cursor.keyAt(cursor.slot + this.ahead)];
    if (key < 0 || !(values instanceof Binaries) || !cursor.leaf.type.isPlain) return false;
    const [start, end] = [values.starts[key], values.ends[key]];
    return end - start <= LIMITS.rowBytes && store.setAscii(this.record - 1, values.bytes, start, end);
  }

  /** Reads on from a row, up to the end of a page, to `last`, or to a row that has to go the general way. Returns that row. */
  read(cursors: readonly ColumnCursor[], first: number, last: number): number {
    const { sources, targets, time, places } = this;
    const { reading, collector } = this.intake;
    const { sink, keeper } = collector;
    const { columns } = this.meetings;
    const length = Math.min(
      last - first,
      ...cursors.map((each) => (each.hasSlot() ? each.page.length - each.slot : 0)),
    );
    const [us, vs, ts] = [columns.source, columns.targets[0], columns.time[0]].map((column) => cursors[places[column]]);
    this.cursors = cursors;
    sources.turnTo(us);
    targets.turnTo(vs);
    const words = this.exponent === undefined ? undefined : wordsOf(ts.page.values);
    let i = 0;
    for (; i < length; i++) {
      const row = first + i + 1;
      const at = ts.keyAt(ts.slot + i);
      if (at < 0 || !(words === undefined ? this.take(ts, at, row) : this.takeWords(words[2 * at], words[2 * at + 1])))
        break;
      const u = sources.number(us.keyAt(us.slot + i), row);
      const v = u < 0 ? u : targets.number(vs.keyAt(vs.slot + i), row);
      this.ahead = i;
      if (v < 0 || keeper?.keepWeight(this) !== undefined) break;
      keeper?.keepText(this);
      sink.builder.record = ++reading.records;
      sink.addScanned(u, v, time);
    }
    reading.counts.rows += i;
    for (const cursor of cursors) cursor.slot += i;
    return first + i;
  }

  /** Takes a 64-bit count from its halves, which is quicker than through a bigint. */
  private takeWords(low: number, high: number): boolean {
    const { time, exponent = 0 } = this;
    const rough = high * 2 ** 32 + (low >>> 0);
    time.high = 0;
    time.low = rough;
    time.exponent = exponent;
    if (exponent === -3) return rough >= 1000 * DATE_RANGE[0] && rough <= 1000 * DATE_RANGE[1];
    if (Number.isSafeInteger(rough)) return true;
    if (rough < 0 || exponent === -6) return false;
    // The quotient is off by at most 1, so the remainder fits in the low half's arithmetic.
    const guess = Math.floor(rough / BILLION);
    const rest = (low - Math.imul(guess, BILLION)) | 0;
    const carry = Math.floor(rest / BILLION);
    const billions = guess + carry;
    if (rest === carry * BILLION) {
      time.low = billions;
      time.exponent += 9;
    } else {
      time.high = Math.floor(billions / 1e6);
      time.low = (billions - 1e6 * time.high) * BILLION + (rest - carry * BILLION);
    }
    return true;
  }

  private take(cursor: ColumnCursor, key: number, row: number): boolean {
    const { time } = this;
    const { times } = this.intake.collector;
    const { values } = cursor.page;
    if (values instanceof Binaries && cursor.leaf.type.isPlain) {
      return time.scan(values.bytes, values.starts[key], values.ends[key], times);
    }
    const value = cursor.valueAt(key, row);
    if (this.exponent !== 0 || !Number.isSafeInteger(value)) return time.scanText(String(value), times);
    time.high = time.exponent = 0;
    time.low = value as number;
    return true;
  }
}

function wordsOf(values: Values): Int32Array | undefined {
  return values instanceof BigInt64Array ? new Int32Array(values.buffer) : undefined;
}

/** The vertex of each stored value, so that a name is looked at only once. */
class VertexCache {
  private cursor!: ColumnCursor;
  private values: Values | undefined;
  private words: Int32Array | undefined;
  private key = 0;
  private row = 0;
  /** The vertex plus 1: by its place in a dictionary, and by a small whole id. */
  private byKey = new Int32Array(0);
  private byId = new Int32Array(1024);
  private readonly byBytes = new NameTable(() => this.create());
  private readonly byValue = new Map<number | bigint, number>();

  constructor(
    private readonly side: Side,
    private readonly meetings: Meetings,
  ) {}

  turnTo(cursor: ColumnCursor): void {
    const { values, isShared } = cursor.page;
    this.cursor = cursor;
    if (values === this.values) return;
    this.values = values;
    this.words = wordsOf(values);
    this.byKey = new Int32Array(isShared ? values.length : 0);
  }

  /** Negative for a null, and for a cell that is not one name. */
  number(key: number, row: number): number {
    const { byKey } = this;
    if (key < 0) return NO_VERTEX;
    if (key >= byKey.length) return this.lookUp(key, row);
    if (byKey[key] === 0) byKey[key] = this.lookUp(key, row) + 1;
    return byKey[key] - 1;
  }

  private lookUp(key: number, row: number): number {
    const { words, byValue } = this;
    const { values } = this.cursor.page;
    this.key = key;
    this.row = row;
    if (values instanceof Binaries) {
      const [start, end] = [values.starts[key], values.ends[key]];
      return start === end ? NO_VERTEX : this.byBytes.number(values.bytes, start, end);
    }
    const id = words === undefined ? values[key] : words[2 * key + 1] === 0 ? words[2 * key] : undefined;
    if (typeof id === "number" && (id & (DIRECT_LIMIT - 1)) === id) {
      if (id >= this.byId.length) this.byId = grown(this.byId, Math.min(2 * id, DIRECT_LIMIT));
      if (this.byId[id] === 0) this.byId[id] = this.create() + 1;
      return this.byId[id] - 1;
    }
    const known = byValue.get(values[key]);
    if (known !== undefined) return known;
    const vertex = this.create();
    if (vertex >= 0) byValue.set(values[key], vertex);
    return vertex;
  }

  private create(): number {
    const value = this.cursor.valueAt(this.key, this.row);
    return typeof value === "object" ? NO_VERTEX : this.meetings.vertexOf(String(value), this.side, this.row);
  }
}

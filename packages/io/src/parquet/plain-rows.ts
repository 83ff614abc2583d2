import { grown } from "@tc/model/internal";
import type { Collector } from "../collect/collector.js";
import type { Meetings, Side } from "../collect/meetings.js";
import { DIRECT_LIMIT } from "../names/name-table.js";
import type { Reading } from "../reading/reading.js";
import { TimeScanner } from "../time/time-scanner.js";
import { type ColumnType, DATE_RANGE } from "./column-type.js";
import type { Batch } from "./parquet-file.js";

const NO_VERTEX = -1;
const BILLION = 1e9;

/** Reads a source, a target and a time as they are stored, with no record and mostly no text. */
export class PlainRows {
  private readonly sources: VertexCache;
  private readonly targets: VertexCache;
  private readonly type: ColumnType;
  private readonly time = new TimeScanner();
  private readonly bytes = new Uint8Array(40);
  /** The power of ten in which whole values count, where they can be taken as they are. */
  private readonly exponent: number | undefined;

  constructor(
    [source, target, time]: readonly ColumnType[],
    meetings: Meetings,
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {
    const { kind, zone } = collector.times;
    const known = new Map<unknown, number>();
    const isAlike = meetings.areSidesAlike && source.isPlain && target.isPlain;
    this.sources = new VertexCache(source, "source", meetings, known);
    this.targets = new VertexCache(target, "target", meetings, isAlike ? known : new Map());
    this.type = time;
    if (time.exponent !== undefined) this.exponent = time.isLocal && zone !== undefined ? undefined : time.exponent;
    else if (kind === "number" && time.isPlain) this.exponent = 0;
  }

  /** Reads on from a row of the batch, up to its end or to a row that has to go the general way, which it returns. */
  read({ firstRow, length, pages, offsets }: Batch, from: number): number {
    const { sources, targets, time } = this;
    const { sink } = this.collector;
    const [{ keys: uKeys, values: us }, { keys: vKeys, values: vs }, { keys: tKeys, values: ts }] = pages;
    const [uFrom, vFrom, tFrom] = offsets;
    sources.turnTo(us, uKeys !== undefined);
    targets.turnTo(vs, vKeys !== undefined);
    const words = this.exponent === undefined ? undefined : wordsOf(ts);
    let i = from;
    for (; i < length; i++) {
      const at = tKeys === undefined ? tFrom + i : tKeys[tFrom + i];
      if (!(at >= 0 && at < ts.length)) break;
      if (!(words === undefined ? this.take(ts[at]) : this.takeWords(words[2 * at], words[2 * at + 1]))) break;
      const u = sources.number(uKeys === undefined ? uFrom + i : uKeys[uFrom + i], firstRow + i + 1);
      const v = u < 0 ? u : targets.number(vKeys === undefined ? vFrom + i : vKeys[vFrom + i], firstRow + i + 1);
      if (v < 0) break;
      sink.builder.record = ++this.reading.records;
      sink.addScanned(u, v, time);
    }
    this.reading.counts.rows += i - from;
    return i;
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

  private take(value: unknown): boolean {
    const { bytes, time } = this;
    if (this.exponent === 0 && typeof value === "number" && Number.isSafeInteger(value)) {
      time.high = time.exponent = 0;
      time.low = value;
      return true;
    }
    const text = String(this.type.spell(value));
    if (text.length > bytes.length) return false;
    for (let i = 0; i < text.length; i++) bytes[i] = Math.min(255, text.charCodeAt(i));
    return time.scan(bytes, 0, text.length, this.collector.times);
  }
}

function wordsOf(values: ArrayLike<unknown>): Int32Array | undefined {
  return values instanceof BigInt64Array
    ? new Int32Array(values.buffer, values.byteOffset, 2 * values.length)
    : undefined;
}

/** The vertex of each stored value, so that a name is looked at only once. */
class VertexCache {
  private values: ArrayLike<unknown> = [];
  private words: Int32Array | undefined;
  /** The vertex plus 1: by its place among the values at hand, where rows share those, and by a small whole id. */
  private byPlace = new Int32Array(0);
  private byId = new Int32Array(1024);

  constructor(
    private readonly type: ColumnType,
    private readonly side: Side,
    private readonly meetings: Meetings,
    private readonly byValue: Map<unknown, number>,
  ) {}

  turnTo(values: ArrayLike<unknown>, areShared: boolean): void {
    if (values === this.values) return;
    this.values = values;
    this.words = wordsOf(values);
    this.byPlace = new Int32Array(areShared ? values.length : 0);
  }

  /** Negative for a null, and for a cell that is not one name. */
  number(place: number, row: number): number {
    const { byPlace } = this;
    if (!(place >= 0 && place < byPlace.length)) return this.lookUp(place, row);
    if (byPlace[place] === 0) byPlace[place] = this.lookUp(place, row) + 1;
    return byPlace[place] - 1;
  }

  private lookUp(place: number, row: number): number {
    const { words, values, byValue } = this;
    const id = words === undefined ? values[place] : words[2 * place + 1] === 0 ? words[2 * place] : undefined;
    if (typeof id === "number" && (id & (DIRECT_LIMIT - 1)) === id) {
      if (id >= this.byId.length) this.byId = grown(this.byId, Math.min(2 * id, DIRECT_LIMIT));
      if (this.byId[id] === 0) this.byId[id] = this.create(values[place], row) + 1;
      return this.byId[id] - 1;
    }
    const value = values[place];
    const known = byValue.get(value);
    if (known !== undefined) return known;
    const vertex = this.create(value, row);
    if (vertex >= 0) byValue.set(value, vertex);
    return vertex;
  }

  private create(value: unknown, row: number): number {
    if (typeof value === "object" || value === undefined || Number.isNaN(value)) return NO_VERTEX;
    return this.meetings.vertexOf(String(this.type.spell(value)), this.side, row);
  }
}

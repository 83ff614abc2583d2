import type { Ranges } from "../bytes/ranges.js";
import type { Collector } from "../collect/collector.js";
import type { Meetings, Side } from "../collect/meetings.js";
import type { Reading } from "../reading.js";
import { RecordReader, SAMPLE_RECORDS } from "../records/record-reader.js";
import { TimeScanner } from "../table/time-scanner.js";
import { type ColumnType, DATE_RANGE } from "./column-type.js";
import { ParquetFile } from "./parquet-file.js";

/** Ids that are whole numbers below this are looked up directly. */
const DIRECT_LIMIT = 1 << 24;
/** Cells that list names are seldom repeated, and not worth remembering. */
const NO_VERTEX = -1;

/** Reads the first rows as records, to choose the columns, and then decodes only those. */
export async function readParquet(ranges: Ranges, reading: Reading, collector: Collector): Promise<void> {
  const file = await ParquetFile.open(ranges, reading);
  const records = new RecordReader(reading, collector);
  const sample = await file.records(SAMPLE_RECORDS);
  for (const [i, record] of sample.entries()) records.add(record, i + 1);
  records.settle();
  if (records.plan === undefined) return;
  const { paths, meetings } = records.plan;
  const { source, targets, time, end = [], state, hasTail } = meetings.columns;
  const used = hasTail
    ? [...paths.keys()]
    : [source, ...targets, ...time, ...end, ...(state === undefined ? [] : [state])];
  const names = [...new Set(used.map((column) => paths[column][0]))];
  const types = names.flatMap((name) => file.types.get(name) ?? []);
  const isPlain = meetings.isPairwise && used.length === 3 && types.length === 3;
  const plain = isPlain ? new PlainRows(types, meetings, reading, collector) : undefined;

  reading.options.onProgress?.(reading.counts.rows);
  for await (const batch of file.batches(names, sample.length, file.rows)) {
    const [us, vs, ts] = batch.values;
    for (let i = 0; i < batch.length; i++) {
      const row = batch.firstRow + i + 1;
      if (!plain?.read(us[i], vs[i], ts[i], row)) records.add(file.record(names, batch, i), row);
    }
    reading.options.onProgress?.(reading.counts.rows);
  }
  records.finish();
}

/** Reads a source, a target and a time as they are stored, with no record and mostly no text. */
class PlainRows {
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
    this.sources = new VertexCache(source, "source", meetings);
    this.targets = new VertexCache(target, "target", meetings);
    this.type = time;
    if (time.exponent !== undefined) this.exponent = time.isLocal && zone !== undefined ? undefined : time.exponent;
    else if (kind === "number" && time.isInteger) this.exponent = 0;
  }

  /** False for a row that has to go the general way. */
  read(source: unknown, target: unknown, when: unknown, row: number): boolean {
    if (when === null || when === undefined || !(this.takeWhole(when) || this.scan(when))) return false;
    const u = this.sources.number(source, row);
    const v = u < 0 ? u : this.targets.number(target, row);
    if (v < 0) return false;
    this.reading.counts.rows++;
    this.collector.sink.addScanned(u, v, this.time);
    return true;
  }

  private takeWhole(value: unknown): boolean {
    const { time, exponent } = this;
    if (exponent === undefined || (typeof value !== "bigint" && typeof value !== "number")) return false;
    const rough = Number(value);
    time.exponent = exponent;
    time.high = 0;
    time.low = rough;
    if (Number.isSafeInteger(rough))
      return exponent !== -3 || (rough >= 1000 * DATE_RANGE[0] && rough <= 1000 * DATE_RANGE[1]);
    if (typeof value !== "bigint" || (exponent !== 0 && exponent !== -9)) return false;
    time.high = Number(value / 1_000_000_000_000_000n);
    time.low = Number(value % 1_000_000_000_000_000n);
    return true;
  }

  private scan(value: unknown): boolean {
    const { bytes } = this;
    const text = String(this.type.spell(value));
    if (text.length > bytes.length) return false;
    for (let i = 0; i < text.length; i++) bytes[i] = Math.min(255, text.charCodeAt(i));
    return this.time.scan(bytes, 0, text.length, this.collector.times);
  }
}

/** The vertex of each stored value, so that a name is looked at only once. */
class VertexCache {
  /** The vertex plus 1, by the id's value. Only the pages that are written to take memory. */
  private readonly direct = new Int32Array(DIRECT_LIMIT);
  private readonly others = new Map<unknown, number>();

  constructor(
    private readonly type: ColumnType,
    private readonly side: Side,
    private readonly meetings: Meetings,
  ) {}

  number(value: unknown, row: number): number {
    const id = typeof value === "bigint" ? Number(value) : value;
    const isDirect = typeof id === "number" && (id & (DIRECT_LIMIT - 1)) === id;
    const known = isDirect ? this.direct[id] - 1 : (this.others.get(value) ?? NO_VERTEX);
    if (known >= 0) return known;
    if (typeof value === "object" || value === undefined || Number.isNaN(value)) return NO_VERTEX;
    const vertex = this.meetings.vertexOf(String(this.type.spell(value)), this.side, row);
    if (isDirect) this.direct[id] = vertex + 1;
    else if (vertex >= 0) this.others.set(value, vertex);
    return vertex;
  }
}

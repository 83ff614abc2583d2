import {
  type Compressors,
  type FileMetaData,
  type ParquetParsers,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
} from "hyparquet";
import { decodeCell } from "../bytes/decode-cell.js";
import type { Ranges } from "../bytes/ranges.js";
import { LIMITS, mebibytes } from "../limits.js";
import { ReadError } from "../read-error.js";
import { messageOf, type Reading } from "../reading.js";
import type { Fields } from "../records/record-reader.js";
import { DAY } from "../time/calendar.js";
import { type ColumnType, takeOver, timestampText } from "./column-type.js";

/** Neighbouring rows, as the values that each column stores for them. */
export interface Batch {
  /** Counted from 0. */
  readonly firstRow: number;
  readonly length: number;
  readonly values: readonly ArrayLike<unknown>[];
}

/** A larger row group is decoded in parts, where its columns allow that. */
const PART_ROWS = 1 << 20;
/** For the fields inside lists and groups, and for INT96. */
const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (count) => timestampText(count, -3),
  timestampFromMicroseconds: (count) => timestampText(count, -6),
  timestampFromNanoseconds: (count) => timestampText(count, -9),
  dateFromDays: (days) => timestampText(BigInt(days * DAY), 0).split("T")[0],
  stringFromBytes: (bytes) => bytes && decodeCell(bytes, 0, bytes.length),
};

/** A Parquet file, of which only the columns that are asked for are decoded, a row group at a time. */
export class ParquetFile {
  readonly rows: number;
  /** By the name of each outermost column, in their order; undefined for a list or a group. */
  readonly types = new Map<string, ColumnType | undefined>();
  private unpacked = 0;

  private constructor(
    private readonly file: Ranges,
    private readonly metadata: FileMetaData,
    private readonly compressors: Compressors,
    private readonly reading: Reading,
  ) {
    this.rows = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    for (const { element, children } of parquetSchema(metadata).children) {
      const isFlat = children.length === 0 && element.repetition_type !== "REPEATED";
      this.types.set(element.name, isFlat ? takeOver(element) : undefined);
    }
    const past = this.rows > LIMITS.lines ? "lines" : this.types.size > LIMITS.columns ? "columns" : undefined;
    if (past !== undefined) {
      throw reading.error(
        `the file has more than the limit of ${LIMITS[past].toLocaleString("en")} ${past.replace("lines", "rows")}.`,
      );
    }
  }

  static open(ranges: Ranges, reading: Reading): Promise<ParquetFile> {
    const { byteLength } = ranges;
    const slice = async (start: number, end = byteLength): Promise<ArrayBuffer> => {
      if (!(start >= 0 && start <= end && end <= byteLength)) throw new Error("a part of it lies outside the file");
      requireSize(end - start, reading);
      return ranges.slice(start, end);
    };
    return guarded(reading, async () => {
      const file = { byteLength, slice };
      const metadata = await parquetMetadataAsync(file, { geoparquet: false });
      const { compressors } = await import("hyparquet-compressors");
      const limited = Object.entries(compressors).map(([codec, unpack]) => [
        codec,
        (input: Uint8Array, length: number): Uint8Array => {
          requireSize(length, reading);
          return unpack(input, length);
        },
      ]);
      return new ParquetFile(file, metadata, Object.fromEntries(limited), reading);
    });
  }

  /** The first rows, with all their columns. */
  async records(count: number): Promise<Fields[]> {
    const names = [...this.types.keys()];
    const records: Fields[] = [];
    for await (const batch of this.batches(names, 0, count)) {
      for (let i = 0; i < batch.length; i++) records.push(this.record(names, batch, i));
    }
    return records;
  }

  record(names: readonly string[], { values }: Batch, i: number): Fields {
    const spell = (name: string, value: unknown): unknown => {
      if (value === null || value === undefined || Number.isNaN(value)) return null;
      const spelled = this.types.get(name)?.spell(value) ?? value;
      return spelled instanceof Uint8Array ? decodeCell(spelled, 0, spelled.length) : spelled;
    };
    try {
      return Object.fromEntries(names.map((name, column) => [name, spell(name, values[column][i])]));
    } catch (error) {
      throw damaged(error, this.reading);
    }
  }

  async *batches(names: readonly string[], from: number, to: number): AsyncGenerator<Batch> {
    const { reading } = this;
    const step = names.every((name) => this.types.get(name) !== undefined) ? PART_ROWS : Infinity;
    let groupStart = 0;
    for (const group of this.metadata.row_groups) {
      const groupEnd = groupStart + Number(group.num_rows);
      for (let start = Math.max(from, groupStart); start < Math.min(to, groupEnd); start += step) {
        reading.options.signal?.throwIfAborted();
        const chunks = group.columns.flatMap(({ meta_data }) =>
          meta_data && names.includes(meta_data.path_in_schema[0]) ? meta_data : [],
        );
        const size = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
        requireSize(size, reading);
        if (start === groupStart) this.unpacked += size;
        if (this.unpacked > LIMITS.unpackedBytes) {
          throw reading.error(`the file is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GiB unpacked.`);
        }
        yield* await guarded(reading, () => this.decode(names, start, Math.min(to, groupEnd, start + step)));
      }
      groupStart = groupEnd;
    }
  }

  /** Each column comes in pages of its own lengths. A batch ends where any of them does. */
  private async decode(names: readonly string[], rowStart: number, rowEnd: number): Promise<Batch[]> {
    const { file, metadata, compressors } = this;
    const pages = new Map(
      names.map((name) => [
        name,
        [] as {
          start: number;
          end: number;
          data: ArrayLike<unknown> & { slice(a: number, b: number): ArrayLike<unknown> };
        }[],
      ]),
    );
    await parquetRead({
      ...{ file, metadata, compressors, columns: [...names], rowStart, rowEnd, parsers: PARSERS, utf8: false },
      onChunk: (page) =>
        pages.get(page.columnName)?.push({ start: page.rowStart, end: page.rowEnd, data: page.columnData }),
    });
    const batches: Batch[] = [];
    for (let row = rowStart; row < rowEnd; ) {
      const current = [...pages].map(([name, all]) => {
        const page = all.find(({ start, end }) => start <= row && row < end);
        if (page === undefined) throw new Error(`column ${name} lacks row ${row + 1}`);
        return page;
      });
      const end = current.reduce((least, page) => Math.min(least, page.end), rowEnd);
      const values = current.map(({ start, data }) => (start === row ? data : data.slice(row - start, end - start)));
      batches.push({ firstRow: row, length: end - row, values });
      row = end;
    }
    return batches;
  }
}

function requireSize(bytes: number, reading: Reading): void {
  if (bytes <= LIMITS.heldBytes) return;
  throw reading.error(
    `a row group is larger than the limit of ${mebibytes(LIMITS.heldBytes)}. Write smaller row groups.`,
  );
}

async function guarded<T>(reading: Reading, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (error) {
    throw error instanceof ReadError ? error : damaged(error, reading);
  }
}

function damaged(error: unknown, reading: Reading): Error {
  // A failure inside the library says nothing that a user could act on.
  const detail =
    error instanceof TypeError || error instanceof RangeError ? "" : messageOf(error).replace(/^parquet /, "");
  const cause = /^$|undefined/.test(detail) ? "" : ` (${detail})`;
  return reading.error(`the Parquet file is damaged, cut short or of an unusual kind${cause}. Write it again.`);
}

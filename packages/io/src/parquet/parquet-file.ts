import {
  type ColumnData,
  type Compressors,
  type FileMetaData,
  type ParquetParsers,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type RowGroup,
  type SchemaTree,
} from "hyparquet";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decodeCell } from "../bytes/decode-cell.js";
import type { Fields } from "../bytes/parse-json.js";
import type { Ranges } from "../bytes/ranges.js";
import { LIMITS, mebibytes } from "../reading/limits.js";
import { ReadError } from "../reading/read-error.js";
import { messageOf, type Reading } from "../reading/reading.js";
import { DAY } from "../time/calendar.js";
import { type ColumnType, takeOver, timestampText } from "./column-type.js";
import { flatPages, type Page, valueAt } from "./flat-pages.js";

/** Neighbouring rows. For each column, the page that holds them, and their place in it. */
export interface Batch {
  /** Counted from 0. */
  readonly firstRow: number;
  readonly length: number;
  readonly pages: readonly Page[];
  readonly offsets: readonly number[];
}

/** For the fields inside lists and groups, and for INT96. */
const PARSERS: ParquetParsers = {
  ...DEFAULT_PARSERS,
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
  private readonly schema: SchemaTree;
  private unpacked = 0;

  private constructor(
    private readonly file: Ranges,
    private readonly metadata: FileMetaData,
    private readonly compressors: Compressors,
    private readonly reading: Reading,
  ) {
    this.rows = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    this.schema = parquetSchema(metadata);
    for (const { element, children } of this.schema.children) {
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

  record(names: readonly string[], { pages, offsets }: Batch, i: number): Fields {
    const spell = (name: string, value: unknown): unknown => {
      if (value === null || value === undefined || Number.isNaN(value)) return null;
      const spelled = this.types.get(name)?.spell(value) ?? value;
      return spelled instanceof Uint8Array ? decodeCell(spelled, 0, spelled.length) : spelled;
    };
    try {
      return Object.fromEntries(
        names.map((name, column) => [name, spell(name, valueAt(pages[column], offsets[column] + i))]),
      );
    } catch (error) {
      throw damaged(error, this.reading);
    }
  }

  /** Each column comes in pages of its own lengths, and a batch ends where any of them does. */
  async *batches(names: readonly string[], from: number, to: number): AsyncGenerator<Batch> {
    const { reading } = this;
    let groupEnd = 0;
    for (const group of this.metadata.row_groups) {
      const groupStart = groupEnd;
      groupEnd += Number(group.num_rows);
      const end = Math.min(to, groupEnd);
      if (end <= Math.max(from, groupStart)) continue;
      const columns: Iterator<Page>[] = [];
      for (const name of names) columns.push(await guarded(reading, () => this.pagesOf(name, group, groupStart, end)));
      const pages: Page[] = names.map(() => ({ length: 0, values: [] }));
      const starts = names.map(() => groupStart);
      for (let row = Math.max(from, groupStart); row < end; ) {
        reading.options.signal?.throwIfAborted();
        await guarded(reading, async () => {
          for (const [i, column] of columns.entries()) {
            while (starts[i] + pages[i].length <= row) {
              const { done, value } = column.next();
              if (done) throw new Error(`column ${names[i]} lacks row ${row + 1}`);
              [starts[i], pages[i]] = [starts[i] + pages[i].length, value];
            }
          }
        });
        const stop = pages.reduce((least, page, i) => Math.min(least, starts[i] + page.length), end);
        yield { firstRow: row, length: stop - row, pages, offsets: starts.map((start) => row - start) };
        row = stop;
      }
    }
  }

  private async pagesOf(name: string, group: RowGroup, rowStart: number, rowEnd: number): Promise<Iterator<Page>> {
    const { file, metadata, compressors, schema, reading } = this;
    const chunks = group.columns.flatMap(({ meta_data }) => (meta_data?.path_in_schema[0] === name ? meta_data : []));
    const size = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
    requireSize(size, reading);
    this.unpacked += size;
    if (this.unpacked > LIMITS.unpackedBytes) {
      throw reading.error(`the file is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GiB unpacked.`);
    }
    const options = { compressors, parsers: PARSERS, utf8: false };
    const column = schema.children.find(({ element }) => element.name === name);
    if (column === undefined || this.types.get(name) === undefined) {
      const pages: Page[] = [];
      const onChunk = ({ columnData }: ColumnData): number =>
        pages.push({ length: columnData.length, values: columnData });
      await parquetRead({ ...options, file, metadata, columns: [name], rowStart, rowEnd, onChunk });
      return pages.values();
    }
    const [{ type, codec, dictionary_page_offset, data_page_offset, total_compressed_size }] = chunks;
    const start = Number(dictionary_page_offset || data_page_offset);
    const buffer = await file.slice(start, start + Number(total_compressed_size));
    const { element, path } = column;
    return flatPages(buffer, { ...options, type, codec, element, pathInSchema: path, schemaPath: [schema, column] });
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

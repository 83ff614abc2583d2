import { TcoverError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { type Compressors, type FileMetaData, parquetMetadataAsync, parquetSchema, type RowGroup } from "hyparquet";
import { type Fields, isFields } from "../bytes/parse-json.js";
import type { Ranges } from "../bytes/ranges.js";
import { LIMITS } from "../reading/limits.js";
import { messageOf, type Reading } from "../reading/reading.js";
import { arrowDurations } from "./arrow-durations.js";
import { ColumnCursor } from "./column-cursor.js";
import { type Leaf, leavesOf } from "./leaves.js";
import { pagesOf } from "./pages.js";

/** Some columns of one row group, and its rows, counted from 0. */
export interface Group {
  readonly cursors: readonly ColumnCursor[];
  readonly start: number;
  readonly end: number;
}

/** A Parquet file. The library reads its footer; of its columns, those that are asked for are decoded. */
export class ParquetFile {
  readonly rows: number;
  readonly leaves: readonly Leaf[];
  private unpacked = 0;

  private constructor(
    private readonly file: Ranges,
    private readonly metadata: FileMetaData,
    private readonly compressors: Compressors,
    private readonly reading: Reading,
  ) {
    this.rows = Number(metadata.num_rows);
    this.leaves = leavesOf(parquetSchema(metadata), arrowDurations(metadata.key_value_metadata));
    const agrees = ({ columns, num_rows }: RowGroup): boolean =>
      num_rows >= 0 &&
      this.leaves.every(({ index, lists, element }) => {
        const { num_values = -1, path_in_schema = [] } = columns[index]?.meta_data ?? {};
        return path_in_schema.at(-1) === element.name && (lists > 0 ? num_values >= num_rows : num_values === num_rows);
      });
    const { row_groups: groups } = metadata;
    if (!groups.every(agrees) || groups.reduce((sum, group) => sum + Number(group.num_rows), 0) !== this.rows) {
      throw new Error("its footer disagrees with itself on rows or columns");
    }
    reading.limitCount(this.rows, LIMITS.lines, "rows");
    reading.limitCount(this.leaves.length, LIMITS.columns, "columns");
  }

  /** Opens the file for a task. Whatever goes wrong in decoding is damage. */
  static async with<T>(ranges: Ranges, reading: Reading, task: (file: ParquetFile) => Promise<T>): Promise<T> {
    const { byteLength } = ranges;
    const slice = async (start: number, end = byteLength): Promise<ArrayBuffer> => {
      if (!(start >= 0 && start <= end && end <= byteLength)) throw new Error("a part of it lies outside the file");
      reading.limitBytes(end - start, LIMITS.heldBytes, "a row group is larger", undefined, "Write smaller row groups");
      return ranges.slice(start, end);
    };
    const { compressors } = await import("hyparquet-compressors");
    try {
      const metadata = await parquetMetadataAsync({ byteLength, slice }, { geoparquet: false });
      return await task(new ParquetFile({ byteLength, slice }, metadata, compressors, reading));
    } catch (error) {
      throw error instanceof TcoverError || reading.options.signal?.aborted ? error : damaged(error, reading);
    }
  }

  /** The first rows, a column at a time. `onFault` may let a column be damaged, which then gives nothing more. */
  async records(count: number, onFault?: (leaf: Leaf, error: unknown) => void): Promise<Fields[]> {
    const records: Record<string, unknown>[] = [];
    for (const leaf of this.leaves) {
      try {
        for await (const { cursors, start, end } of this.groups([leaf])) {
          for (let row = start; row < Math.min(end, count); row++) {
            records[row] ??= Object.create(null);
            cursors[0].fill(records[row], row + 1);
          }
          if (end > count) break;
        }
      } catch (error) {
        if (onFault === undefined) throw error;
        onFault(leaf, error);
      }
    }
    return records.map((record) => withMaps(record, this.leaves));
  }

  /** Each group must be read to its end before the next is asked for. */
  async *groups(leaves: readonly Leaf[]): AsyncGenerator<Group> {
    let end = 0;
    for (const group of this.metadata.row_groups) {
      const start = end;
      end += Number(group.num_rows);
      const cursors: ColumnCursor[] = [];
      for (const leaf of start < end ? leaves : []) cursors.push(await this.cursorOf(leaf, group));
      yield { cursors, start, end };
      const long = cursors.find((cursor) => cursor.hasSlot());
      if (long !== undefined) throw new Error(`column ${quote(long.leaf.path.join("."))} has more rows than its group`);
    }
  }

  private async cursorOf(leaf: Leaf, { columns }: RowGroup): Promise<ColumnCursor> {
    const { reading } = this;
    const chunk = columns[leaf.index].meta_data as NonNullable<RowGroup["columns"][number]["meta_data"]>;
    reading.options.signal?.throwIfAborted();
    this.unpacked += Number(chunk.total_uncompressed_size);
    reading.limitBytes(this.unpacked, LIMITS.unpackedBytes, "the file unpacks to more");
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const bytes = new Uint8Array(await this.file.slice(start, start + Number(chunk.total_compressed_size)));
    return new ColumnCursor(leaf, pagesOf(bytes, chunk, leaf, this.compressors), reading);
  }
}

/** A map is stored as a list of keys with values, and is read as an object. */
export function withMaps(record: Record<string, unknown>, leaves: readonly Leaf[]): Fields {
  for (const { path, isInMap } of leaves) {
    if (!isInMap) continue;
    const parent = path.slice(0, -1).reduce<unknown>((node, key) => (isFields(node) ? node[key] : undefined), record);
    const entries = isFields(parent) && parent[path[path.length - 1]];
    if (!Array.isArray(entries)) continue;
    const map = Object.fromEntries(entries.map((entry) => Object.values(entry ?? {})));
    (parent as Record<string, unknown>)[path[path.length - 1]] = map;
  }
  return record;
}

function damaged(error: unknown, reading: Reading): Error {
  // A failure inside a library says nothing that a user could act on.
  const detail = error instanceof Error && error.name === "Error" ? messageOf(error).replace(/^parquet /, "") : "";
  const cause = /^$|undefined/.test(detail) ? "" : ` (${detail})`;
  return reading.error(`the Parquet file is damaged, cut short or of an unusual kind${cause}. Write it again.`);
}

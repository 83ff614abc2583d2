import { decodeCell } from "../bytes/decode-cell.js";
import type { Ranges } from "../bytes/ranges.js";
import type { Intake } from "../collect/intake.js";
import { RecordReader, SAMPLE_CELLS, SAMPLE_RECORDS } from "../records/record-reader.js";
import type { Leaf } from "./leaves.js";
import { ParquetFile, withMaps } from "./parquet-file.js";
import { PlainRows } from "./plain-rows.js";

/** Between two reports of progress. */
const BATCH_ROWS = 1 << 16;
/** Enough to show whether one of several files is a log. */
const TRIAL_RECORDS = 200;

/** Reads the first rows as records, to choose the columns, and then decodes only those. */
export function readParquet(ranges: Ranges, intake: Intake): Promise<void> {
  const { reading } = intake;
  return ParquetFile.with(ranges, reading, async (file) => {
    // Where the columns are given, no other has a say, and its faults do no harm.
    const faults = new Map<Leaf, unknown>();
    const onFault = reading.options.columns === undefined ? undefined : faults.set.bind(faults);
    const count = Math.min(
      reading.isTrial ? TRIAL_RECORDS : SAMPLE_RECORDS,
      Math.ceil(SAMPLE_CELLS / file.leaves.length),
    );
    const sample = await file.records(count, onFault);
    const records = new RecordReader(intake);
    const partition = partitionOf(reading.layout.member);
    records.order = [...file.leaves.map(({ path }) => path[0]), ...Object.keys(partition)];
    if (sample.length === 0 && faults.size > 0) throw [...faults.values()][0];
    for (const [i, record] of sample.entries()) records.add({ ...partition, ...record }, i + 1);
    records.settle();
    reading.options.onProgress?.(reading.counts.rows);

    const leaves = file.leaves.filter(({ path }) => records.reads(path));
    for (const leaf of leaves) if (faults.has(leaf)) throw faults.get(leaf);
    if (sample.length === file.rows) return;
    const plain = records.plan && PlainRows.of(records.plan, leaves, intake);
    for await (const { cursors, start, end } of file.groups(leaves)) {
      for (let row = start, reported = start; row < end; row++) {
        if (plain !== undefined && row >= sample.length)
          row = plain.read(cursors, row, Math.min(end, row + BATCH_ROWS));
        if (row === end) break;
        const record = Object.assign(Object.create(null), partition);
        for (const cursor of cursors) cursor.fill(record, row + 1);
        if (row >= sample.length) records.add(withMaps(record, leaves), row + 1);
        if (row < reported + BATCH_ROWS) continue;
        reported = row;
        reading.pause();
      }
      reading.options.onProgress?.(reading.counts.rows);
    }
  });
}

/** Spark, pandas and DuckDB move the columns by which they split a table into its folders' names: `date=2024-03-06/`. */
function partitionOf(member = ""): Record<string, string> {
  const pairs = Array.from(member.matchAll(/(?<=^|\/)(\w+)=([^/]*)(?=\/)/g), ([, key, value]) => [
    key,
    value.replace(/^(?:__HIVE_DEFAULT_PARTITION__|NULL)$/, "").replace(/(?:%[\da-f]{2})+/gi, unescaped),
  ]);
  return Object.fromEntries(pairs);
}

function unescaped(escapes: string): string {
  const bytes = Uint8Array.from(escapes.split("%").slice(1), (digits) => Number.parseInt(digits, 16));
  return decodeCell(bytes, 0, bytes.length);
}

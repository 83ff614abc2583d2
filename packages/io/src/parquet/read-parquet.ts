import type { Ranges } from "../bytes/ranges.js";
import type { Intake } from "../collect/intake.js";
import { RecordReader, SAMPLE_RECORDS } from "../records/record-reader.js";
import { ParquetFile } from "./parquet-file.js";
import { PlainRows } from "./plain-rows.js";

/** Reads the first rows as records, to choose the columns, and then decodes only those. */
export async function readParquet(ranges: Ranges, intake: Intake): Promise<void> {
  const { reading, collector } = intake;
  const file = await ParquetFile.open(ranges, reading);
  const records = new RecordReader(intake);
  const sample = await file.records(SAMPLE_RECORDS);
  for (const [i, record] of sample.entries()) records.add(record, i + 1);
  records.settle();
  if (records.plan === undefined) return;
  const { paths, meetings } = records.plan;
  const { source, targets, time, end = [], state, hasTail } = meetings.columns;
  const { text = 0, weight = 0 } = reading.layout.chosen ?? {};
  const others = [state ?? -1, text - 1, weight - 1].filter((column) => column >= 0);
  const used = hasTail ? [...paths.keys()] : [source, ...targets, ...time, ...end, ...others];
  const names = [...new Set(used.map((column) => paths[column][0]))];
  const types = names.flatMap((name) => file.types.get(name) ?? []);
  const isPlain = meetings.isPairwise && used.length === 3 && types.length === 3;
  const plain = isPlain ? new PlainRows(types, meetings, reading, collector) : undefined;

  reading.options.onProgress?.(reading.counts.rows);
  for await (const batch of file.batches(names, sample.length, file.rows)) {
    for (let i = plain?.read(batch, 0) ?? 0; i < batch.length; i = plain?.read(batch, i + 1) ?? i + 1) {
      records.add(file.record(names, batch, i), batch.firstRow + i + 1);
    }
    reading.options.onProgress?.(reading.counts.rows);
  }
  records.settle();
}

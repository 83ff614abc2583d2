import { quote } from "@tc/model/internal";
import type { ByteStream } from "../bytes/byte-stream.js";
import type { Collector } from "../collect/collector.js";
import { TARGET_PREFIX } from "../collect/vertex-names.js";
import { chooseColumns, whenOf } from "../columns/choose-columns.js";
import type { Reading } from "../reading.js";
import { RowReader } from "./row-reader.js";
import { RowScanner } from "./row-scanner.js";
import { isMarked } from "./sample.js";
import { findShape, type TableShape } from "./table-shape.js";

const KONECT = /^%\s*(sym|asym|bip)(?:\s+\w|\s*$)/;

/** Reads delimited text: finds its shape and its columns from a sample, then streams its rows to the collector. */
export async function readTable(stream: ByteStream, reading: Reading, collector: Collector): Promise<void> {
  const shape = findShape(wholeLines(await stream.peek(reading.previewBytes), reading), reading);
  const { names, sample, header } = shape;
  reading.layout.headerLine = header?.line;
  reading.counts.otherLines = shape.preamble.length;
  if (sample.length === 0 && header === undefined) {
    throw reading.error(shape.preamble.length === 0 ? "the file is empty." : "the file holds comments, but no rows.");
  }
  notePreamble(shape, reading);

  const firstLine = shape.preamble[0]?.text ?? "";
  const columns = chooseColumns(reading, {
    names,
    rows: sample,
    ignoresNames: shape.isHeaderDoubtful,
    isWeightThird: (KONECT.test(firstLine) && /\w\s+\w/.test(firstLine)) || /^%+MatrixMarket/i.test(firstLine),
  });
  collector.hasLengths = columns.isEndALength;
  collector.prime(sample.map((cells) => whenOf({ ...columns, end: undefined }, (column) => cells[column] ?? "")));

  const isBipartite = reading.options.bipartite ?? KONECT.exec(firstLine)?.[1] === "bip";
  if (isBipartite) {
    const sentence = `Sources and targets are numbered apart, so the names of targets begin with "${TARGET_PREFIX}".`;
    reading.note("bipartite", `${sentence} Pass --no-bipartite if they are not.`);
  }
  const scanner = new RowScanner(shape.delimiter, reading);
  const reader = new RowReader(scanner, { shape, columns, isBipartite }, reading, collector);
  for await (const block of stream.blocks()) {
    scanner.feed(block);
    reader.readRows();
    reading.options.signal?.throwIfAborted();
    reading.options.onProgress?.(reading.counts.rows);
  }
  scanner.feed(new Uint8Array(0), true);
  reader.readRows();
}

/** Without the line that the preview cuts in two. */
function wholeLines(bytes: Uint8Array, { previewBytes }: Reading): Uint8Array {
  if (bytes.length < previewBytes) return bytes;
  const end = bytes.findLastIndex((byte) => byte === 10 || byte === 13);
  return end < 0 ? bytes : bytes.subarray(0, end + 1);
}

function notePreamble({ preamble, sample, header, delimiter }: TableShape, reading: Reading): void {
  const title = preamble.find(({ text, isRemark }) => !isRemark && !isMarked(text));
  if (title !== undefined)
    reading.note("title", `Line ${title.line}, ${quote(title.text)}, was skipped as no row of data.`);
  if (
    header === undefined &&
    reading.options.header === undefined &&
    delimiter === 44 &&
    sample[0].join() === "0,1,2"
  ) {
    reading.note("counted off", 'The first row, "0,1,2", was read as data. Pass --header if it names the columns.');
  }
}

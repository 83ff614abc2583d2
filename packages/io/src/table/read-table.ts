import { quote } from "@tc/model/internal";
import type { ByteStream } from "../bytes/byte-stream.js";
import type { Intake } from "../collect/intake.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { postRows } from "./post-rows.js";
import { RowReader } from "./row-reader.js";
import { RowScanner } from "./row-scanner.js";
import { isMarked } from "./sample.js";
import { findShape, type TableShape } from "./table-shape.js";

const KONECT = /^%\s*(sym|asym|bip)(?:\s+\w|\s*$)/;

/** Reads delimited text: finds its shape and its columns from a sample, then streams its rows to the collector. */
export async function readTable(stream: ByteStream, intake: Intake): Promise<void> {
  const { reading, collector } = intake;
  const shape = findShape(await wholeLines(stream, reading), reading);
  const { names, sample, header } = shape;
  reading.layout.headerLine = header?.line;
  reading.counts.otherLines += shape.preamble.length;
  reading.limitCount(shape.preamble.length, LIMITS.topComments, "comment lines above its first row");
  if (sample.length === 0 && header === undefined) throw await emptiness(stream, shape, reading);
  notePreamble(shape, reading);

  const firstLine = shape.preamble[0]?.text ?? "";
  const isWeightThird = (KONECT.test(firstLine) && /\w\s+\w/.test(firstLine)) || /^%+MatrixMarket/i.test(firstLine);
  const isBipartite = KONECT.exec(firstLine)?.[1] === "bip";
  const hints = { ignoresNames: shape.isHeaderDoubtful, isWeightThird, isBipartite };
  const scanner = new RowScanner(shape.delimiter, reading);
  const reader =
    postRows(scanner, shape, intake) ??
    new RowReader(scanner, { shape, meetings: intake.rows({ names, rows: sample, ...hints }) }, reading, collector);
  for await (const block of stream.blocks()) {
    scanner.feed(block);
    reader.readRows();
    reading.pause();
  }
  scanner.feed(new Uint8Array(0), true);
  reader.readRows();
  if (reading.layout.files === undefined) noteCounts(shape, reading, collector.sink.builder.keys.length);
}

/** A first line such as `n m T` reads as an edge, and only the numbers of rows and vertices can give it away. */
function noteCounts({ header, sample, firstDataLine }: TableShape, reading: Reading, vertices: number): void {
  const others = reading.counts.rows - 1;
  if (header !== undefined || reading.options.header === false || !sample[0].every((cell) => /^\d+$/.test(cell)))
    return;
  const counts = sample[0].map(Number);
  const at = counts.indexOf(others);
  if (others < 3 || at < 0 || !counts.some((count, i) => i !== at && i < 2 && count >= vertices - 2)) return;
  const sentence = `Line ${firstDataLine}, ${quote(sample[0].join(" "))}, was read as an interaction, but may hold the counts of vertices and rows.`;
  reading.note("counts", `${sentence} Pass --header to skip it.`);
}

/** Says why the top of a table shows no row. */
async function emptiness(stream: ByteStream, { preamble }: TableShape, reading: Reading): Promise<Error> {
  const bytes = await stream.peek(reading.previewBytes + 1);
  reading.limitBytes(bytes.length, reading.previewBytes, "what stands above the first row is longer");
  return reading.error(preamble.length === 0 ? "the file is empty." : "the file holds comments, but no rows.");
}

/** The top of the stream, up to a line end. A very long row there is taken whole, or far enough to pass its limit. */
async function wholeLines(stream: ByteStream, { previewBytes }: Reading): Promise<Uint8Array> {
  const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13;
  const bytes = await stream.peek(previewBytes);
  if (bytes.length < previewBytes) return bytes;
  const end = bytes.findLastIndex(isLineEnd) + 1;
  if (end > previewBytes / 2) return bytes.subarray(0, end);
  const more = await stream.peek(end + LIMITS.rowBytes + 1);
  const rest = more.subarray(previewBytes).findIndex(isLineEnd);
  return rest < 0 ? more : more.subarray(0, previewBytes + rest + 1);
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

import { LIMITS } from "../limits.js";
import type { Reading } from "../reading.js";
import { ByteStream, chunksOf, latin1, type Source } from "./byte-stream.js";
import { findEncoding, transcode } from "./encoding.js";

const SIGNATURE_BYTES = 512;
const FOREIGN: readonly (readonly [offset: number, signature: string, what: string])[] = [
  [4, "1AY&SY", "bzip2. Unpack it first, or pipe it in: bzcat FILE | tcover solve -"],
  [0, "\xfd7zXZ", "xz. Unpack it first, or pipe it in: xzcat FILE | tcover solve -"],
  [0, "\x28\xb5\x2f\xfd", "Zstandard. Unpack it first, or pipe it in: zstdcat FILE | tcover solve -"],
  [0, "7z\xbc\xaf", "a 7z archive. Unpack it first"],
  [0, "Rar!\x1a", "a RAR archive. Unpack it first"],
  [257, "ustar\0", "a tar archive. Unpack it first"],
  [257, "ustar  \0", "a tar archive. Unpack it first"],
  [0, "\xd0\xcf\x11\xe0", "an Excel workbook. Save the sheet as CSV"],
  [0, "PAR1\x15", "a Parquet file. Save the table as CSV"],
  [0, "SQLite format 3\0", "an SQLite database. Export the table as CSV"],
  [0, "\xff\xfe\0\0", "UTF-32 text. Save it as UTF-8"],
];

/** Unpacks and decodes a source, lets `read` consume it, and releases it whatever happens. */
export async function openText<T>(
  source: Source,
  reading: Reading,
  read: (text: ByteStream) => Promise<T>,
): Promise<T> {
  const layers: ByteStream[] = [];
  const open = (chunks: AsyncIterable<Uint8Array>): ByteStream =>
    layers[layers.push(new ByteStream(watched(chunks, reading))) - 1];
  try {
    let stream = open(chunksOf(source));
    for (let inner = await unpacked(stream, reading); inner !== undefined; inner = await unpacked(stream, reading)) {
      stream = open(inner);
    }
    const encoding = typeof source === "string" ? "utf-8" : await findEncoding(stream, reading);
    reading.layout.encoding = encoding;
    if (encoding !== "utf-8") stream = open(transcode(stream, encoding, reading));
    while (latin1(await stream.peek(3)) === "\xef\xbb\xbf") stream.skip(3);
    return await read(stream);
  } finally {
    for (const layer of layers.reverse()) await layer.close();
  }
}

/** What is inside a gzip or a zip; undefined for a file that is not packed. */
async function unpacked(stream: ByteStream, reading: Reading): Promise<AsyncIterable<Uint8Array> | undefined> {
  const head = latin1(await stream.peek(SIGNATURE_BYTES));
  for (const [offset, signature, what] of FOREIGN) {
    if (head.startsWith(signature, offset)) throw reading.error(`this is ${what}.`);
  }
  const isGzip = head.startsWith("\x1f\x8b");
  if (!isGzip && !head.startsWith("PK\x03\x04") && !head.startsWith("PK\x05\x06")) return undefined;
  if (reading.layout.packing.push(isGzip ? "gzip" : "zip") > LIMITS.packings) {
    throw reading.error(`the file is packed more than ${LIMITS.packings} times over. Unpack it first.`);
  }
  return isGzip
    ? (await import("./gunzip.js")).gunzip(stream, reading)
    : (await import("./unzip.js")).unzip(stream, reading);
}

async function* watched(chunks: AsyncIterable<Uint8Array>, reading: Reading): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    reading.options.signal?.throwIfAborted();
    size += chunk.length;
    if (size > LIMITS.unpackedBytes) {
      throw reading.error(`the file is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GiB unpacked.`);
    }
    yield chunk;
  }
}

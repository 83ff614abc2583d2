import { quote } from "@tc/model/internal";
import { LIMITS } from "../limits.js";
import type { Reading } from "../reading.js";
import { chooseMember, type Member, type Sieve } from "./archive.js";
import { ByteStream, chunksOf, latin1, type Source } from "./byte-stream.js";
import { findEncoding, transcode } from "./encoding.js";
import { type Ranges, rangesOf } from "./ranges.js";

export interface Opening<T> {
  /** Takes the place of `read` for Parquet, which is no text. */
  readParquet?(file: Ranges): Promise<T>;
  readonly sieve?: Sieve;
  /** Is told of the members beside the one that is read. */
  onOthers?(members: readonly Member[]): void;
}

const SIGNATURE_BYTES = 512;
const PARQUET = "PAR1\x15";
const FOREIGN: readonly (readonly [offset: number, signature: string, what: string])[] = [
  [4, "1AY&SY", "bzip2. Unpack it first, or pipe it in: bzcat FILE | tcover solve -"],
  [0, "\xfd7zXZ", "xz. Unpack it first, or pipe it in: xzcat FILE | tcover solve -"],
  [0, "\x28\xb5\x2f\xfd", "Zstandard. Unpack it first, or pipe it in: zstdcat FILE | tcover solve -"],
  [0, "7z\xbc\xaf", "a 7z archive. Unpack it first"],
  [0, "Rar!\x1a", "a RAR archive. Unpack it first"],
  [0, "\xd0\xcf\x11\xe0", "an old Excel workbook (xls), or one with a password. Save it as xlsx or CSV, with none"],
  [0, "ARROW1", "an Arrow or Feather file. Save the table as Parquet or CSV"],
  [0, "\x89HDF", "an HDF5 file. Save the table as Parquet or CSV"],
  [0, "\x93NUMPY", "a numpy array. Save it with savetxt"],
  [0, "\x80\x04\x95", "a Python pickle. Save the table as Parquet or CSV"],
  [0, "\x80\x05\x95", "a Python pickle. Save the table as Parquet or CSV"],
  [0, "X\n\0\0\0", "an R data file. Save the table with write.csv"],
  [0, "RDX3\nX\n", "an R data file. Save the table with write.csv"],
  [0, "MATLAB 5.0", "a MATLAB file. Save the table as CSV"],
  [0, "%PDF-", "a PDF. Download the data file itself"],
  [0, "SQLite format 3\0", "an SQLite database. Export the table as CSV"],
  [0, "\xff\xfe\0\0", "UTF-32 text. Save it as UTF-8"],
];

/** Unpacks and decodes a source, lets `read` consume it, and releases it whatever happens. */
export async function openText<T>(
  source: Source | Member,
  reading: Reading,
  read: (text: ByteStream) => Promise<T>,
  { sieve, onOthers, readParquet }: Opening<T> = {},
): Promise<T> {
  const { layout } = reading;
  const layers: ByteStream[] = [];
  const open = (chunks: AsyncIterable<Uint8Array>): ByteStream =>
    layers[layers.push(new ByteStream(watched(chunks, reading))) - 1];
  const openMember = (member: Member): ByteStream => {
    layout.member = layout.member === undefined ? member.name : `${layout.member}/${member.name}`;
    if (member.isSheet) layout.storage = "xlsx";
    return open(member.open(reading));
  };
  try {
    let stream = isMember(source) ? openMember(source) : open(chunksOf(source));
    while (layout.storage === undefined) {
      const packing = packingOf(latin1(await stream.peek(SIGNATURE_BYTES)), reading);
      if (packing === undefined) break;
      if (layout.packing.push(packing) > LIMITS.packings) {
        throw reading.error(`the file is packed more than the limit of ${LIMITS.packings} times. Unpack it first.`);
      }
      if (packing === "gzip") stream = open((await import("./gunzip.js")).gunzip(stream, reading));
      else {
        const list = packing === "zip" ? (await import("./unzip.js")).unzip : (await import("./untar.js")).untar;
        const archive = await list(stream, reading);
        if (archive.kind === "workbook") layout.packing.pop();
        const member = await chooseMember(archive, reading, sieve);
        onOthers?.(archive.members.filter((other) => other !== member && !other.isHidden));
        stream = openMember(member);
      }
    }
    if (reading.wantedMember !== undefined) {
      const found = layout.member === undefined ? "this is no archive or workbook" : "this is the only file";
      throw reading.error(`--member ${quote(reading.wantedMember)} names nothing: ${found}.`, { option: "member" });
    }
    if (layout.storage === undefined && latin1(await stream.peek(PARQUET.length)) === PARQUET) {
      if (readParquet === undefined) throw reading.error("this is a Parquet file. Save the table as CSV.");
      layout.storage = "parquet";
      return await readParquet(await rangesOf(layers.length === 1 ? source : undefined, stream, reading));
    }
    if (typeof source !== "string" && layout.storage === undefined) {
      layout.encoding = await findEncoding(stream, reading);
    }
    if (layout.encoding !== "utf-8") stream = open(transcode(stream, layout.encoding, reading));
    while (latin1(await stream.peek(3)) === "\xef\xbb\xbf") stream.skip(3);
    return await read(stream);
  } finally {
    for (const layer of layers.reverse()) await layer.close();
  }
}

function isMember(source: Source | Member): source is Member {
  return typeof source === "object" && source !== null && "open" in source && "name" in source;
}

function packingOf(head: string, reading: Reading): "gzip" | "zip" | "tar" | undefined {
  if (head.startsWith("ustar\0", 257) || head.startsWith("ustar  \0", 257)) return "tar";
  for (const [offset, signature, what] of FOREIGN) {
    if (head.startsWith(signature, offset)) throw reading.error(`this is ${what}.`);
  }
  if (head.startsWith("\x1f\x8b")) return "gzip";
  return head.startsWith("PK\x03\x04") || head.startsWith("PK\x05\x06") ? "zip" : undefined;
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

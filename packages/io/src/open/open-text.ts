import { quote } from "@tc/model/internal";
import { type Archive, chooseMember, type Member } from "../bytes/archive.js";
import { ByteStream, chunksOf, latin1, type Source } from "../bytes/byte-stream.js";
import { findEncoding, transcode } from "../bytes/encoding.js";
import { type Ranges, rangesOf } from "../bytes/ranges.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";

export type Input = Source | Member | Archive;

export interface Opening<T> {
  /** Takes the place of `read` for Parquet, which is no text. */
  readParquet?(file: Ranges): Promise<T>;
  /** The members to read, one after the other. By default there must be only one. */
  choose?(archive: Archive): Promise<readonly Member[]>;
}

const SIGNATURE_BYTES = 512;
/** A page follows the mark, or in a file with no rows the footer. Both begin alike. */
const PARQUET = "PAR1\x15";
const FOREIGN: readonly (readonly [offset: number, signature: string, what: string])[] = [
  [4, "1AY&SY", "bzip2. Unpack it first, or pipe it in: bzcat FILE | tcover -"],
  [0, "\xfd7zXZ", "xz. Unpack it first, or pipe it in: xzcat FILE | tcover -"],
  [0, "\x28\xb5\x2f\xfd", "Zstandard. Unpack it first, or pipe it in: zstd -dc --long=31 FILE | tcover -"],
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

/** Unpacks and decodes a source, lets `read` consume it or each of its files, and releases it whatever happens. */
export async function openText<T>(
  input: Input,
  reading: Reading,
  read: (text: ByteStream) => Promise<T>,
  opening: Opening<T> = {},
): Promise<T> {
  const { layout } = reading;
  const readMembers = async (archive: Archive): Promise<T> => {
    const members = await (opening.choose?.(archive) ?? chooseMember(archive, reading));
    const { member, packing, encoding } = layout;
    let result: T | undefined;
    for (const each of members) {
      Object.assign(layout, { member, packing: [...packing], encoding, format: "table" });
      layout.storage &&= undefined;
      result = await openText(each, reading, read, opening);
    }
    if (members.length > 1) layout.member = member;
    return result as T;
  };
  if (has(input, "members")) return readMembers(input);

  const layers: ByteStream[] = [];
  const open = (chunks: AsyncIterable<Uint8Array>): ByteStream =>
    layers[layers.push(new ByteStream(watched(chunks, reading))) - 1];
  if (has(input, "open")) {
    layout.member = layout.member === undefined ? input.name : `${layout.member}/${input.name}`;
    if (input.isSheet) layout.storage = "xlsx";
  }
  const source = has(input, "open") ? input.open(reading) : input;
  try {
    let stream = open(chunksOf(source));
    const ranges = (what: string): Promise<Ranges> =>
      rangesOf(layers.length === 1 ? source : undefined, stream, what, reading);
    while (layout.storage === undefined) {
      const packing = packingOf(latin1(await stream.peek(SIGNATURE_BYTES)), reading);
      if (packing === undefined) break;
      reading.limitCount(layout.packing.push(packing), LIMITS.packings, "layers of packing");
      if (packing === "tar") return await readMembers(await (await import("../bytes/untar.js")).untar(stream, reading));
      if (packing === "zip") return await readMembers(await zipOrWorkbook(await ranges("zip"), reading));
      stream = open((await import("../bytes/gunzip.js")).gunzip(stream, reading));
    }
    if (reading.wantedMember !== undefined) {
      const found = layout.member === undefined ? "this is no archive or workbook" : "this is the only file";
      throw reading.error(`--member ${quote(reading.wantedMember)} names nothing: ${found}.`, { option: "member" });
    }
    if (layout.storage === undefined && latin1(await stream.peek(PARQUET.length)) === PARQUET) {
      if (opening.readParquet === undefined) throw reading.error("this is a Parquet file. Save the table as CSV.");
      layout.storage = "parquet";
      return await opening.readParquet(await ranges("Parquet file"));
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

function has<Key extends "members" | "open">(input: Input, key: Key): input is Extract<Input, Record<Key, unknown>> {
  return typeof input === "object" && input !== null && key in input && ("name" in input || "kind" in input);
}

async function zipOrWorkbook(ranges: Ranges, reading: Reading): Promise<Archive> {
  const zip = await (await import("../bytes/unzip.js")).unzip(ranges, reading);
  if (!zip.members.some(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name))) return zip;
  reading.layout.packing.pop();
  const { sheetsOf } = await import("../workbook/sheets-of.js");
  return { kind: "workbook", members: await sheetsOf(zip.members, reading) };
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
    reading.limitBytes(size, LIMITS.unpackedBytes, "the file unpacks to more");
    yield chunk;
  }
}

import { quote } from "@tc/model/internal";
import { BlobReader, type FileEntry, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { LIMITS, mebibytes } from "../limits.js";
import { ReadError } from "../read-error.js";
import { messageOf, type Reading } from "../reading.js";
import { type ByteStream, chunksOf } from "./byte-stream.js";

/** What archives carry beside their data. */
const BYSTANDER = /(?:^|\/)(?:__MACOSX\/|\.|readme|licen[cs]e|citation|thumbs\.db)|\.(?:html?|md|pdf|png|jpg|bib)$/i;

/** The contents of the one data file in a zip. */
export async function* unzip(stream: ByteStream, reading: Reading): AsyncGenerator<Uint8Array> {
  const archive = new ZipReader(new BlobReader(await blobOf(stream, reading)), {
    useWebWorkers: false,
    checkSignature: true,
  });
  try {
    const files = (await archive.getEntries()).filter((entry): entry is FileEntry => !entry.directory);
    const entry = onlyTable(files, reading);
    let fail: (error: unknown) => void;
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
      start(controller): void {
        fail = (error): void => controller.error(error);
      },
    });
    const copied = entry.getData(writable);
    copied.catch((error: unknown) => fail(error));
    yield* chunksOf(readable);
    await copied;
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw reading.error(`the zip is damaged, cut short or of an unusual kind (${messageOf(error)}). Unpack it first.`);
  }
}

async function blobOf(stream: ByteStream, reading: Reading): Promise<Blob> {
  const parts: Blob[] = [];
  let size = 0;
  for await (const block of stream.blocks()) {
    size += block.length;
    if (size > LIMITS.zipBytes) {
      throw reading.error(`the zip is larger than the limit of ${mebibytes(LIMITS.zipBytes)}. Unpack it first.`);
    }
    parts.push(new Blob([block as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(parts);
}

function onlyTable(files: readonly FileEntry[], reading: Reading): FileEntry {
  if (files.some(({ filename }) => filename.startsWith("xl/") || filename === "content.xml")) {
    throw reading.error("this is a spreadsheet workbook (Excel or OpenDocument). Save the sheet as CSV.");
  }
  const tables = files.length === 1 ? files : files.filter(({ filename }) => !BYSTANDER.test(filename));
  if (tables.length === 0) throw reading.error("the zip holds no data file.");
  if (tables.length > 1) {
    const names = tables.slice(0, 5).map(({ filename }) => quote(filename));
    throw reading.error(`the zip holds ${tables.length} files (${names.join(", ")}). Unpack the one to read.`);
  }
  const [entry] = tables;
  if (entry.encrypted) throw reading.error("the zip needs a password. Unpack it first.");
  if (entry.uncompressedSize > LIMITS.unpackedBytes) {
    throw reading.error(`the zip unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GiB.`);
  }
  if (files.length > 1) reading.note("zip", `Of the files in the zip, ${quote(entry.filename)} was read.`);
  return entry;
}

import { BlobReader, type FileEntry, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { LIMITS } from "../limits.js";
import { messageOf, type Reading } from "../reading.js";
import { type Archive, hold, isBystander, type Member, memberName, requireMemberCount } from "./archive.js";
import { type ByteStream, chunksOf } from "./byte-stream.js";

const FOREIGN = new Map([
  ["content.xml", "an OpenDocument file. Save the sheet as xlsx or CSV"],
  ["xl/workbook.bin", "a binary Excel workbook (xlsb). Save it as xlsx or CSV"],
  ["Index/Document.iwa", "a Numbers file. Export it as xlsx or CSV"],
  ["word/document.xml", "a Word document. Save the table as CSV"],
]);

/** The files of a zip, or the sheets of a workbook, which is one. */
export async function unzip(stream: ByteStream, reading: Reading): Promise<Archive> {
  const blob = await hold(stream.blocks(), "zip", reading);
  const zip = new ZipReader(new BlobReader(blob), { useWebWorkers: false, checkSignature: true });
  const members: Member[] = [];
  let count = 0;
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      if (++count > LIMITS.members) break;
      const name = memberName(entry.filename);
      if (!entry.directory) members.push({ name, isHidden: isBystander(name), open: (by) => contentsOf(entry, by) });
    }
  } catch (error) {
    throw damaged(error, reading);
  }
  requireMemberCount(count, "zip", reading);
  const foreign = members.find(({ name }) => FOREIGN.has(name));
  if (foreign !== undefined) throw reading.error(`this is ${FOREIGN.get(foreign.name)}.`);
  if (!members.some(({ name }) => name === "xl/workbook.xml")) return { kind: "zip", members };
  const { sheetsOf } = await import("../workbook/sheets-of.js");
  return { kind: "workbook", members: await sheetsOf(members, reading) };
}

async function* contentsOf(entry: FileEntry, reading: Reading): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw reading.error("the zip needs a password. Unpack it first.");
  if (entry.uncompressedSize > LIMITS.unpackedBytes) {
    throw reading.error(`the zip unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GiB.`);
  }
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller): void {
      fail = (error): void => controller.error(error);
    },
  });
  try {
    const copied = entry.getData(writable);
    copied.catch((error: unknown) => fail(error));
    yield* chunksOf(readable);
    await copied;
  } catch (error) {
    throw damaged(error, reading);
  }
}

function damaged(error: unknown, reading: Reading): Error {
  return reading.error(`the zip is damaged, cut short or of an unusual kind (${messageOf(error)}). Unpack it first.`);
}

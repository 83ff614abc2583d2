import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { LIMITS } from "../reading/limits.js";
import { messageOf, type Reading } from "../reading/reading.js";
import { type Archive, isBystander, type Member, memberName } from "./archive.js";
import { chunksOf } from "./byte-stream.js";
import type { Ranges } from "./ranges.js";

const FOREIGN = new Map([
  ["content.xml", "an OpenDocument file. Save the sheet as xlsx or CSV"],
  ["xl/workbook.bin", "a binary Excel workbook (xlsb). Save it as xlsx or CSV"],
  ["Index/Document.iwa", "a Numbers file. Export it as xlsx or CSV"],
  ["word/document.xml", "a Word document. Save the table as CSV"],
]);

class RangeReader extends Reader<Ranges> {
  constructor(private readonly ranges: Ranges) {
    super(ranges);
    this.size = ranges.byteLength;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    return new Uint8Array(await this.ranges.slice(Math.min(start, this.size), Math.min(start + length, this.size)));
  }
}

/** The files of a zip. Nothing is unpacked to a disk, so no name is unsafe. */
export async function unzip(ranges: Ranges, reading: Reading): Promise<Archive> {
  const options = { useWebWorkers: false, checkSignature: true, filenameValidation: "tolerant" } as const;
  const zip = new ZipReader(new RangeReader(ranges), options);
  const members: Member[] = [];
  let count = 0;
  const onprogress = (_: number, total: number): void => {
    count = total;
  };
  try {
    for await (const entry of zip.getEntriesGenerator({ onprogress })) {
      if (count > LIMITS.members) break;
      const name = memberName(entry.filename);
      if (!entry.directory) members.push({ name, isHidden: isBystander(name), open: (by) => contentsOf(entry, by) });
    }
  } catch (error) {
    throw damaged(error, reading);
  }
  reading.limitCount(count, LIMITS.members, "entries");
  const foreign = members.find(({ name }) => FOREIGN.has(name));
  if (foreign !== undefined) throw reading.error(`this is ${FOREIGN.get(foreign.name)}.`);
  return { kind: "zip", members };
}

async function* contentsOf(entry: FileEntry, reading: Reading): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw reading.error("the zip needs a password. Unpack it first.");
  reading.limitBytes(entry.uncompressedSize, LIMITS.unpackedBytes, "the zip unpacks to more");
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

import { createReadStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { totalmem } from "node:os";
import { InputError } from "@tc/model";
import { printable } from "@tc/model/internal";
import type { Ranges, Seekable } from "../bytes/ranges.js";
import { type ReadOptions, wantsRecords } from "../options.js";
import { type ReadResult, readTemporalGraph } from "../read-temporal-graph.js";
import { parseCertificate, type SavedCertificate } from "../results/certificate.js";
import { type ParseResultOptions, parseResult, type SavedResult } from "../results/parse-result.js";
import { readAliases } from "../vertices/read-aliases.js";
import { readVertexTable, type VertexTable, type VertexTableOptions } from "../vertices/read-vertex-table.js";
import { causeOf } from "./system-error.js";

/** At the peak of reading: the columns, the index, and some room. */
const BYTES_PER_INTERACTION = 56;
/** More with records: each row's number, its position and its offset. */
const BYTES_PER_RECORD = 20;

/** Reads a file, or standard input for `-`. It refuses more interactions than the machine's memory can index. */
export function readTemporalGraphFile(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const bytes = BYTES_PER_INTERACTION + (wantsRecords(options) ? BYTES_PER_RECORD : 0);
  const { name = nameOf(path), maxInteractions = Math.floor(memory / bytes) } = options;
  return readTemporalGraph(seekable(path), { ...options, name, maxInteractions });
}

export function readVertexTableFile(path: string, options: VertexTableOptions = {}): Promise<VertexTable> {
  return readVertexTable(bytesOf(path), { ...options, name: options.name ?? nameOf(path) });
}

export function readAliasesFile(
  path: string,
  options: Omit<VertexTableOptions, "graph"> = {},
): Promise<Map<string, string>> {
  return readAliases(bytesOf(path), { ...options, name: options.name ?? nameOf(path) });
}

export function readResultFile(path: string, options: ParseResultOptions = {}): Promise<SavedResult> {
  return parseResult(bytesOf(path), { ...options, name: options.name ?? nameOf(path) });
}

export function readCertificateFile(path: string): Promise<SavedCertificate> {
  return parseCertificate(bytesOf(path), { name: nameOf(path) });
}

function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

function seekable(path: string): AsyncIterable<Uint8Array> & Seekable {
  const ranges = async (): Promise<Ranges | undefined> => {
    const status = path === "-" ? undefined : await stat(path).catch(() => undefined);
    if (!status?.isFile()) return undefined;
    const slice = async (start: number, end = status.size): Promise<ArrayBuffer> => {
      const bytes = new Uint8Array(end - start);
      const file = await open(path);
      await file.read(bytes, 0, bytes.length, start).finally(() => file.close());
      return bytes.buffer;
    };
    return { byteLength: status.size, slice };
  };
  return Object.assign(bytesOf(path), { ranges });
}

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 18 });
  } catch (error) {
    throw new InputError(printable(`Cannot read ${nameOf(path)}: ${causeOf(error)}.`), { cause: error });
  }
}

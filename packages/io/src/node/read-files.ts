import { createReadStream } from "node:fs";
import { open, readdir, stat } from "node:fs/promises";
import { totalmem } from "node:os";
import { basename, join } from "node:path";
import { InputError } from "@tc/model";
import { counted, formatCount, printable } from "@tc/model/internal";
import { type Archive, isBystander, isSystemFile, type Member } from "../bytes/archive.js";
import type { Ranges, Seekable } from "../bytes/ranges.js";
import { inNaturalOrder } from "../log/choose-files.js";
import { type ReadResult, readInput } from "../log/read-temporal-graph.js";
import { LIMITS } from "../reading/limits.js";
import { type ReadOptions, wantsRecords } from "../reading/options.js";
import { parseCertificate, type SavedCertificate } from "../results/certificate.js";
import { type ParseResultOptions, parseResult, type SavedResult } from "../results/parse-result.js";
import { readAliases } from "../vertices/read-aliases.js";
import { readVertexTable, type VertexTable, type VertexTableOptions } from "../vertices/read-vertex-table.js";
import { causeOf } from "./system-error.js";

/** At the peak of reading: the columns, the index, and some room. */
const BYTES_PER_INTERACTION = 56;
/** More with records: each row's number, its position and its offset. */
const BYTES_PER_RECORD = 20;

/** Reads a file, a folder, or standard input for `-`. It refuses more interactions than the machine's memory can index. */
export function readTemporalGraphFile(path: string, options?: ReadOptions): Promise<ReadResult>;
/** The same for a log that may be at several paths. */
export function readTemporalGraphFile(path: string | readonly string[], options?: ReadOptions): Promise<ReadResult>;
export async function readTemporalGraphFile(
  path: string | readonly string[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const paths = [...new Set([path].flat())];
  if (paths.length === 0) throw new InputError("Expected the path of a log, but the list is empty.");
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const bytes = BYTES_PER_INTERACTION + (wantsRecords(options) ? BYTES_PER_RECORD : 0);
  const { name = paths.length > 1 ? counted(paths.length, "path") : nameOf(paths[0]) } = options;
  const { maxInteractions = Math.floor(memory / bytes) } = options;
  return readInput((await filesAt(paths)) ?? seekable(paths[0]), { ...options, name, maxInteractions });
}

/** Undefined for one file. */
async function filesAt(paths: readonly string[]): Promise<Archive | undefined> {
  const members: Member[] = [];
  const add = (name: string, path: string, isHidden: boolean): void => {
    if (members.push({ name, isHidden, open: () => seekable(path) }) <= LIMITS.members) return;
    throw new InputError(printable(`${paths[0]} holds more than the limit of ${formatCount(LIMITS.members)} files.`));
  };
  const walk = async (folder: string, prefix: string): Promise<void> => {
    const entries = await readdir(folder, { withFileTypes: true }).catch(unreadable(folder));
    for (const entry of entries.sort(inNaturalOrder)) {
      const [name, path] = [prefix + entry.name, join(folder, entry.name)];
      // A link to a folder could lead in a circle, and a pipe might never end.
      const isFile = entry.isFile() || (entry.isSymbolicLink() && (await stat(path).catch(() => undefined))?.isFile());
      if (!entry.isDirectory()) add(name, path, !isFile || isBystander(entry.name));
      else if (!isSystemFile(`${entry.name}/`)) await walk(path, `${name}/`);
    }
  };
  for (const path of paths) {
    if (path === "-" && paths.length > 1) throw new InputError("Standard input cannot be one of several files.");
    const status = path === "-" ? undefined : await stat(path).catch(unreadable(path));
    if (status?.isDirectory()) await walk(path, paths.length > 1 ? join(path, "/") : "");
    else if (paths.length === 1) return undefined;
    else if (status?.isFile()) add(path, path, isBystander(basename(path)));
    else throw new InputError(printable(`${path} is a pipe or a device, which cannot be one of several files.`));
  }
  return { kind: paths.length > 1 ? "list" : "folder", members };
}

function unreadable(path: string): (error: unknown) => never {
  return (error) => {
    throw new InputError(printable(`Cannot read ${nameOf(path)}: ${causeOf(error)}.`), { cause: error });
  };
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
    unreadable(path)(error);
  }
}

import { fileURLToPath } from "node:url";
import type { ReadReport } from "@tc/io";
import { readAliasesFile, readResultFile, readTemporalGraphFile, readVertexTableFile } from "@tc/io/node";
import { InputError } from "@tc/model";
import { describeValue } from "@tc/model/internal";
import type { Log } from "../log.js";
import { knownOptions, LOG_OPTIONS } from "../option-names.js";
import type { LogOptions } from "../options.js";
import { logOf } from "../read-log.js";
import { FROM_CONTENTS, type Readers } from "../readers.js";

export interface FileLog extends Log {
  readonly report: ReadReport;
}

export const FROM_PATHS: Readers = {
  log: (path, options) => readTemporalGraphFile(String(path), options),
  vertices: (source, options) =>
    typeof source === "string" ? readVertexTableFile(source, options) : FROM_CONTENTS.vertices(source, options),
  aliases: (source, options) =>
    typeof source === "string" ? readAliasesFile(source, options) : FROM_CONTENTS.aliases(source, options),
  result: (source, options) =>
    typeof source === "string"
      ? readResultFile(source, { ...options, name: undefined })
      : FROM_CONTENTS.result(source, options),
};

/** `readLog` for a path, or `-` for standard input. */
export async function readLogFile(path: string | URL, options: LogOptions = {}): Promise<FileLog> {
  return (await logOf(pathOf(path), knownOptions(options, LOG_OPTIONS, "readLogFile"), FROM_PATHS)) as FileLog;
}

export function pathOf(path: string | URL): string {
  if (typeof path === "string") return path;
  if (path instanceof URL && path.protocol === "file:") return fileURLToPath(path);
  throw new InputError(`Expected the path of one file, not ${describeValue(path)}. For a log in memory, call analyze.`);
}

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

/** A file, a folder, or several that are one log. */
export type Paths = string | URL | readonly (string | URL)[];

const FROM_PATHS: Omit<Readers, "log"> = {
  vertices: (source, options) =>
    typeof source === "string" ? readVertexTableFile(source, options) : FROM_CONTENTS.vertices(source, options),
  aliases: (source, options) =>
    typeof source === "string" ? readAliasesFile(source, options) : FROM_CONTENTS.aliases(source, options),
  result: (source, options) =>
    typeof source === "string"
      ? readResultFile(source, { ...options, name: undefined })
      : FROM_CONTENTS.result(source, options),
};

/** Readers that take the log from these paths, whatever source they are handed. */
export function readersAt(path: Paths): Readers {
  const paths = [path].flat().map(pathOf);
  return { ...FROM_PATHS, log: (_, options) => readTemporalGraphFile(paths, options) };
}

/** `readLog` for a file, a folder, a list of these, or `-` for standard input. */
export async function readLogFile(path: Paths, options: LogOptions = {}): Promise<FileLog> {
  return (await logOf("", knownOptions(options, LOG_OPTIONS, "readLogFile"), readersAt(path))) as FileLog;
}

export function pathOf(path: string | URL): string {
  if (typeof path === "string") return path;
  if (path instanceof URL && path.protocol === "file:") return fileURLToPath(path);
  throw new InputError(`Expected the path of a file, not ${describeValue(path)}. For a log in memory, call analyze.`);
}

import type { Log, LogOptions } from "@tc/analyze";
import { type FileLog, readLogFile } from "@tc/analyze/node";
import type { SavedResult } from "@tc/io";
import { readResultFile } from "@tc/io/node";
import { OptionError } from "@tc/model";
import { counted } from "@tc/model/algorithm";
import { note, noteOne, type Show, withProgressLine } from "./terminal.js";

/** A file, a folder, or several that are one log. */
export type Files = string | readonly string[];
export type ReadFlags = Omit<LogOptions, "vertices" | "aliases"> & { vertices?: string; aliases?: string };

/** The files that a command reads. No output may replace one, and only one can be standard input. */
export function inputsOf(file: Files, { vertices, aliases }: ReadFlags, ...others: (string | undefined)[]): string[] {
  const paths = [file, vertices, aliases, ...others].flat().filter((path) => path !== undefined);
  if (paths.filter((path) => path === "-").length < 2) return paths;
  throw new OptionError("Only one of the files can be -, the standard input.");
}

/** Reads the log that a command works on. `otherInputs` are the files that the command reads after it. */
export function readLog(file: Files, flags: ReadFlags, ...otherInputs: (string | undefined)[]): Promise<FileLog> {
  inputsOf(file, flags, ...otherInputs);
  return withProgressLine((show) => readLogFile(file, { ...recordsFor(flags), ...flags, ...showReading(file, show) }));
}

/** Only stories ask for records. For another command, `--text` and `--weight` are still checked against the log. */
export function recordsFor({ records, text, weight }: ReadFlags): LogOptions {
  const given = Object.entries({ text, weight }).filter(([, column]) => column !== undefined);
  if (!records)
    note(given.map(([name]) => `--${name} has no effect on a timeline: only stories count and quote records.`));
  return { records: records ?? given.length > 0 };
}

export function showReading(file: Files, show: Show): LogOptions {
  if (String(file) === "-" && process.stdin.isTTY) show("Type or paste the log, then press Ctrl-D.\n");
  return { onRead: (rows) => show(`Reading: ${counted(rows, "row")}`), onNote: noteOne };
}

/** Reads a saved result of that log, whose times may be spelled as the log's are. */
export function readResult(path: string, { graph, spelling }: Log): Promise<SavedResult> {
  return readResultFile(path, { graph, ...spelling });
}

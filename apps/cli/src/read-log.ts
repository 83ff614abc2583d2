import type { ReadOptions, ReadReport, SavedResult } from "@tc/io";
import { readResultFile, readTemporalGraphFile } from "@tc/io/node";
import { OptionError, type TemporalGraph } from "@tc/model";
import { counted } from "@tc/model/internal";
import { withProgressLine } from "./terminal.js";

export type ReadFlags = Omit<ReadOptions, "name" | "signal" | "onProgress">;

export interface Log {
  graph: TemporalGraph;
  report: ReadReport;
}

/** Reads the log that a command works on. `otherInputs` are the files that the command reads after it. */
export function readLog(file: string, flags: ReadFlags, otherInputs: (string | undefined)[] = []): Promise<Log> {
  const fromStandardInput = [file, ...otherInputs].filter((path) => path === "-").length;
  if (fromStandardInput > 1) throw new OptionError("Only one of the files can be -, the standard input.");
  return withProgressLine((show) => {
    if (file === "-" && process.stdin.isTTY) show("Type or paste the log, then press Ctrl-D.\n");
    return readTemporalGraphFile(file, { ...flags, onProgress: (rows) => show(`Reading: ${counted(rows, "row")}`) });
  });
}

/** Reads a saved result of that log, whose times may be spelled as the log's are. */
export function readResult(path: string, graph: TemporalGraph, flags: ReadFlags): Promise<SavedResult> {
  const { timeZone, dateOrder, decimalMark } = flags;
  return readResultFile(path, { graph, timeZone, dateOrder, decimalMark });
}

import { matchVertices, type ReadOptions, type ReadResult, type SavedResult, type VertexTable } from "@tc/io";
import { readResultFile, readTemporalGraphFile, readVertexTableFile } from "@tc/io/node";
import { OptionError, type TemporalGraph } from "@tc/model";
import { counted } from "@tc/model/internal";
import { withProgressLine } from "./terminal.js";

export type ReadFlags = Omit<ReadOptions, "name" | "signal" | "onProgress"> & { vertices?: string };

export type Log = ReadResult;

/** Reads the log that a command works on. `otherInputs` are the files that the command reads after it. */
export async function readLog(file: string, flags: ReadFlags, otherInputs: (string | undefined)[] = []): Promise<Log> {
  const fromStandardInput = [file, flags.vertices, ...otherInputs].filter((path) => path === "-").length;
  if (fromStandardInput > 1) throw new OptionError("Only one of the files can be -, the standard input.");
  const log = await withProgressLine((show) => {
    if (file === "-" && process.stdin.isTTY) show("Type or paste the log, then press Ctrl-D.\n");
    return readTemporalGraphFile(file, { ...flags, onProgress: (rows) => show(`Reading: ${counted(rows, "row")}`) });
  });
  return flags.vertices === undefined ? log : withVertexTable(log, flags.vertices, flags);
}

/** The table's labels and groups win over those that the log holds. */
async function withVertexTable({ graph, report, vertices }: Log, path: string, { encoding }: ReadFlags): Promise<Log> {
  const table = await readVertexTableFile(path, { graph, encoding });
  const match = matchVertices(graph, table, vertices);
  const notes = [...report.notes, describeTable(table), ...match.notes];
  return { graph, report: { ...report, notes }, vertices: match.vertices };
}

/** Without a header, which column is which is a guess. */
function describeTable(table: VertexTable): string {
  const infos = [...table.values()];
  const labels = counted(infos.filter(({ label }) => label !== undefined).length, "label");
  const groups = counted(new Set(infos.flatMap(({ group }) => group ?? [])).size, "group");
  return `Read ${table.name} as ${counted(table.size, "id")}, with ${labels} and ${groups}.`;
}

/** Reads a saved result of that log, whose times may be spelled as the log's are. */
export function readResult(path: string, graph: TemporalGraph, flags: ReadFlags): Promise<SavedResult> {
  const { timeZone, dateOrder, decimalMark } = flags;
  return readResultFile(path, { graph, timeZone, dateOrder, decimalMark });
}

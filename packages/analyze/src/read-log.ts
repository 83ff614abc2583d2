// The one place where a log is read, whatever its form.
import { vertexLabels } from "@tc/events";
import { matchVertices, type NamedBlob, type ReadResult, type Source, type VertexTable } from "@tc/io";
import { type GraphInput, OptionError, recordedGraph, temporalGraph } from "@tc/model";
import { counted, quote } from "@tc/model/algorithm";
import { clockOfGraph } from "./clock-of-graph.js";
import type { Log, LogInput } from "./log.js";
import {
  ANY_FORM_OPTIONS,
  FILE_OPTIONS,
  GRAPHOLOGY_OPTIONS,
  knownOptions,
  LOG_OPTIONS,
  READING_OPTIONS,
} from "./option-names.js";
import type { LogOptions } from "./options.js";
import { contentsOf, FROM_CONTENTS, filesOf, type Readers } from "./readers.js";

/** Reads a log in any form, with its labels, and solves nothing. */
export async function readLog(input: LogInput, options: LogOptions = {}): Promise<Log> {
  return logOf(input, knownOptions(options, LOG_OPTIONS, "readLog"));
}

/** The same for a caller that has checked the names of the options, and has others among them. */
export async function logOf(input: LogInput, options: LogOptions, readers = FROM_CONTENTS): Promise<Log> {
  if (options.records === false) refuse(options, ["text", "weight"], "needs the records. Leave out records: false");
  const contents = filesOf(input) ?? contentsOf(input);
  const log =
    contents !== undefined
      ? await fromFile(contents, options, readers)
      : isRead(input)
        ? asRead(input, options)
        : await fromGraph(input as GraphInput, options);
  return options.vertices === undefined ? log : withVertices(log, options, readers);
}

async function fromFile(source: Source | readonly NamedBlob[], options: LogOptions, readers: Readers): Promise<Log> {
  refuse(options, GRAPHOLOGY_OPTIONS, "is for a graphology graph. For a file, pass columns or vertices");
  refuse(options, ["unixTime"], "is for a graph or an array. In a file, Unix times are found unaided");
  const { encoding, signal, onRead, name = source instanceof File ? source.name : undefined } = options;
  const table = contentsOf(options.aliases);
  const aliases = table === undefined ? options.aliases : await readers.aliases(table, { encoding, signal });
  const given = [...FILE_OPTIONS, ...ANY_FORM_OPTIONS].map((option) => [option, options[option]]);
  const { text, weight, records = true } = options;
  if (typeof text === "function" || typeof weight === "function") {
    throw new OptionError("For a file, text and weight name columns. A function is for a graphology graph.");
  }
  const own = { aliases, name, text, weight, records, signal, onProgress: onRead };
  const read = await readers.log(source, { ...Object.fromEntries(given), ...own });
  return withReport(read, options);
}

function withReport(read: ReadResult, { timeZone, dateOrder, decimalMark, split }: Log["spelling"]): Log {
  const { name, timeUnit, unixTime, timeOrigin } = read.report;
  return {
    ...read,
    name,
    clock: { timeUnit, unixTime, timeOrigin, timeZone },
    spelling: { timeZone, dateOrder, decimalMark, split },
  };
}

function isRead(input: LogInput): input is Log | ReadResult {
  return typeof input === "object" && input !== null && "graph" in input && "vertices" in input;
}

function asRead(input: Log | ReadResult, options: LogOptions): Log {
  refuse(options, READING_OPTIONS, "cannot change a log that has been read. Pass it where the log is read");
  // An analysis is a log too, whose events are not to be ranked by a spread.
  const { graph, records, vertices, name, report, clock, spelling } =
    "clock" in input ? input : withReport(input, input.report);
  if (records === undefined && options.records !== false) {
    options.onNote?.("This log was read without its records, so its stories count each distinct interaction as one.");
  }
  return { graph: temporalGraph(graph), records, vertices, name, report, clock, spelling };
}

async function fromGraph(input: GraphInput, options: LogOptions): Promise<Log> {
  refuse(
    options,
    [...FILE_OPTIONS, "aliases"],
    "is for a file's contents. Change the graph or the array itself, or pass its file",
  );
  const { name, timeZone, getNodeLabel, getNodeGroup } = options;
  const { graph, records } =
    options.records === false
      ? { graph: temporalGraph(input, options), records: undefined }
      : recordedGraph(input, options);
  if (!("forEachEdge" in input)) refuse(options, GRAPHOLOGY_OPTIONS, "is for a graphology graph, which this is not");
  const clock = await clockOfGraph(graph, options);
  return {
    graph,
    records,
    vertices: vertexLabels(input, { getNodeLabel, getNodeGroup }),
    name,
    clock,
    spelling: { timeZone },
  };
}

/** The caller's labels and groups win over those that the log holds. */
async function withVertices(
  log: Log,
  { vertices: given, encoding, signal, onNote }: LogOptions,
  readers: Readers,
): Promise<Log> {
  const { graph, report } = log;
  const contents = contentsOf(given);
  if (contents === undefined && !(given instanceof Map)) {
    throw new OptionError(`vertices must be a table, or a Map from id to { label, group }, not ${quote(given)}.`);
  }
  const table = contents === undefined ? undefined : await readers.vertices(contents, { graph, encoding, signal });
  const match = matchVertices(graph, table ?? (given as Log["vertices"]), log.vertices);
  const notes = [...(table ? [describeTable(table)] : []), ...match.notes];
  if (report === undefined) for (const note of notes) onNote?.(note);
  return { ...log, vertices: match.vertices, report: report && { ...report, notes: [...report.notes, ...notes] } };
}

/** Without a header, which column is which is a guess. */
function describeTable(table: VertexTable): string {
  const infos = [...table.values()];
  const labels = counted(infos.filter(({ label }) => label !== undefined).length, "label");
  const groups = counted(new Set(infos.flatMap(({ group }) => group ?? [])).size, "group");
  return `Read ${table.name} as ${counted(table.size, "id")}, with ${labels} and ${groups}.`;
}

function refuse(options: LogOptions, names: readonly string[], why: string): void {
  const name = names.find((each) => each in options);
  if (name !== undefined) throw new OptionError(`The option ${name} ${why}.`);
}

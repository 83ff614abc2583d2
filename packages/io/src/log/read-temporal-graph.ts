import type { Records, TemporalGraph } from "@tc/model";
import { quote } from "@tc/model/internal";
import { type Archive, isBystander, type Member } from "../bytes/archive.js";
import type { Source } from "../bytes/byte-stream.js";
import { Collector } from "../collect/collector.js";
import { Intake } from "../collect/intake.js";
import type { VertexInfos } from "../names/vertex-info.js";
import type { Input } from "../open/open-text.js";
import { type ReadOptions, wantsRecords, wordsOf } from "../reading/options.js";
import { ReadError } from "../reading/read-error.js";
import { Reading } from "../reading/reading.js";
import type { ReadReport } from "../reading/report.js";
import { TimeReader } from "../time/time-reader.js";
import { zoneOption } from "../time/zone.js";
import { matchVertices } from "../vertices/match-vertices.js";
import { vertexTableOf } from "../vertices/read-vertex-table.js";
import { idleOptions } from "./idle-options.js";
import { readRows } from "./read-rows.js";

export interface ReadResult {
  graph: TemporalGraph;
  report: ReadReport;
  /** The labels and groups that the file itself holds, by id; empty for most tables. */
  vertices: VertexInfos;
  /** Only where the options ask for them. */
  records?: Records;
}

/** One file of a log that has several, such as a browser's `File`. Its name may have folders. */
export interface NamedBlob extends Blob {
  readonly name: string;
  readonly webkitRelativePath?: string;
}

/** Reads a log in any format, packed or not, straight into the index, and reports how. */
export function readTemporalGraph(source: Source, options?: ReadOptions): Promise<ReadResult>;
/** The same for a log that may be in several files. */
export function readTemporalGraph(source: Source | readonly NamedBlob[], options?: ReadOptions): Promise<ReadResult>;
export function readTemporalGraph(
  source: Source | readonly NamedBlob[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  return readInput(Array.isArray(source) ? filesOf(source) : (source as Source), options);
}

/** Files with folders in their names are a folder's, and others a list that somebody chose. */
function filesOf(blobs: readonly NamedBlob[]): Archive {
  const members = blobs.map((blob, i) => {
    const name = blob?.webkitRelativePath || blob?.name || `file ${i + 1}`;
    return { name, isHidden: isBystander(name), open: () => blob };
  });
  return { kind: members.length > 0 && members.every(({ name }) => name.includes("/")) ? "folder" : "list", members };
}

export async function readInput(input: Input, options: ReadOptions): Promise<ReadResult> {
  const reading = new Reading(options);
  if (wordsOf(options.extract).includes("words")) reading.Words = (await import("@tc/stories/internal")).Words;
  const times = new TimeReader(reading, zoneOption(options.timeZone));
  const keeping = wantsRecords(options) ? await import("../collect/record-keeper.js") : undefined;
  const collector = new Collector(reading, times, keeping && new keeping.RecordKeeper(reading));
  const intake = new Intake(reading, collector);
  const vertexFile = await readRows(input, intake);
  intake.finish();
  const graph = collector.build();
  const { infos } = collector.names;
  const own = infos.size === 0 ? infos : matchVertices(graph, infos).vertices;
  const vertices = vertexFile === undefined ? own : new Map([...own, ...(await infosIn(vertexFile, graph, reading))]);
  const report: ReadReport = {
    ...reading.layout,
    ...reading.counts,
    ...times.summary(),
    vertices: graph.order,
    interactions: graph.size,
    durations: options.durations,
    resolution: options.resolution?.toString(),
    notes: [...reading.notes.values()],
  };
  report.notes.push(...idleOptions(report, options));
  const records = collector.records();
  return { graph, report, vertices, ...(records && { records }) };
}

/** Nobody asked for an archive's table of nodes, so a fault in it does not stop the reading. */
async function infosIn(file: Member, graph: TemporalGraph, reading: Reading): Promise<VertexInfos> {
  const { encoding, signal } = reading.options;
  try {
    const table = await vertexTableOf(file, { name: quote(file.name), graph, encoding, signal });
    const { vertices, notes } = matchVertices(graph, table);
    const described = new Map([...vertices].filter(([, { label, group }]) => (label ?? group) !== undefined));
    if (described.size > 0) reading.note("labels", [`Labels and groups are from ${table.name}.`, ...notes].join(" "));
    return described;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    reading.note("labels", `No labels were read from ${error.message}`);
    return new Map();
  }
}

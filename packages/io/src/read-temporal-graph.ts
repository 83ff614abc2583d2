import type { TemporalGraph } from "@tc/model";
import type { ByteStream, Source } from "./bytes/byte-stream.js";
import { openText } from "./bytes/open-text.js";
import { Collector } from "./collect/collector.js";
import type { ReadOptions } from "./options.js";
import { Reading } from "./reading.js";
import { readJson } from "./records/read-json.js";
import { readNetworkx } from "./records/read-networkx.js";
import type { ReadReport } from "./report.js";
import { sniffFormat } from "./sniff-format.js";
import { readTable } from "./table/read-table.js";
import { TimeReader } from "./time/time-reader.js";
import { loadZone } from "./time/zone.js";

export interface ReadResult {
  graph: TemporalGraph;
  report: ReadReport;
}

/** Reads a table, JSON, GraphML or GEXF, packed or not, straight into the index, and reports how it read it. */
export async function readTemporalGraph(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  const reading = new Reading(options);
  const times = new TimeReader(reading, await loadZone(options.timeZone));
  const collector = new Collector(reading, times);
  await openText(source, reading, (stream) => readRows(stream, reading, collector));
  const graph = collector.build();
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
  return { graph, report };
}

async function readRows(stream: ByteStream, reading: Reading, collector: Collector): Promise<void> {
  const format = await sniffFormat(stream, reading);
  if (format === "table") return readTable(stream, reading, collector);
  if (format === "json") return readJson(stream, reading, collector);
  if (format === "networkx") return readNetworkx(stream, reading, collector);
  const { readXml } = await import("./records/read-xml.js");
  return readXml(stream, reading, collector);
}

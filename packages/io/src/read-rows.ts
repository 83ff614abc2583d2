import { TcoverError } from "@tc/model";
import type { Member } from "./bytes/archive.js";
import type { ByteStream, Source } from "./bytes/byte-stream.js";
import { openText } from "./bytes/open-text.js";
import { Collector } from "./collect/collector.js";
import { Reading } from "./reading.js";
import { readJson } from "./records/read-json.js";
import { readNetworkx } from "./records/read-networkx.js";
import { sniffFormat } from "./sniff-format.js";
import { readTable } from "./table/read-table.js";
import { TimeReader } from "./time/time-reader.js";
import { isVertexFile } from "./vertices/read-vertex-table.js";

const EDGE_FILE = /(?:^|[/\W_])(?:edges?|edgelist|links)(?:[\W_][^/]*)?$|(?:^|\/)out\.[^/]*$/i;
/** An archive with more data files than this has no plain choice. */
const MAX_TRIED = 30;
const TRIAL_BYTES = 1 << 18;

/** Hands the rows of a source to the collector. Returns the table of nodes that lay beside them in an archive. */
export async function readRows(
  source: Source | Member,
  reading: Reading,
  collector: Collector,
): Promise<Member | undefined> {
  let vertexFiles: Member[] = [];
  const read = async (stream: ByteStream): Promise<void> => {
    const format = await sniffFormat(stream, reading);
    if (format === "table") return readTable(stream, reading, collector);
    if (format === "json") return readJson(stream, reading, collector);
    if (format === "networkx") return readNetworkx(stream, reading, collector);
    const { readXml } = await import("./records/read-xml.js");
    return readXml(stream, reading, collector);
  };
  await openText(source, reading, read, {
    readParquet: async (file) => (await import("./parquet/read-parquet.js")).readParquet(file, reading, collector),
    sieve: (members) => logsAmong(members, reading),
    onOthers(others): void {
      vertexFiles = others.filter(isVertexFile);
    },
  });
  return vertexFiles.length === 1 ? vertexFiles[0] : undefined;
}

/** Those whose first rows read best as a log. One that is named as the edges is never passed over. */
async function logsAmong(members: readonly Member[], reading: Reading): Promise<readonly Member[]> {
  const candidates = members.filter((member) => !isVertexFile(member) || EDGE_FILE.test(member.name));
  if (candidates.length === 1 || candidates.length > MAX_TRIED || reading.previewBytes === TRIAL_BYTES)
    return candidates;
  const grades: number[] = [];
  for (const member of candidates) grades.push(gradeOf(await trial(member, reading)));
  const best = candidates.filter((_, i) => grades[i] === Math.max(1, ...grades));
  const named = candidates.filter(({ name }) => EDGE_FILE.test(name));
  return named.length === 1 && !best.includes(named[0]) ? [...named, ...best] : best;
}

/** From 0 for an empty file to 3 for a plain log. A line or two of prose may pass for one, if it ends in a number. */
function gradeOf({ layout: { chosen, preview, delimiter }, counts }: Reading): number {
  if (preview.length === 0 || chosen === undefined) return Math.min(1, preview.length);
  return delimiter === "blanks" && chosen.by !== "names" && (preview.length < 3 || 2 * counts.invalid > counts.rows)
    ? 2
    : 3;
}

/** Reads until the columns are chosen, or cannot be. */
async function trial(member: Member, { options }: Reading): Promise<Reading> {
  const stop = new TcoverError("The trial is over.");
  const onProgress = (): void => {
    if (reading.layout.chosen !== undefined) throw stop;
  };
  const reading = new Reading({ ...options, member: undefined, records: false, skipInvalid: true, onProgress });
  reading.previewBytes = TRIAL_BYTES;
  try {
    await readRows(member, reading, new Collector(reading, new TimeReader(reading, undefined)));
  } catch (error) {
    if (!(error instanceof TcoverError)) throw error;
  }
  return reading;
}

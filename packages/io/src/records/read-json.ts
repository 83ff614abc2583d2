import type { ByteStream } from "../bytes/byte-stream.js";
import type { Collector } from "../collect/collector.js";
import { LIMITS } from "../limits.js";
import type { Reading } from "../reading.js";
import { tableIn } from "./json-shapes.js";
import { JsonSplitter } from "./json-splitter.js";
import { forEachLine, forEachPiece } from "./lines.js";
import { JsonFault, parseJson } from "./parse-json.js";
import { isFields, RecordReader } from "./record-reader.js";

const HEAD_BYTES = 1 << 18;
const REMARK = /^(?:\/\/|```)/;

/** Reads JSON Lines, a list of records, a graph with `nodes` and `edges` or `links`, or a pandas frame. */
export async function readJson(stream: ByteStream, reading: Reading, collector: Collector): Promise<void> {
  reading.layout.format = "json";
  const records = new RecordReader(reading, collector);
  const isLines = holdsOneRecordPerLine(new TextDecoder().decode(await stream.peek(HEAD_BYTES)));
  if (isLines) await readLines(stream, reading, records);
  else await readDocument(stream, reading, records, collector);
  records.finish();
}

function holdsOneRecordPerLine(head: string): boolean {
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const [first, second] = lines.filter((line) => line !== "" && !REMARK.test(line));
  if (first === undefined || /^\[\s*[[\]{]/.test(first)) return false;
  const isWhole = !(parseJson(first) instanceof JsonFault);
  return isWhole && (second !== undefined || first.startsWith("["));
}

async function readLines(stream: ByteStream, reading: Reading, records: RecordReader): Promise<void> {
  await forEachLine(stream, reading, (text, line) => {
    if (REMARK.test(text)) {
      reading.counts.otherLines++;
      return;
    }
    const value = parseJson(text);
    if (value instanceof JsonFault) records.reject(value.cause, line);
    else if (isTooDeep(text, value))
      records.reject(`the JSON is nested deeper than the limit of ${LIMITS.nesting}`, line);
    else records.add(value, line);
  });
}

async function readDocument(
  stream: ByteStream,
  reading: Reading,
  records: RecordReader,
  collector: Collector,
): Promise<void> {
  let hasEdges = false;
  const declare = (node: unknown, line: number): void => {
    const fields = isFields(node) && isFields(node.data) ? node.data : node;
    const name = isFields(fields) ? (fields.key ?? fields.id) : fields;
    if (typeof name !== "string" && typeof name !== "number") return;
    collector.names.declare(String(name), line);
    if (!isFields(fields)) return;
    collector.names.describe(String(name), Object.entries(isFields(fields.attributes) ? fields.attributes : fields));
  };
  const splitter = new JsonSplitter(reading, (text, line, list) => {
    const value = parseJson(text);
    if (value instanceof JsonFault) throw reading.error(`${value.cause}.`, { line: line + value.lines });
    if (list === "nodes") declare(value, line);
    else if (list !== undefined) {
      hasEdges = true;
      records.isGraph = list !== "";
      records.add(value, line);
    } else if (!hasEdges && isFields(value)) {
      if (Array.isArray(value.adjacency)) {
        throw reading.error("this is an adjacency list. Write the graph with networkx's node_link_data.");
      }
      const table = tableIn(value);
      if (table === "result") throw reading.error("this is a result, not a list of interactions.");
      records.isGraph = table.isGraph ?? false;
      for (const node of table.nodes ?? []) declare(node, line);
      for (const record of table.records) records.add(record, line);
    }
  });
  await forEachPiece(stream, reading, (text) => splitter.write(text));
  splitter.end();
}

function isTooDeep(text: string, value: unknown): boolean {
  if (text.length <= 2 * LIMITS.nesting) return false;
  let level = [value];
  for (let depth = 0; depth < LIMITS.nesting && level.length > 0; depth++) {
    level = level.flatMap((parent) => (isFields(parent) ? Object.values(parent).filter(isFields) : []));
  }
  return level.length > 0;
}

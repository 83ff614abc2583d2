import { type ByteStream, latin1 } from "../bytes/byte-stream.js";
import { forEachLine, forEachPiece } from "../bytes/lines.js";
import { type Fields, isFields, JsonFault, parseJson, requireJson } from "../bytes/parse-json.js";
import type { Intake } from "../collect/intake.js";
import { ASSIGNMENT } from "../open/sniff-format.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { isFrame, tableIn } from "./json-shapes.js";
import { JsonSplitter, POST_LISTS } from "./json-splitter.js";
import { RecordReader } from "./record-reader.js";

const HEAD_BYTES = 1 << 18;
const LINE_FEED = 10;
const REMARK = /^(?:\/\/|```)/;

/** Reads JSON Lines, a list of records, a graph with `nodes` and `edges` or `links`, or a pandas frame. */
export async function readJson(stream: ByteStream, intake: Intake): Promise<void> {
  const { reading } = intake;
  reading.layout.format = "json";
  const records = new RecordReader(intake);
  records.posts = intake.continuedPosts;
  await skipAssignment(stream);
  const isLines = holdsOneRecordPerLine(new TextDecoder().decode(await stream.peek(HEAD_BYTES)));
  if (isLines || (await beginsWithPage(stream, records))) await readLines(stream, reading, records);
  else await readDocument(stream, intake, records);
  records.settle();
}

/** The whole of a file that names an export's people. */
export async function readCast(stream: ByteStream, reading: Reading): Promise<Fields> {
  await skipAssignment(stream);
  const value = requireJson(new TextDecoder().decode(await stream.whole(LIMITS.documentBytes, reading)), reading);
  return isFields(value) ? value : {};
}

async function skipAssignment(stream: ByteStream): Promise<void> {
  stream.skip(ASSIGNMENT.exec(latin1(await stream.peek(200)))?.[0].length ?? 0);
}

/** A line with a page of posts may be longer than the head. */
async function beginsWithPage(stream: ByteStream, records: RecordReader): Promise<boolean> {
  if ((await stream.peek(HEAD_BYTES)).subarray(0, -1).includes(LINE_FEED)) return false;
  const bytes = await stream.peek(LIMITS.rowBytes);
  const end = bytes.subarray(0, -2).indexOf(LINE_FEED);
  const first = end < 0 ? undefined : parseJson(new TextDecoder().decode(bytes.subarray(0, end)));
  return isFields(first) && !(first instanceof JsonFault) && records.exportOf([first]) !== undefined;
}

function holdsOneRecordPerLine(head: string): boolean {
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const [first, second] = lines.filter((line) => line !== "" && !REMARK.test(line));
  if (first === undefined || /^\[\s*(?:[[\]{]|$)/.test(first)) return false;
  const isWhole = !(parseJson(first) instanceof JsonFault);
  return isWhole && (second !== undefined || !first.startsWith("{"));
}

async function readLines(stream: ByteStream, reading: Reading, records: RecordReader): Promise<void> {
  const parse = parserFor(records);
  await forEachLine(stream, reading, (text, line) => {
    if (REMARK.test(text)) {
      reading.counts.otherLines++;
      return;
    }
    const written = parse(text);
    // Some collectors encode each line a second time.
    const value = typeof written === "string" && written.startsWith("{") ? parse(written) : written;
    if (value instanceof JsonFault) records.reject(value.cause, line);
    else if (records.posts === undefined && isTooDeep(text, value))
      records.reject(`the JSON is nested deeper than the limit of ${LIMITS.nesting}`, line);
    else records.add(value, line);
  });
}

async function readDocument(stream: ByteStream, { reading, collector }: Intake, records: RecordReader): Promise<void> {
  let hasEdges = false;
  const parse = parserFor(records);
  const declare = (node: unknown, line: number): void => {
    const fields = isFields(node) && isFields(node.data) ? node.data : node;
    const name = isFields(fields) ? (fields.key ?? fields.id) : fields;
    if (typeof name !== "string" && typeof name !== "number") return;
    collector.names.declare(String(name), line);
    if (!isFields(fields)) return;
    collector.names.describe(String(name), Object.entries(isFields(fields.attributes) ? fields.attributes : fields));
  };
  const readWhole = (value: Fields, line: number): void => {
    if (Array.isArray(value.adjacency)) {
      throw reading.error("this is an adjacency list. Write the graph with networkx's node_link_data.");
    }
    const inner = Object.values(value).filter(isFields);
    // Posts may be kept by their ids.
    const table = !Array.isArray(inner[0]) && records.exportOf(inner.slice(0, 1)) ? { records: inner } : tableIn(value);
    if (table === "result") throw reading.error("this is a result, not a list of interactions.");
    records.isGraph = table.isGraph ?? false;
    for (const node of table.nodes ?? []) declare(node, line);
    for (const record of table.records) records.add(record, line);
  };
  const splitter = new JsonSplitter(reading, (text, line, list, isFirst) => {
    const value = requireJson(text, reading, line, parse(text));
    const isPost = (): boolean => isFields(value) && records.exportOf([value]) !== undefined;
    if (list !== undefined && POST_LISTS.includes(list)) {
      if (isFirst && records.posts === undefined && !isPost()) return false;
      // Each chat numbers its messages anew.
      if (isFirst) records.settle();
      if (isFirst && records.posts !== undefined) records.posts.list++;
      hasEdges = true;
      records.add(value, line);
    } else if (list === "nodes") declare(value, line);
    else if (list !== undefined) {
      hasEdges = true;
      records.isGraph = list !== "";
      records.add(value, line);
    } else if (!isFields(value)) return true;
    // Beside the lists that came post by post, there may be some that were left whole.
    else if ((!hasEdges && records.posts !== undefined) || (!isFrame(value) && isPost())) records.add(value, line);
    else if (!hasEdges) readWhole(value, line);
    return true;
  });
  await forEachPiece(stream, reading, (text) => splitter.write(text));
  splitter.end();
}

/** Once an export shows that its ids are texts, nothing need look for long numbers first. */
function parserFor(records: RecordReader): (text: string) => unknown {
  let areIdsTexts: boolean | undefined;
  return (text) => {
    if (records.posts === undefined || areIdsTexts === false) return parseJson(text);
    try {
      const record = JSON.parse(text);
      areIdsTexts ??= records.posts.hasTextIds(record);
      return areIdsTexts ? record : parseJson(text);
    } catch {
      return parseJson(text);
    }
  };
}

function isTooDeep(text: string, value: unknown): boolean {
  if (text.length <= 2 * LIMITS.nesting) return false;
  let level = [value];
  for (let depth = 0; depth < LIMITS.nesting && level.length > 0; depth++) {
    level = level.flatMap((parent) => (isFields(parent) ? Object.values(parent).filter(isFields) : []));
  }
  return level.length > 0;
}

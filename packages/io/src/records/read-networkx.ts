import type { ByteStream } from "../bytes/byte-stream.js";
import { forEachLine } from "../bytes/lines.js";
import type { Intake } from "../collect/intake.js";
import { RecordReader } from "./record-reader.js";

const EDGE = /^([^\s,;]+)[ \t,;]([^\s,;]+)[ \t,;]\{(.*)\}$/;
/** A key, then a string, a list, a call such as `np.int64(5)`, or a bare value. */
const ITEM = /'([^']*)': (?:'((?:[^'\\]|\\.)*)'|"([^"]*)"|\[([^\]]*)\]|([\w.]+)\(([^)]*)\)|([^,]+))/g;

/** Reads what networkx's `write_edgelist` writes by default: `ana bo {'time': 3}`. */
export async function readNetworkx(stream: ByteStream, intake: Intake): Promise<void> {
  const { reading } = intake;
  reading.layout.format = "networkx";
  const records = new RecordReader(intake);
  records.isGraph = true;
  await forEachLine(stream, reading, (text, line) => {
    const edge = EDGE.exec(text);
    if (edge !== null) records.add({ ...attributesOf(edge[3]), source: edge[1], target: edge[2] }, line);
    else if (text.startsWith("#")) reading.counts.otherLines++;
    else records.reject("expected two names without blanks, then attributes in braces", line);
  });
  records.settle();
}

function attributesOf(dictionary: string): Record<string, unknown> {
  const entries = Array.from(dictionary.matchAll(ITEM), ([, key, single, double, list, callee, inside, bare]) => {
    if (list !== undefined) return [key, list.split(",").map((item) => item.replace(/^[^(]*\(|[)'\s]+$|^[\s']+/g, ""))];
    return [key, single ?? double ?? bare ?? valueOfCall(callee, inside)];
  });
  return Object.fromEntries(entries);
}

/** `Timestamp('2024-03-06 09:30:00')`, `np.int64(5)` and a `datetime.datetime` with no zone. */
function valueOfCall(callee: string, inside: string): string {
  if (!callee.startsWith("datetime.date")) return /^'([^']*)'/.exec(inside)?.[1] ?? inside;
  if (!/^[\d, ]+$/.test(inside)) return `${callee}(${inside})`;
  const parts = inside.split(", ").map((part) => part.padStart(2, "0"));
  const [year, month, day, hour = "00", minute = "00", second = "00", micro = "0"] = parts;
  return `${year}-${month}-${day}T${hour}:${minute}:${second}.${micro.padStart(6, "0")}`;
}

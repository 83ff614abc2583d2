import { quote } from "@tc/model/internal";
import type { Source } from "../bytes/byte-stream.js";
import { decodeCell } from "../bytes/decode-cell.js";
import { type Fields, isFields, JsonFault, parseJson } from "../bytes/parse-json.js";
import { openText } from "../open/open-text.js";
import { LIMITS, mebibytes } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";

/** The whole text of a saved result or certificate, unpacked and decoded as an input is. */
export async function readWhole(source: Source, reading: Reading): Promise<string> {
  return openText(source, reading, async (stream) => {
    const bytes = await stream.peek(LIMITS.resultBytes + 1);
    if (bytes.length > LIMITS.resultBytes) {
      throw reading.error(`the file is larger than the limit of ${mebibytes(LIMITS.resultBytes)}.`);
    }
    return decodeCell(bytes, 0, bytes.length);
  });
}

/** A JSON object of version 1 or 2, or of no stated version. */
export function parseVersioned(text: string, what: string, reading: Reading): Fields {
  const value = parseJson(text);
  if (value instanceof JsonFault) throw reading.error(`${value.cause}.`, { line: 1 + value.lines });
  if (!isFields(value)) throw reading.error(`this is not a ${what}.`);
  if (value.version !== undefined && value.version !== 1 && value.version !== 2) {
    const version = isFields(value.version) ? "that is no number" : quote(value.version);
    throw reading.error(`this ${what} has version ${version}, and only versions 1 and 2 can be read.`);
  }
  return value;
}

import { quote } from "@tc/model/internal";
import type { Source } from "../bytes/byte-stream.js";
import { decodeCell } from "../bytes/decode-cell.js";
import { type Fields, isFields, requireJson } from "../bytes/parse-json.js";
import { openText } from "../open/open-text.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";

/** The whole text of a saved result or certificate, unpacked and decoded as an input is. */
export async function readWhole(source: Source, reading: Reading): Promise<string> {
  return openText(source, reading, async (stream) => {
    const bytes = await stream.whole(LIMITS.resultBytes, reading);
    return decodeCell(bytes, 0, bytes.length);
  });
}

/** A JSON object of version 1 or 2, or of no stated version. */
export function parseVersioned(text: string, what: string, reading: Reading): Fields {
  const value = requireJson(text, reading);
  if (!isFields(value)) throw reading.error(`this is not a ${what}.`);
  if (value.version !== undefined && value.version !== 1 && value.version !== 2) {
    const version = isFields(value.version) ? "that is no number" : quote(value.version);
    throw reading.error(`this ${what} has version ${version}, and only versions 1 and 2 can be read.`);
  }
  return value;
}

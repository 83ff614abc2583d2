import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";
import { type ByteStream, latin1 } from "./byte-stream.js";

const HEAD_BYTES = 1024;
const XML_DECLARATION = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/;

/** The encoding that a byte-order mark, the option or an XML declaration names, in that order; else UTF-8. */
export async function findEncoding(stream: ByteStream, reading: Reading): Promise<string> {
  const bytes = await stream.peek(HEAD_BYTES);
  const head = latin1(bytes);
  const { encoding } = reading.options;
  const asked = encoding === undefined ? undefined : knownEncoding(encoding);
  if (encoding !== undefined && asked === undefined) {
    throw new OptionError(`--encoding ${quote(encoding)} is unknown. Use a name such as utf-8, windows-1251 or gbk.`);
  }
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (asked !== undefined) return asked;

  let [evenZeros, oddZeros, controls] = [0, 0, 0];
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < 9 || (bytes[i] > 13 && bytes[i] < 26)) controls++;
    if (bytes[i] === 0 && i % 2 === 0) evenZeros++;
    else if (bytes[i] === 0) oddZeros++;
  }
  if (oddZeros > bytes.length / 6 && evenZeros < oddZeros / 4) return "utf-16le";
  if (evenZeros > bytes.length / 6 && oddZeros < evenZeros / 4) return "utf-16be";
  if (controls > 4 + bytes.length / 25) {
    throw reading.error("this is a binary file, not a table, JSON, GraphML or GEXF.");
  }

  const declared = XML_DECLARATION.exec(head)?.[1] ?? "utf-8";
  const known = knownEncoding(declared);
  if (known === undefined) {
    const cause = `the declared encoding ${quote(declared)} is unknown. Pass --encoding.`;
    throw reading.error(cause, { line: 1, option: "encoding" });
  }
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return known.startsWith("utf-16") ? "utf-8" : known;
}

export async function* transcode(stream: ByteStream, encoding: string, reading: Reading): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  for await (const text of decodeStream(stream, reading, encoding)) yield encoder.encode(text);
}

/** The stream as pieces of text. Bytes that the encoding does not allow are refused, never replaced. */
export async function* decodeStream(stream: ByteStream, reading: Reading, encoding = "utf-8"): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let line = 1;
  const decode = (block?: Uint8Array): string => {
    try {
      return decoder.decode(block, { stream: block !== undefined });
    } catch {
      // The first characters may be the rest of one that the previous block began.
      const lenient = new TextDecoder(encoding).decode(block, { stream: true });
      line += countLines(lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd", 3))));
      throw wrongEncoding(encoding, line, reading);
    }
  };
  for await (const block of stream.blocks()) {
    const text = decode(block);
    line += countLines(text);
    yield text;
  }
  yield decode();
}

export function wrongEncoding(encoding: string, line: number, reading: Reading): Error {
  const cause = `the text is not ${encoding.toUpperCase()}. Name its encoding, as in --encoding windows-1252.`;
  return reading.error(cause, { line, option: "encoding" });
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function knownEncoding(label: string): string | undefined {
  const pythonNames: Record<string, string> = { cp932: "shift_jis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" };
  const name = String(label).toLowerCase().replace(/-sig$/, "").replace("latin-", "latin");
  try {
    return new TextDecoder(Object.hasOwn(pythonNames, name) ? pythonNames[name] : name).encoding;
  } catch {
    return undefined;
  }
}

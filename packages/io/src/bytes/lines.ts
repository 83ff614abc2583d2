import { grown } from "@tc/model/internal";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import type { ByteStream } from "./byte-stream.js";
import { decodeUtf8 } from "./decode-cell.js";
import { decodeStream, wrongEncoding } from "./encoding.js";

const [LINE_FEED, RETURN] = [10, 13];
/** Node's own search is many times quicker than the language's. */
const { indexOf } = ((globalThis as { Buffer?: { prototype: Uint8Array } }).Buffer ?? Uint8Array).prototype;

/** Hands over the stream as pieces of text, and between them reports progress and looks for an abort. */
export async function forEachPiece(
  stream: ByteStream,
  reading: Reading,
  handle: (text: string) => void,
): Promise<void> {
  for await (const text of decodeStream(stream, reading)) {
    reading.characters += text.length;
    handle(text);
    reading.pause();
  }
}

/** Hands over each line that is not empty, trimmed. */
export async function forEachLine(
  stream: ByteStream,
  reading: Reading,
  handle: (text: string, line: number) => void,
): Promise<void> {
  await forEachLineOfBytes(stream, reading, (bytes, start, end, line) => {
    const text = decodeUtf8(bytes, start, end)?.trim();
    if (text === undefined) throw wrongEncoding("utf-8", line, reading);
    if (text !== "") handle(text, line);
  });
}

/** Hands over each line without its end, which may be a line feed, a return or both. */
export async function forEachLineOfBytes(
  stream: ByteStream,
  reading: Reading,
  handle: (bytes: Uint8Array, start: number, end: number, line: number) => void,
): Promise<void> {
  let [buffer, held, line] = [new Uint8Array(0), 0, 0];
  const take = (block: Uint8Array): void => {
    if (held + block.length > buffer.length) buffer = grown(buffer, 2 * (held + block.length));
    buffer.set(block, held);
    const bytes = buffer.subarray(0, held + block.length);
    let start = 0;
    // What is held has no line end, unless a return is its last byte.
    let feed = indexOfByte(bytes, LINE_FEED, held);
    let back = indexOfByte(bytes, RETURN, Math.max(0, held - 1));
    for (let end = Math.min(feed, back); end < bytes.length - (end === back ? 1 : 0); end = Math.min(feed, back)) {
      reading.characters += end - start;
      handle(bytes, start, end, ++line);
      start = end + (end === back && feed === end + 1 ? 2 : 1);
      if (feed < start) feed = indexOfByte(bytes, LINE_FEED, start);
      if (back < start) back = indexOfByte(bytes, RETURN, start);
    }
    buffer.copyWithin(0, start, bytes.length);
    held = bytes.length - start;
  };
  for await (const block of stream.blocks()) {
    take(block);
    reading.limitBytes(held, LIMITS.rowBytes, "the line is longer", line + 1);
    reading.limitCount(line, LIMITS.lines, "lines");
    reading.pause();
  }
  if (held > 0) take(Uint8Array.of(LINE_FEED));
}

/** The length where there is none. */
function indexOfByte(bytes: Uint8Array, byte: number, from: number): number {
  const at = indexOf.call(bytes, byte, from);
  return at < 0 ? bytes.length : at;
}

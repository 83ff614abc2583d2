import type { ByteStream } from "../bytes/byte-stream.js";
import { decodeStream } from "../bytes/encoding.js";
import { LIMITS, mebibytes } from "../limits.js";
import type { Reading } from "../reading.js";

/** Hands over the stream as pieces of text, and between them reports progress and looks for an abort. */
export async function forEachPiece(
  stream: ByteStream,
  reading: Reading,
  handle: (text: string) => void,
): Promise<void> {
  for await (const text of decodeStream(stream, reading)) {
    reading.characters += text.length;
    handle(text);
    reading.options.signal?.throwIfAborted();
    reading.options.onProgress?.(reading.counts.rows);
  }
}

/** Hands over each line that is not empty, trimmed. */
export async function forEachLine(
  stream: ByteStream,
  reading: Reading,
  handle: (text: string, line: number) => void,
): Promise<void> {
  let [rest, line] = ["", 0];
  const take = (text: string): void => {
    line++;
    if (text.trim() !== "") handle(text.trim(), line);
  };
  await forEachPiece(stream, reading, (text) => {
    // A return at the very end may be half of a line end.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    for (const complete of lines) take(complete);
    if (rest.length > LIMITS.rowBytes) {
      throw reading.error(`the line is longer than the limit of ${mebibytes(LIMITS.rowBytes)}.`, { line: line + 1 });
    }
    if (line > LIMITS.lines) {
      throw reading.error(`the file has more than the limit of ${LIMITS.lines.toLocaleString("en")} lines.`);
    }
  });
  take(rest);
}

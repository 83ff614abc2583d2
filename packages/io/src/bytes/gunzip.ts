import type { Reading } from "../reading.js";
import { type ByteStream, chunksOf } from "./byte-stream.js";

/** Inflates with the platform's zlib, which checks the length and the checksum. */
export async function* gunzip(stream: ByteStream, reading: Reading): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  let sourceFailure: { error: unknown } | undefined;

  // A failure of the writer reaches the reader too, so it is reported once, below.
  const ignore = (): boolean => false;
  const feed = async (): Promise<void> => {
    for await (const block of stream.blocks()) {
      if (!(await writer.write(block.slice()).then(() => true, ignore))) return;
    }
    await writer.close().catch(ignore);
  };
  feed().catch((error: unknown) => {
    sourceFailure = { error };
    return writer.abort(error).catch(ignore);
  });

  try {
    yield* chunksOf(readable);
  } catch {
    if (sourceFailure !== undefined) throw sourceFailure.error;
    throw reading.error("the gzip data is damaged or cut short. Download or pack the file again.");
  }
}

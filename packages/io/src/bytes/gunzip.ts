import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import type { Reading } from "../reading/reading.js";
import type { ByteStream } from "./byte-stream.js";

/** zlib's code for the largest window inside a gzip wrapper, whose length and checksum it then checks. */
const GZIP_WINDOW = 15 + 16;
const OUTPUT_BYTES = 1 << 18;

/**
 * Inflates every member, and passes over the zeros that pad a file to a block. The platform's `DecompressionStream`
 * refuses both. A chunk is valid until the next is asked for.
 */
export async function* gunzip(stream: ByteStream, reading: Reading): AsyncGenerator<Uint8Array> {
  const damaged = (): Error => reading.error("the gzip data is damaged or cut short. Download or pack the file again.");
  const zlib = new ZStream();
  zlibInflateInit2(zlib, GZIP_WINDOW);
  zlib.output = new Uint8Array(OUTPUT_BYTES);
  let isInMember = false;
  for await (const block of stream.blocks()) {
    [zlib.input, zlib.next_in] = [block, 0];
    do {
      while (!isInMember && block[zlib.next_in] === 0) zlib.next_in++;
      if (!isInMember && zlib.next_in === block.length) break;
      [zlib.avail_in, zlib.next_out, zlib.avail_out] = [block.length - zlib.next_in, 0, OUTPUT_BYTES];
      const status = zlibInflate(zlib, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) throw damaged();
      isInMember = status !== Z_STREAM_END;
      if (zlib.next_out > 0) yield zlib.output.subarray(0, zlib.next_out);
      if (!isInMember) zlibInflateReset(zlib);
    } while (zlib.avail_in > 0 || zlib.avail_out === 0);
  }
  if (isInMember) throw damaged();
}

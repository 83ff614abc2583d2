import type { Reading } from "../reading/reading.js";
import { hold } from "./archive.js";
import type { ByteStream } from "./byte-stream.js";

/** A file of which any part can be read. */
export interface Ranges {
  readonly byteLength: number;
  slice(start: number, end?: number): Promise<ArrayBuffer>;
}

/** A stream that can also be read in parts, as a file on a disk can; undefined where it turns out to be a pipe. */
export interface Seekable {
  ranges(): Promise<Ranges | undefined>;
}

/** The parts of a source that is at hand or on a disk. Anything else is held whole. */
export async function rangesOf(source: unknown, stream: ByteStream, what: string, reading: Reading): Promise<Ranges> {
  if (source instanceof Uint8Array) {
    return {
      byteLength: source.length,
      slice: async (start, end) => new Uint8Array(source.subarray(start, end)).buffer,
    };
  }
  const own = await (source as Partial<Seekable> | undefined)?.ranges?.();
  if (own !== undefined) return own;
  const blob = source instanceof Blob ? source : await hold(stream.blocks(), `packed or piped ${what}`, reading);
  return { byteLength: blob.size, slice: (start, end) => blob.slice(start, end).arrayBuffer() };
}

import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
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
  const blob = source instanceof Blob ? source : await hold(stream, what, reading);
  return { byteLength: blob.size, slice: (start, end) => blob.slice(start, end).arrayBuffer() };
}

/** Holds a file whose list of contents comes last. */
async function hold(stream: ByteStream, what: string, reading: Reading): Promise<Blob> {
  const parts: Blob[] = [];
  let size = 0;
  for await (const block of stream.blocks()) {
    size += block.length;
    reading.limitBytes(size, LIMITS.heldBytes, `the packed or piped ${what} is larger`, undefined, "Unpack it first");
    parts.push(new Blob([block as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(parts);
}

import { InputError } from "@tc/model";
import type { Reading } from "../reading/reading.js";

/** A file's contents. A string is the text itself, not a path. */
export type Source = string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

const BLOCK_BYTES = 1 << 18;

/** Bytes in blocks of one size, however they arrived, with a look ahead. */
export class ByteStream {
  private readonly chunks: AsyncIterator<Uint8Array>;
  /** Received, and not yet handed on. */
  private held: Uint8Array = new Uint8Array(0);
  private isDrained = false;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** The next `length` bytes, or all that are left. They stay in the stream. */
  async peek(length: number): Promise<Uint8Array> {
    let { held } = this;
    let size = held.length;
    while (size < length && !this.isDrained) {
      const { done, value } = await this.chunks.next();
      if (done) this.isDrained = true;
      else {
        // Each chunk is copied at once: its owner may fill the same buffer again.
        if (size + value.length > held.length) {
          // A small file gets a small buffer; any other gets its whole one at once, so that it is copied only once.
          const room = size < BLOCK_BYTES ? Math.min(length, BLOCK_BYTES) : length + BLOCK_BYTES;
          const larger = new Uint8Array(Math.max(size + value.length, room));
          larger.set(held.subarray(0, size));
          held = larger;
        }
        held.set(value, size);
        size += value.length;
      }
    }
    this.held = held.subarray(0, size);
    return this.held.subarray(0, length);
  }

  /** All that is left, of a file that cannot be read piece by piece. */
  async whole(limit: number, reading: Reading): Promise<Uint8Array> {
    const bytes = await this.peek(limit + 1);
    reading.limitBytes(bytes.length, limit, "the file is larger");
    return bytes;
  }

  /** Drops bytes that were peeked at. */
  skip(length: number): void {
    this.held = this.held.subarray(length);
  }

  /** A block is valid until the next is asked for: they share one buffer. */
  async *blocks(): AsyncGenerator<Uint8Array> {
    // An export may have thousands of small files.
    const block = new Uint8Array(this.isDrained ? Math.min(this.held.length, BLOCK_BYTES) : BLOCK_BYTES);
    let size = 0;
    for (let chunk = await this.take(); chunk !== undefined; chunk = await this.take()) {
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + BLOCK_BYTES - size);
        block.set(part, size);
        at += part.length;
        size = (size + part.length) % BLOCK_BYTES;
        if (size === 0) yield block;
      }
    }
    if (size > 0) yield block.subarray(0, size);
  }

  private async take(): Promise<Uint8Array | undefined> {
    const { held } = this;
    this.held = new Uint8Array(0);
    if (held.length > 0) return held;
    const { done, value } = await this.chunks.next();
    return done ? undefined : value;
  }

  /** Releases the file or connection behind the stream. */
  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}

export async function* chunksOf(source: Source): AsyncGenerator<Uint8Array> {
  if (typeof source === "string") yield* slices(new TextEncoder().encode(source));
  else if (ArrayBuffer.isView(source)) yield* slices(source);
  else if (typeof source !== "object" || source === null) throw notASource();
  else if ("getReader" in source) yield* drain(source);
  else if (Symbol.asyncIterator in source) {
    for await (const chunk of source) yield typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
  } else if ("stream" in source) yield* drain(source.stream());
  else throw notASource();
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) yield bytes.subarray(at, at + BLOCK_BYTES);
}

/** Not every browser can iterate over a stream. */
export async function* drain<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Cancelling a stream that has failed only repeats its error.
    await reader.cancel().catch(() => undefined);
  }
}

function notASource(): InputError {
  return new InputError("Expected text, a Uint8Array, a Blob, a ReadableStream or an async iterable of bytes.");
}

/** One character for each byte, for matching signatures. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

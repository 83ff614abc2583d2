// The encodings of Parquet's values, as its specification numbers them. No length in a file is trusted.
import type { SchemaElement } from "hyparquet";
import { LIMITS } from "../reading/limits.js";
import { Cursor } from "./cursor.js";

/** Texts and other strings of bytes, where they lie. */
export class Binaries {
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor(
    readonly bytes: Uint8Array,
    readonly length: number,
  ) {
    [this.starts, this.ends] = [new Int32Array(length), new Int32Array(length)];
  }

  at(i: number): Uint8Array {
    return this.bytes.subarray(this.starts[i], this.ends[i]);
  }
}

/** Booleans are 0 and 1. */
export type Values = Int32Array | BigInt64Array | Float32Array | Float64Array | Binaries;

export const [PLAIN, PLAIN_DICTIONARY, RLE, DELTA, DELTA_LENGTHS, DELTA_PREFIXES, RLE_DICTIONARY, SPLIT] = [
  0, 2, 3, 5, 6, 7, 8, 9,
];
const ARRAYS = { INT32: Int32Array, INT64: BigInt64Array, FLOAT: Float32Array, DOUBLE: Float64Array };
const INT96_BYTES = 12;
const MAX_PADDING = 1024;

/** The `count` values of a page that does not refer to a dictionary. */
export function decodeValues(cursor: Cursor, encoding: number, count: number, element: SchemaElement): Values {
  const { type = "BYTE_ARRAY", type_length: length = 0 } = element;
  if (count === 0) return new Int32Array(0);
  if (type === "BOOLEAN" && encoding === RLE) return decodeRuns(cursor.take(cursor.whole(4)), 1, count);
  if (type === "BOOLEAN") return unpack(cursor.take(Math.ceil(count / 8)), 1, new Int32Array(count), 0, count);
  if (encoding === DELTA && (type === "INT32" || type === "INT64")) {
    const values = decodeDeltas(cursor, count);
    return type === "INT64" ? values : lowHalves(values);
  }
  if (encoding === DELTA_LENGTHS) return withLengths(cursor, count);
  if (encoding === DELTA_PREFIXES)
    return withPrefixes(lowHalves(decodeDeltas(cursor, count)), withLengths(cursor, count));
  if (encoding !== PLAIN && encoding !== SPLIT) throw new Error(`encoding ${encoding} is unknown`);
  if (type === "BYTE_ARRAY") return plainBinaries(cursor, count);

  const Numbers = type in ARRAYS ? ARRAYS[type as keyof typeof ARRAYS] : undefined;
  const width = Numbers?.BYTES_PER_ELEMENT ?? (type === "INT96" ? INT96_BYTES : length);
  const stored = cursor.take(width * count);
  const bytes = new Uint8Array(stored);
  for (let place = 0; encoding === SPLIT && place < width; place++) {
    for (let i = 0; i < count; i++) bytes[i * width + place] = stored[place * count + i];
  }
  if (Numbers !== undefined) return new Numbers(bytes.buffer);
  const values = new Binaries(bytes, count);
  for (let i = 0; i < count; i++) [values.starts[i], values.ends[i]] = [i * width, (i + 1) * width];
  return values;
}

/** Levels and dictionary keys: runs of one number of `width` bits, and runs of packed ones. */
export function decodeRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const numbers = new Int32Array(count);
  const cursor = new Cursor(bytes);
  for (let seen = 0; seen < count && width > 0; ) {
    const head = cursor.varint();
    const isPacked = head % 2 === 1;
    const length = isPacked ? 4 * (head - 1) : head / 2;
    // A packed run is padded, by some writers to a whole block.
    if (width > 31 || length > count - seen + (isPacked ? MAX_PADDING : 0))
      throw new Error("a run is longer than its page");
    const end = Math.min(count, seen + length);
    if (isPacked) unpack(cursor.take(Math.ceil(((end - seen) * width) / 8)), width, numbers, seen, end);
    else numbers.fill(cursor.whole(Math.ceil(width / 8)), seen, end);
    seen = end;
  }
  return numbers;
}

function unpack(bytes: Uint8Array, width: number, numbers: Int32Array, from: number, to: number): Int32Array {
  const mask = 2 ** width - 1;
  let [at, bits, held] = [0, 0, 0];
  for (let i = from; i < to; i++) {
    let value = bits;
    for (; held < width; held += 8) value |= bytes[at++] << held;
    held -= width;
    bits = held === 0 ? 0 : bytes[at - 1] >>> (8 - held);
    numbers[i] = value & mask;
  }
  return numbers;
}

function plainBinaries(cursor: Cursor, count: number): Binaries {
  const bytes = cursor.take(Math.max(cursor.left, 4 * count));
  const values = new Binaries(bytes, count);
  const { starts, ends } = values;
  for (let i = 0, at = 0; i < count; i++) {
    const length = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
    starts[i] = at + 4;
    at += 4 + length;
    if (at > bytes.length) throw new Error("a value is longer than its page");
    ends[i] = at;
  }
  return values;
}

function decodeDeltas(cursor: Cursor, count: number): BigInt64Array {
  const [blockSize, miniblocks, total] = [cursor.varint(), cursor.varint(), cursor.varint()];
  const size = blockSize / miniblocks;
  if (total !== count || !(size > 0 && size % 8 === 0)) throw new Error("a page's counts disagree");
  const values = new BigInt64Array(count);
  values[0] = cursor.zigzag();
  for (let i = 1; i < count; ) {
    const least = cursor.zigzag();
    for (const width of cursor.take(miniblocks)) {
      if (i === count) break;
      const bytes = cursor.take((size * width) / 8);
      let [at, bits, held] = [0, 0n, 0];
      for (const end = Math.min(count, i + size); i < end; i++) {
        for (; held < width; held += 8) bits |= BigInt(bytes[at++]) << BigInt(held);
        values[i] = values[i - 1] + least + BigInt.asUintN(width, bits);
        bits >>= BigInt(width);
        held -= width;
      }
    }
  }
  return values;
}

function lowHalves(values: BigInt64Array): Int32Array {
  const halves = new Int32Array(values.buffer);
  return new Int32Array(values.length).map((_, i) => halves[2 * i]);
}

function withLengths(cursor: Cursor, count: number): Binaries {
  const lengths = lowHalves(decodeDeltas(cursor, count));
  const values = new Binaries(cursor.bytes, count);
  for (let i = 0; i < count; i++) {
    values.starts[i] = cursor.at;
    cursor.take(lengths[i]);
    values.ends[i] = cursor.at;
  }
  return values;
}

/** Each value begins with so many bytes of the one before. */
function withPrefixes(prefixes: Int32Array, suffixes: Binaries): Binaries {
  const size = prefixes.reduce((sum, prefix, i) => sum + prefix + suffixes.ends[i] - suffixes.starts[i], 0);
  if (size > LIMITS.pageBytes) throw new Error("a page is too large");
  const values = new Binaries(new Uint8Array(size), prefixes.length);
  const { bytes, starts, ends } = values;
  for (let i = 0, start = 0, end = 0; i < prefixes.length; i++) {
    if (!(prefixes[i] >= 0 && prefixes[i] <= end - start)) throw new Error("a prefix is longer than its value");
    bytes.copyWithin(end, start, start + prefixes[i]);
    bytes.set(suffixes.at(i), end + prefixes[i]);
    starts[i] = start = end;
    ends[i] = end += prefixes[i] + suffixes.ends[i] - suffixes.starts[i];
  }
  return values;
}

import type { ColumnMetaData, Compressors } from "hyparquet";
import { LIMITS, spellBytes } from "../reading/limits.js";
import { Cursor, type Struct } from "./cursor.js";
import { decodeRuns, decodeValues, PLAIN, PLAIN_DICTIONARY, RLE_DICTIONARY, type Values } from "./encodings.js";
import type { Leaf } from "./leaves.js";

/** Some slots of one column: one for each row, or in a list for each item. */
export interface Page {
  readonly length: number;
  readonly values: Values;
  /** The place of each slot's value, or −1 for none. Without them, slot i has value i. */
  readonly keys?: Int32Array;
  /** The values are a dictionary, which other pages share. */
  readonly isShared?: boolean;
  /** How far down its path each slot is defined; absent where all have a value. */
  readonly depths?: Int32Array;
  /** Which list on the path each slot goes on with; 0 where it begins a row. */
  readonly repeats?: Int32Array;
}

const [DATA, DICTIONARY, DATA_V2] = [0, 2, 3];
/** Writers end a page after about a mebibyte. */
const MAX_SLOTS = 2 ** 25;

/** Decodes one row group's part of a column, a page at a time, and checks that it has as many slots as it says. */
export function* pagesOf(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  leaf: Leaf,
  compressors: Compressors,
): Generator<Page> {
  const unpacked = (packed: Uint8Array, size: number): Cursor => {
    if (!(size <= Math.min(LIMITS.pageBytes, Number(chunk.total_uncompressed_size)))) {
      throw new Error(`a page is larger than its column, or than the limit of ${spellBytes(LIMITS.pageBytes)}`);
    }
    const page = chunk.codec === "UNCOMPRESSED" || size === 0 ? packed : compressors[chunk.codec]?.(packed, size);
    if (page === undefined) throw new Error(`the codec ${chunk.codec} is unknown`);
    if (page.length !== size && size > 0) throw new Error("a page is not as long as it says");
    return new Cursor(page);
  };
  const file = new Cursor(bytes);
  let dictionary: Values = new Int32Array(0);
  for (let left = Number(chunk.num_values); left > 0; ) {
    const [, type, size, packedSize, , first, , words, second] = file.struct() as (number & Struct)[];
    const packed = file.take(packedSize);
    if (type !== DATA && type !== DICTIONARY && type !== DATA_V2) continue;
    const [, length, firstEncoding, , secondEncoding, depthBytes, repeatBytes, isPacked] = (first ??
      second ??
      words) as number[];
    if (!(length >= 0 && length <= (type === DICTIONARY ? MAX_SLOTS : Math.min(left, MAX_SLOTS)))) {
      throw new Error("a page has more values than its column");
    }
    if (type === DICTIONARY) {
      dictionary = decodeValues(unpacked(packed, size), PLAIN, length, leaf.element);
      continue;
    }
    left -= length;
    // The first kind of page packs its levels with the values, and the second leaves them before.
    const levels = type === DATA ? unpacked(packed, size) : new Cursor(packed);
    const runs = (most: number, stated: number): Uint8Array =>
      levels.take(type === DATA_V2 ? stated : most > 0 ? levels.whole(4) : 0);
    const [repeatRuns, depthRuns] = [runs(leaf.lists, repeatBytes), runs(leaf.depth, depthBytes)];
    const repeats = leaf.lists > 0 ? decodeRuns(repeatRuns, widthOf(leaf.lists), length) : undefined;
    const depths = isFull(depthRuns, leaf.depth, length)
      ? undefined
      : decodeRuns(depthRuns, widthOf(leaf.depth), length);
    const body = type === DATA || !(isPacked ?? true) ? levels : unpacked(packed.subarray(levels.at), size - levels.at);

    let count = depths === undefined ? length : 0;
    for (let i = 0; i < length && depths !== undefined; i++) if (depths[i] === leaf.depth) count++;
    const encoding = type === DATA ? firstEncoding : secondEncoding;
    const isShared = encoding === PLAIN_DICTIONARY || encoding === RLE_DICTIONARY;
    const values = isShared ? dictionary : decodeValues(body, encoding, count, leaf.element);
    const own = isShared && count > 0 ? keysOf(body, count, values.length) : undefined;
    let next = 0;
    const keys = depths?.map((depth) => (depth !== leaf.depth ? -1 : own === undefined ? next++ : own[next++])) ?? own;
    if (length > 0) yield { length, values, keys, isShared, depths, repeats };
  }
}

function keysOf(body: Cursor, count: number, limit: number): Int32Array {
  const width = body.byte();
  const keys = decodeRuns(body.take(body.left), width, count);
  for (let i = 0; i < count; i++) if (keys[i] >>> 0 >= limit) throw new Error("a value is not in its dictionary");
  return keys;
}

/** Most columns allow nulls and have none, and their levels need not be unpacked. */
function isFull(runs: Uint8Array, depth: number, length: number): boolean {
  const cursor = new Cursor(runs);
  return depth === 0 || length === 0 || (cursor.varint() === 2 * length && cursor.byte() === depth);
}

function widthOf(most: number): number {
  return 32 - Math.clz32(most);
}

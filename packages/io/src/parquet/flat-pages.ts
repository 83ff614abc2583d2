// The library's own loop over a column copies every value into a list, which takes longer than reading a CSV file.
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage } from "hyparquet/src/datapage.js";
import { readRleBitPackedHybrid } from "hyparquet/src/encoding.js";
import { readVarInt } from "hyparquet/src/thrift.js";

/** Some rows of one column. Row i holds `values[keys[i]]`, or without keys `values[i]`; undefined is a null. */
export interface Page {
  readonly length: number;
  readonly values: ArrayLike<unknown>;
  readonly keys?: ArrayLike<number>;
}

type Decoder = Parameters<typeof convert>[1];
type Header = ReturnType<typeof parquetHeader>;

/** A longer list would no longer be stored flat. Writers end a page after about a mebibyte. */
const MAX_PAGE_ROWS = 2 ** 25;

export function valueAt({ values, keys }: Page, row: number): unknown {
  return values[keys === undefined ? row : keys[row]];
}

/** Decodes one row group's part of a column that is neither a list nor a group, a page at a time. */
export function* flatPages(buffer: ArrayBuffer, decoder: Decoder): Generator<Page> {
  const reader = readerOf(new Uint8Array(buffer), 0);
  let dictionary: ArrayLike<unknown> = [];
  while (reader.offset < buffer.byteLength - 1) {
    const header = parquetHeader(reader);
    const { data_page_header: first, data_page_header_v2: second, dictionary_page_header: words } = header;
    const { num_values: length = 0, encoding = "PLAIN" } = first ?? second ?? words ?? {};
    if (!(length <= MAX_PAGE_ROWS)) throw new Error(`a page has more than the limit of ${MAX_PAGE_ROWS} values`);
    if (header.type === "DICTIONARY_PAGE") {
      dictionary = convert(readPage(reader, header, decoder, undefined, undefined, 0).data ?? [], decoder);
      continue;
    }
    const bytes = new Uint8Array(buffer, reader.offset, header.compressed_page_size);
    reader.offset += bytes.length;
    const { levels, body } = splitPage(bytes, header, decoder);
    const isThere = levels === undefined || isRunOfOnes(levels, length) ? undefined : readRuns(levels, 1, length);
    const count = isThere?.reduce((sum, level) => sum + level, 0) ?? length;
    let values = dictionary;
    let keys: Int32Array | undefined;
    if (encoding === "RLE") [values, keys] = [[false, true], readRuns(body.subarray(4), 1, count)];
    else if (encoding.endsWith("_DICTIONARY")) keys = readRuns(body.subarray(1), body[0], count);
    else {
      const plain = {
        num_values: count,
        encoding,
        definition_level_encoding: "RLE",
        repetition_level_encoding: "RLE",
      } as const;
      values = count === 0 ? [] : convert(readDataPage(body, plain, { ...decoder, schemaPath: [] }).dataPage, decoder);
    }
    let next = 0;
    const spread = (level: number): number => (level === 0 ? -1 : keys === undefined ? next++ : keys[next++]);
    yield { length, values, keys: isThere?.map(spread) ?? keys };
  }
}

/** The levels say which rows have a value. The first kind of page packs them with the values, and the second apart. */
function splitPage(
  bytes: Uint8Array,
  header: Header,
  { codec, compressors, element }: Decoder,
): { levels?: Uint8Array; body: Uint8Array } {
  const { data_page_header_v2: second, uncompressed_page_size: size } = header;
  const isRequired = element.repetition_type === "REQUIRED";
  if (second === undefined) {
    const page = decompressPage(bytes, size, codec, compressors);
    if (isRequired) return { body: page };
    const end = 4 + readerOf(page, 0).view.getUint32(0, true);
    return { levels: page.subarray(4, end), body: page.subarray(end) };
  }
  const start = second.repetition_levels_byte_length;
  const end = start + second.definition_levels_byte_length;
  const isPacked = second.is_compressed !== false && size > end;
  return {
    levels: isRequired || second.num_nulls === 0 ? undefined : bytes.subarray(start, end),
    body: isPacked ? decompressPage(bytes.subarray(end), size - end, codec, compressors) : bytes.subarray(end),
  };
}

/** Most columns allow nulls and have none, and their levels need not be unpacked. */
function isRunOfOnes(levels: Uint8Array, length: number): boolean {
  const reader = readerOf(levels, 0);
  return length === 0 || (readVarInt(reader) === 2 * length && levels[reader.offset] === 1);
}

/** Unpacks runs of numbers of `width` bits. The library trusts their lengths, and would spin on a damaged one. */
function readRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const numbers = new Int32Array(count);
  if (!(width > 0)) return numbers;
  const reader = readerOf(bytes, 0);
  for (let seen = 0; seen < count; ) {
    const header = readVarInt(reader);
    const size = header >>> 1;
    seen += header & 1 ? 8 * size : size;
    reader.offset += header & 1 ? width * size : (width + 7) >> 3;
    if (header < 0 || width > 32 || seen > count + MAX_PAGE_ROWS) throw new Error("a run is longer than its page");
  }
  readRleBitPackedHybrid(readerOf(bytes, 0), width, numbers, bytes.length);
  return numbers;
}

function readerOf(bytes: Uint8Array, offset: number): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset };
}

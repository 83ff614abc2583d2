// The library's own loop over a column copies every value into a list, which takes longer than reading a CSV file.
import type { DecodedArray } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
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
    const { num_values: length = 0, encoding = "" } = first ?? second ?? words ?? {};
    if (!(length <= MAX_PAGE_ROWS)) throw new Error(`a page has more than the limit of ${MAX_PAGE_ROWS} values`);
    if (header.type === "DICTIONARY_PAGE") {
      dictionary = convert(readPage(reader, header, decoder, undefined, undefined, 0).data ?? [], decoder);
      continue;
    }
    const bytes = new Uint8Array(buffer, reader.offset, header.compressed_page_size);
    reader.offset += bytes.length;
    const isKeyed = encoding.endsWith("_DICTIONARY");
    const { definitionLevels = [], dataPage } = readData(bytes, header, isKeyed, decoder);
    const values = isKeyed ? dictionary : convert(dataPage, decoder);
    const keys = isKeyed ? (dataPage as ArrayLike<number>) : undefined;
    let next = 0;
    const spread = (level: number): number => (level === 0 ? -1 : keys === undefined ? next++ : keys[next++]);
    yield { length, values, keys: dataPage.length < length ? definitionLevels.map(spread) : keys };
  }
}

/** Most columns allow nulls and have none. Their levels are then one run of ones, which need not be unpacked. */
function readData(
  bytes: Uint8Array,
  header: Header,
  isKeyed: boolean,
  decoder: Decoder,
): { definitionLevels?: number[]; dataPage: DecodedArray } {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  const { codec, compressors, element } = decoder;
  if (first === undefined) {
    if (!isKeyed || second?.num_nulls !== 0 || second.is_compressed === false)
      return readDataPageV2(bytes, header, decoder);
    const levels = second.definition_levels_byte_length + second.repetition_levels_byte_length;
    return {
      dataPage: readKeys(decompressPage(bytes.subarray(levels), size - levels, codec, compressors), second.num_values),
    };
  }
  let page = decompressPage(bytes, size, codec, compressors);
  if (element.repetition_type !== "REQUIRED") {
    const reader = readerOf(page, 4);
    if (readVarInt(reader) !== 2 * first.num_values || page[reader.offset] !== 1)
      return readDataPage(page, first, decoder);
    page = page.subarray(4 + reader.view.getUint32(0, true));
  }
  return isKeyed
    ? { dataPage: readKeys(page, first.num_values) }
    : readDataPage(page, first, { ...decoder, schemaPath: [] });
}

/** The first byte is the width of a key in bits. */
function readKeys(page: Uint8Array, count: number): Int32Array {
  const keys = new Int32Array(count);
  if (page[0] > 0) readRleBitPackedHybrid(readerOf(page, 1), page[0], keys, page.length - 1);
  return keys;
}

function readerOf(bytes: Uint8Array, offset: number): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset };
}

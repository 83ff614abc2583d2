// The library's own loop over a column copies every value into a list, which takes longer than reading a CSV file.
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";

/** Some rows of one column. Row i holds `values[keys[i]]`, or without keys `values[i]`; undefined is a null. */
export interface Page {
  readonly length: number;
  readonly values: ArrayLike<unknown>;
  readonly keys?: ArrayLike<number>;
}

type Decoder = Parameters<typeof convert>[1];

/** A longer list would no longer be stored flat. Writers end a page after about a mebibyte. */
const MAX_PAGE_ROWS = 2 ** 25;

export function valueAt({ values, keys }: Page, row: number): unknown {
  return values[keys === undefined ? row : keys[row]];
}

/** Decodes one row group's part of a column that is neither a list nor a group, a page at a time. */
export function* flatPages(buffer: ArrayBuffer, decoder: Decoder): Generator<Page> {
  const reader = { view: new DataView(buffer), offset: 0 };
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
    const { definitionLevels = [], dataPage } =
      first === undefined
        ? readDataPageV2(bytes, header, decoder)
        : readFirstKind(
            decompressPage(bytes, header.uncompressed_page_size, decoder.codec, decoder.compressors),
            first,
            decoder,
          );
    const isKeyed = encoding.endsWith("_DICTIONARY");
    const values = isKeyed ? dictionary : convert(dataPage, decoder);
    const keys = isKeyed ? (dataPage as ArrayLike<number>) : undefined;
    let next = 0;
    const spread = (level: number): number => (level === 0 ? -1 : keys === undefined ? next++ : keys[next++]);
    yield { length, values, keys: dataPage.length < length ? definitionLevels.map(spread) : keys };
  }
}

/** Most columns allow nulls and have none. Their levels are then one run of ones, which need not be unpacked. */
function readFirstKind(...[page, header, decoder]: Parameters<typeof readDataPage>): ReturnType<typeof readDataPage> {
  const reader = { view: new DataView(page.buffer, page.byteOffset, page.length), offset: 4 };
  const isFull =
    decoder.element.repetition_type === "OPTIONAL" &&
    readVarInt(reader) === 2 * header.num_values &&
    page[reader.offset] === 1;
  if (!isFull) return readDataPage(page, header, decoder);
  return readDataPage(page.subarray(4 + reader.view.getUint32(0, true)), header, { ...decoder, schemaPath: [] });
}

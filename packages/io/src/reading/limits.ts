const MEBIBYTE = 2 ** 20;

/** What a file may hold. Each is checked as the file streams in, before memory runs out. */
export const LIMITS = {
  interactions: 100_000_000,
  vertices: 10_000_000,
  /** Comments and empty lines included. */
  lines: 250_000_000,
  columns: 100_000,
  /** Above a table's first row. */
  topComments: 20_000,
  /** In one row. Its pairs grow as the square, to 50 million. */
  rowNames: 10_000,
  /** One row of a table, one JSON record, or one piece of XML text. */
  rowBytes: 16 * MEBIBYTE,
  nameCharacters: 512 * MEBIBYTE,
  /** The records' texts, as they are kept. */
  textBytes: 4096 * MEBIBYTE,
  /** Of one record. Sums and scores of such weights stay finite. */
  weight: 1e100,
  unpackedBytes: 32 * 1024 * MEBIBYTE,
  /** An archive or a workbook is held in memory, since its list of contents comes last. */
  heldBytes: 2000 * MEBIBYTE,
  /** Of Parquet, unpacked. */
  pageBytes: 512 * MEBIBYTE,
  members: 100_000,
  /** A JSON value that cannot be read piece by piece, or a table of vertices. */
  documentBytes: 128 * MEBIBYTE,
  /** A saved result or certificate. */
  resultBytes: 500 * MEBIBYTE,
  nesting: 100,
  packings: 3,
  /** Rows that wait for a later one to show how their times are written, or where an open interval ends. */
  undecidedRows: 5_000_000,
  significantDigits: 30,
  /** Times lie within 10^±this. */
  exponent: 60,
} as const;

export function spellBytes(bytes: number): string {
  return bytes > 4096 * MEBIBYTE ? `${bytes / MEBIBYTE / 1024} GiB` : `${bytes / MEBIBYTE} MiB`;
}

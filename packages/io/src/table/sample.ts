import { LIMITS } from "../reading/limits.js";
import { ReadError } from "../reading/read-error.js";
import type { Reading } from "../reading/reading.js";
import { SHEET_ERROR } from "../time/cell-kind.js";
import { RowScanner } from "./row-scanner.js";

/** A row at the top of a table. */
export interface HeadRow {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
  /** It says of itself that it is no data. */
  readonly isRemark: boolean;
}

/** Neighbouring cells that hold one date, in a table that blanks separate. */
export type Join = readonly [first: number, length: number];

const MAX_CELLS = 200_000;
const SPREAD_ROWS = 4000;
const FIRST_BLOCK = 1 << 14;

/** A mark that stands apart from the text after it, a rule, a code fence, Excel's `sep=;`, or an end-of-file byte. */
const REMARK = /^(?:(?:[#%]+|\/\/)(?: |$)|```|sep=.?\s*$|[-=+|:_ \t]{3,}$|--[-,;]+$|\cZ)/i;
/** What psql, MySQL, SQL Server, Oracle and pandas print below a table. */
const ROW_COUNT = /^(?:[([]\d+ rows?(?: affected| x \d+ columns)?[)\]]|\d+ rows? (?:in set \(.*\)|selected\.))\s*$/;

export function isRemark(rowText: string): boolean {
  const text = rowText.trimStart();
  return REMARK.test(text) || ROW_COUNT.test(text);
}

/** It begins as a comment would. */
export function isMarked(text: string): boolean {
  return /^\s*(?:[#%]|\/\/)/.test(text) && !SHEET_ERROR.test(text);
}

/** The first `count` rows that are not remarks, with the remarks among them. `end` is the offset after the last. */
export function headRows(
  bytes: Uint8Array,
  { delimiter, count, joins = [] }: { delimiter: number; count: number; joins?: readonly Join[] },
  reading: Reading,
): { rows: HeadRow[]; end: number } {
  const scanner = new RowScanner(delimiter, reading);
  const rows: HeadRow[] = [];
  let [fed, cells, remarks] = [0, 0, 0];
  while (
    rows.length - remarks < count &&
    (cells < MAX_CELLS || rows.length - remarks < 10) &&
    remarks <= LIMITS.topComments
  ) {
    if (scanner.next()) {
      const text = scanner.rowText();
      const row = { line: scanner.line, text, cells: joined(scanner, joins), isRemark: isRemark(text) };
      if (!row.isRemark && row.cells.every((cell) => cell.trim() === "")) continue;
      rows.push(row);
      if (row.isRemark) remarks++;
      else cells += row.cells.length;
    } else if (fed < bytes.length) {
      const block = bytes.subarray(fed, 2 * fed + FIRST_BLOCK);
      fed += block.length;
      scanner.feed(block, fed === bytes.length);
    } else break;
  }
  return { rows, end: fed - (scanner.bytes.length - scanner.position) };
}

/** Lines at even distances through `bytes`: the top of a sorted file shows few of its times, and few of its ids. */
export function spreadRows(
  bytes: Uint8Array,
  { delimiter, width, joins }: { delimiter: number; width: number; joins: readonly Join[] },
  reading: Reading,
): string[][] {
  const scanner = new RowScanner(delimiter, reading);
  const stride = Math.floor(bytes.length / Math.min(SPREAD_ROWS, MAX_CELLS / width));
  const lineEndFrom = (from: number): number => {
    let p = from;
    while (p < bytes.length && bytes[p] !== 10 && bytes[p] !== 13) p++;
    return p;
  };
  const rows: string[][] = [];
  for (let start = lineEndFrom(0); start < bytes.length; ) {
    while (bytes[start] === 10 || bytes[start] === 13) start++;
    const end = lineEndFrom(start);
    if (end === bytes.length) break;
    scanner.feed(bytes.subarray(start, end), true);
    try {
      if (scanner.next() && !isRemark(scanner.rowText())) rows.push(joined(scanner, joins));
    } catch (error) {
      // The reading itself will meet this row, and knows its line.
      if (error instanceof ReadError) break;
      throw error;
    }
    start = lineEndFrom(Math.max(end, start + stride));
  }
  return rows;
}

function joined(scanner: RowScanner, joins: readonly Join[]): string[] {
  for (const [first, length] of joins) scanner.join(first, length);
  return scanner.cells();
}

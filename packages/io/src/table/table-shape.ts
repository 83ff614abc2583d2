import { countRoles } from "../columns/column-names.js";
import type { Reading } from "../reading/reading.js";
import { cellKind, commonest } from "../time/cell-kind.js";
import { parseDate } from "../time/parse-date.js";
import { delimiterName, findDelimiter, looksLikeData } from "./find-delimiter.js";
import { type Body, findHeader, type Top } from "./find-header.js";
import { BLANKS } from "./row-scanner.js";
import { type HeadRow, headRows, isMarked, type Join, spreadRows } from "./sample.js";

/** All that can be known of a table before its columns are chosen. */
export interface TableShape extends Top {
  readonly delimiter: number;
  readonly joins: readonly Join[];
  /** The usual number of cells in a row. */
  readonly width: number;
  /** One for each column; empty where there is none. */
  readonly names: readonly string[];
  /** The header may be a title of as many words, so its names are no evidence. */
  readonly isHeaderDoubtful: boolean;
  /** The lines above the data, other than the header. */
  readonly preamble: readonly HeadRow[];
  /** Rows of data, from the top and from all through the bytes at hand, in the file's order. */
  readonly sample: readonly (readonly string[])[];
}

const HEAD_ROWS = 500;
const LONGEST_DATE = 6;

export function findShape(bytes: Uint8Array, reading: Reading): TableShape {
  const delimiter = findDelimiter(bytes, reading);
  reading.layout.delimiter = delimiterName(delimiter);
  const raw = headRows(bytes, { delimiter, count: HEAD_ROWS }, reading);
  const joins = delimiter === BLANKS ? findJoins(raw.rows) : [];
  const { rows: head, end } =
    joins.length === 0 ? raw : headRows(bytes, { delimiter, count: HEAD_ROWS, joins }, reading);
  // A header has no date in it to join.
  const rows = head.map((row, i) => (joins.length === 0 || looksLikeData(row.cells) ? row : (raw.rows[i] ?? row)));

  const body = bodyOf(rows, delimiter, reading);
  const top = skipMatrixSize(rows, findHeader(rows, body, reading.options.header));
  const { header, firstDataLine } = top;
  const data = rows.filter((row) => row.line >= firstDataLine && !row.isRemark).map((row) => row.cells);
  const width = body.rows.length > 0 || header === undefined ? body.width : header.names.length;
  const spread = spreadRows(bytes.subarray(end), { delimiter, width: Math.max(1, width), joins }, reading);
  // Where cells hold line breaks, a line from the middle of the file may be a piece of a row.
  const hasBreaks = rows.some(({ text }) => /[\r\n]/.test(text));
  const whole = hasBreaks ? spread.filter((cells) => cells.length === width) : spread;
  const sample = [...data, ...whole].filter(
    (cells) => cells[0] !== header?.names[0] || cells.join() !== header?.names.join(),
  );
  return {
    ...top,
    delimiter,
    joins,
    width,
    names: alignedNames(header?.names ?? [], width, data),
    isHeaderDoubtful: delimiter === BLANKS && reading.options.header !== true && countRoles(header?.names ?? []) < 2,
    preamble: rows.filter(({ line }) => line < firstDataLine && line !== header?.line),
    sample: withoutComments(sample),
  };
}

function bodyOf(head: readonly HeadRow[], delimiter: number, reading: Reading): Body {
  const rows = head.filter((row) => !row.isRemark);
  const data = rows.filter(({ cells }) => looksLikeData(cells));
  const unmarked = data.filter(({ text }) => !isMarked(text));
  const typical = [unmarked, data, rows].find((some) => some.length > 0) ?? [];
  // Of equally common widths the last wins, as a title stands at the top.
  const width = commonest(typical.map(({ cells }) => cells.length).reverse()) ?? 0;
  const even = data.filter(({ cells }) => cells.length === width);
  return {
    // In a ragged table, the rows of one width would make a weight at their end look like a column.
    rows: data.length - even.length > Math.max(2, data.length / 10) ? data : even,
    width,
    isBlankSeparated: delimiter === BLANKS,
    split: (text) => [
      ...(headRows(new TextEncoder().encode(text), { delimiter, count: 1 }, reading).rows[0]?.cells ?? []),
    ],
  };
}

/** Finds `2024-03-06 09:30:00` among blanks, unless a header gives its parts their own names. */
function findJoins(head: readonly HeadRow[]): Join[] {
  const rows = head.filter((row) => !row.isRemark).map((row) => row.cells);
  const width = commonest(rows.map((cells) => cells.length).reverse()) ?? 0;
  const isHeader = (cells: readonly string[]): boolean =>
    !cells.some((cell) => /^\W?\d/.test(cell)) && countRoles(cells) >= 2;
  if (rows.some((cells) => cells.length === width && isHeader(cells))) return [];
  const sample = rows.filter((cells) => cells.length === width).slice(-12);
  const joins: Join[] = [];
  for (let first = 0, merged = 0; first < Math.min(width, 30); first++) {
    for (let length = Math.min(LONGEST_DATE, width - first); length > 1; length--) {
      const dates = sample.filter((cells) => {
        const text = cells.slice(first, first + length).join(" ");
        const date = parseDate(text);
        // Among blanks, a number after a day is an id or a weight, and no clock time.
        const endsInNumber = date?.clock !== undefined && !text.includes(":") && / \d+(?:\.\d+)?$/.test(text);
        return date !== undefined && !Number.isNaN(date.clock?.offset) && !endsInNumber;
      });
      if (dates.length <= sample.length / 2) continue;
      joins.push([first - merged, length]);
      [first, merged] = [first + length - 1, merged + length - 1];
      break;
    }
  }
  return joins;
}

/** In Matrix Market, the first line after the comments gives the sizes. */
function skipMatrixSize(rows: readonly HeadRow[], top: Top): Top {
  if (!/^%+MatrixMarket/i.test(rows[0]?.text ?? "")) return top;
  return { firstDataLine: rows.filter(({ text }) => !text.startsWith("%"))[1]?.line ?? Infinity };
}

/** R's `write.table`, like a printed pandas frame, begins each row with its name, and leaves that column out of the header. */
function alignedNames(names: readonly string[], width: number, rows: readonly (readonly string[])[]): string[] {
  const hasRowNames =
    names.length === width - 1 &&
    rows.some((cells) => cells[width - 1]) &&
    rows.every(([name]) => /^\d+$/.test(name)) &&
    new Set(rows.map(([name]) => name)).size === rows.length &&
    (rows.length > 20 || [0, 1].some((first) => rows.every(([name], i) => Number(name) === first + i)));
  const aligned = hasRowNames ? ["", ...names] : names;
  return Array.from({ length: Math.max(width, aligned.length) }, (_, column) => aligned[column] ?? "");
}

/** Marked rows stay in the sample unless the others begin with a number or a date. */
function withoutComments(rows: readonly (readonly string[])[]): (readonly string[])[] {
  const unmarked = rows.filter(([first]) => !isMarked(first ?? ""));
  const hasNamesFirst =
    unmarked.length === 0 || unmarked.slice(0, 50).some(([first]) => cellKind(first ?? "") === "text");
  return hasNamesFirst ? [...rows] : unmarked;
}

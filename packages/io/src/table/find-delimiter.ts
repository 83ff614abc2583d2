import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { latin1 } from "../bytes/byte-stream.js";
import { countRoles } from "../columns/column-names.js";
import { ReadError } from "../reading/read-error.js";
import type { Reading } from "../reading/reading.js";
import { cellKind, commonest, isTimeLike } from "../time/cell-kind.js";
import { BLANKS, TAB } from "./row-scanner.js";
import { type HeadRow, headRows } from "./sample.js";

/** In the order of preference: the earlier ones are less often part of a cell. */
const DELIMITERS = new Map([
  ["tab", TAB],
  ["semicolon", 59],
  ["bar", 124],
  ["comma", 44],
  ["blanks", BLANKS],
]);
const SAMPLE_ROWS = 100;
/** Zeek's logs, which name their delimiter, and GDELT's. Neither quotes a cell, and a cell may begin with a quote. */
const UNQUOTED = /^#separator \\x([\da-f]{2})\r?\n|^\d+\t\d{8}\t\d{6}\t\d{4}\t/;

export function delimiterName(delimiter: number): string {
  return [...DELIMITERS].find(([, byte]) => byte === delimiter)?.[0] ?? String.fromCharCode(delimiter);
}

/** The option's delimiter, the one that Excel's `sep=` names, or the one that makes the most rows look like data. */
export function findDelimiter(bytes: Uint8Array, reading: Reading, isData = looksLikeData): number {
  const { delimiter } = reading.options;
  const unquoted = reading.layout.storage === undefined ? UNQUOTED.exec(latin1(bytes.subarray(0, 50))) : null;
  reading.isUnquoted = unquoted !== null;
  if (reading.layout.storage === "xlsx" && bytes.includes(TAB)) return TAB;
  if (delimiter !== undefined) return parseDelimiter(delimiter);
  if (unquoted !== null) return unquoted[1] === undefined ? TAB : Number.parseInt(unquoted[1], 16);
  const declared = /^sep=([^\w\r\n"])[\r\n]/i.exec(latin1(bytes.subarray(0, 6)));
  if (declared !== null) return declared[1].charCodeAt(0);
  // MovieLens doubles its colons. The columns between them are empty, and so never chosen.
  if (/^(?:[\w.]+::){2,}[\w.]+[\r\n]/.test(latin1(bytes.subarray(0, 200)))) return ":".charCodeAt(0);

  let best = { delimiter: BLANKS, score: 0 };
  let overrun: ReadError | undefined;
  for (const candidate of DELIMITERS.values()) {
    try {
      const { rows } = headRows(bytes, { delimiter: candidate, count: SAMPLE_ROWS }, reading);
      const score = fitness(
        rows.filter((row) => !row.isRemark),
        candidate,
        isData,
      );
      if (score > best.score) best = { delimiter: candidate, score };
    } catch (error) {
      // A wrong delimiter may run into a limit that the right one does not.
      if (!(error instanceof ReadError)) throw error;
      overrun ??= error;
    }
  }
  if (overrun !== undefined && best.score <= 1) throw overrun;
  return best.delimiter;
}

/** Three cells or more, one of which could be a time; or a time beside a text or a list. */
export function looksLikeData(cells: readonly string[]): boolean {
  const isPost =
    cells.length === 2 && cells.some((cell) => /^\D.*[\s,;|]|^[#@[]/.test(cell) && cellKind(cell) === "text");
  return (cells.length >= 3 || isPost) && cells.some((cell) => isTimeLike(cellKind(cell)));
}

function parseDelimiter(text: string): number {
  const name = text === "\\t" ? "tab" : text === "space" ? "blanks" : text === "pipe" ? "bar" : text;
  const delimiter = DELIMITERS.get(name) ?? (/^[\t !#-~]$/.test(text) ? text.charCodeAt(0) : undefined);
  if (delimiter !== undefined) return delimiter;
  const names = [...DELIMITERS.keys()].join(", ");
  throw new OptionError(`--delimiter must be one ASCII character or one of ${names}, not ${quote(text)}.`);
}

/** Mainly the share of rows that look like data, and a header that fits them; an even width decides between near equals. */
function fitness(rows: readonly HeadRow[], delimiter: number, isData: typeof looksLikeData): number {
  const split = rows.filter(({ cells }) => cells.length > 1 && !isSplitWrongly(cells, delimiter));
  const data = split.filter(({ cells }) => isData(cells));
  const width = commonest((data.length > 0 ? data : split).map(({ cells }) => cells.length)) ?? 0;
  const even = split.filter(({ cells }) => cells.length === width).length;
  const isHeader = ({ cells }: HeadRow): boolean =>
    cells.length === width && !looksLikeData(cells) && countRoles(cells) > 0;
  const byHeader = data.length > 0 && split.slice(0, 3).some(isHeader) ? 1 : 0;
  const score =
    byHeader +
    (data.length + even + (width >= 3 && isData === looksLikeData ? even / 2 : 0)) / Math.max(1, rows.length);
  // Blanks also occur inside cells, so they must do clearly better.
  return delimiter === BLANKS ? 0.9 * score : score;
}

/** Spots `1, 2, 3` and `a,b,6 Mar 9:30` split at their blanks, and `1 2⇥1⇥300` split at its tabs. */
function isSplitWrongly(cells: readonly string[], delimiter: number): boolean {
  if (delimiter === BLANKS) {
    const endsInDelimiter = cells.slice(0, 2).some((cell) => /^[^,;|]*[,;|]$/.test(cell)) && !/^\w{3},$/.test(cells[0]);
    return endsInDelimiter || (/^[^,;|]+([,;|])[^,;|]+\1\d/.test(cells[0]) && cellKind(cells[0]) === "text");
  }
  return delimiter === TAB && cells.some((cell) => /^\d+ +\d+(?: +[\d.]+)*$/.test(cell) && cellKind(cell) !== "number");
}

import { parseClock, parseDate } from "./parse-date.js";
import { parseNumber } from "./parse-number.js";
import { parseTimeset } from "./timeset.js";

export type CellKind = "number" | "date" | "clock" | "set" | "text" | "missing";

const MISSING = /^(?:|na|n\/a|nan|nat|null|none|<empty>|\\n|[-?])$/i;
/** What a spreadsheet leaves where a formula failed. */
export const SHEET_ERROR =
  /^#(?:N\/A|(?:DIV\/0|REF|VALUE|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|UNKNOWN|BUSY)!|NAME\?|GETTING_DATA)/;

/** What a cell looks like. An impossible date still looks like a date. */
export function cellKind(cell: string): CellKind {
  const text = cell.trim();
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return "number";
  if (SHEET_ERROR.test(text)) return "missing";
  if (!/\d/.test(text)) return MISSING.test(text) ? "missing" : "text";
  if (parseNumber(text) !== undefined) return "number";
  if (parseDate(text) !== undefined) return "date";
  if (parseClock(text) !== undefined) return "clock";
  const entries = parseTimeset(text)?.groups[0].slice(0, 2);
  return entries?.some((entry) => isTimeLike(cellKind(entry))) ? "set" : "text";
}

export function isTimeLike(kind: CellKind): boolean {
  return kind !== "text" && kind !== "missing";
}

/** The most frequent value; of equally frequent ones, the first. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best: readonly [T, number] | undefined;
  for (const entry of counts) if (best === undefined || entry[1] > best[1]) best = entry;
  return best?.[0];
}

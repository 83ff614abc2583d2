import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";

/** Counted from 0. The cells of `time` make one time together, and so do those of `end`. */
export interface GivenColumns {
  /** In a post, the first of the targets. */
  readonly source: number;
  readonly targets: readonly number[];
  /** Every column after the last of the targets holds targets too. */
  readonly hasTail: boolean;
  readonly isPost: boolean;
  readonly time: readonly number[];
  readonly end?: readonly number[];
}

/** Looks up the `columns` option. */
export function givenColumns(
  option: string | readonly (string | number)[],
  names: readonly string[],
  reading: Reading,
): GivenColumns {
  const entries = typeof option === "string" ? option.split(",").map((entry) => entry.trim()) : option;
  if (!Array.isArray(entries) || entries.length < 2 || entries.length > 4 || entries.includes("")) {
    const forms = "SOURCE,TARGET,TIME and perhaps ,END, or NAMES,TIME for posts";
    throw new OptionError(`--columns needs ${forms}, not ${quote(String(option))}.`);
  }
  const find = (entry: string | number): number => requireColumn("columns", entry, names, reading);
  const findParts = (entry: string | number): number[] =>
    lookUp(entry, names) >= 0 ? [find(entry)] : String(entry).split("+").map(find);

  const isPost = entries.length === 2;
  const [targetEntry, ...timeEntries] = entries.slice(isPost ? 0 : 1);
  const [, first, last] = (lookUp(targetEntry, names) < 0 && /^(.+)-(\d*)$/.exec(String(targetEntry))) || [];
  const hasTail = last === "";
  const range = last ? [...names.keys()].slice(find(first), Number(last)) : [];
  const targets = range.length > 0 ? range : findParts(hasTail ? first : targetEntry);
  const source = isPost ? targets[0] : find(entries[0]);
  const [time, end] = timeEntries.map(findParts);
  const all = [...(isPost ? [] : [source]), ...targets, ...time];
  if (new Set(all).size < all.length)
    throw new OptionError(`--columns ${quote(String(option))} names one column twice.`);
  return { source, targets, hasTail, isPost, time, end };
}

export function requireColumn(
  option: "columns" | "text" | "weight",
  entry: string | number,
  names: readonly string[],
  reading: Reading,
): number {
  const column = lookUp(entry, names);
  if (column >= 0) return column;
  const known = names.some((name) => name !== "")
    ? `The columns are ${names.slice(0, 20).map(quote).join(", ")}`
    : `The file has ${names.length} columns, numbered from 1, and no header`;
  throw reading.error(`--${option} names ${quote(entry)}, which is no column. ${known}.`, { option });
}

/** A number is a position, even where a column has it as its name. A nested field answers to its last name too. */
function lookUp(entry: string | number, names: readonly string[]): number {
  const text = String(entry).trim();
  if (/^\d+$/.test(text) && +text >= 1 && +text <= names.length) return +text - 1;
  const lower = text.toLowerCase();
  const tests = [
    (name: string): boolean => name === text,
    (name: string): boolean => name.toLowerCase() === lower,
    (name: string): boolean => name.toLowerCase().endsWith(`.${lower}`),
  ];
  return tests.map((test) => names.findIndex(test)).find((column) => column >= 0) ?? -1;
}

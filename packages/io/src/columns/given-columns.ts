import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import type { Reading } from "../reading.js";

export interface GivenColumns {
  readonly source: number;
  readonly target: number;
  readonly time: readonly number[];
  readonly end?: readonly number[];
}

/** Looks up the `columns` option. The numbers that it returns count from 0. */
export function givenColumns(
  option: string | readonly (string | number)[],
  names: readonly string[],
  reading: Reading,
): GivenColumns {
  const entries = typeof option === "string" ? option.split(",").map((entry) => entry.trim()) : option;
  if (!Array.isArray(entries) || entries.length < 3 || entries.length > 4 || entries.includes("")) {
    throw new OptionError(`--columns needs SOURCE,TARGET,TIME and perhaps ,END, not ${quote(String(option))}.`);
  }
  const find = (entry: string | number): number => {
    const column = lookUp(entry, names);
    if (column >= 0) return column;
    const known = names.some((name) => name !== "")
      ? `The columns are ${names.slice(0, 20).map(quote).join(", ")}`
      : `The file has ${names.length} columns, numbered from 1, and no header`;
    throw reading.error(`--columns names ${quote(entry)}, which is no column. ${known}.`, { option: "columns" });
  };
  const findParts = (entry: string | number): number[] =>
    lookUp(entry, names) >= 0 ? [find(entry)] : String(entry).split("+").map(find);

  const [source, target] = entries.slice(0, 2).map(find);
  const [time, end] = entries.slice(2).map(findParts);
  if (new Set([source, target, ...time]).size < 2 + time.length) {
    throw new OptionError(`--columns ${quote(String(option))} names one column twice.`);
  }
  return { source, target, time, end };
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

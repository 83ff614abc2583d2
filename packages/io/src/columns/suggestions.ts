import { extractNames } from "../names/extract-names.js";
import { findSeparators } from "../names/find-separators.js";
import { listItems } from "../names/list-syntax.js";
import type { Suggestion } from "../reading/report.js";
import { cellKind } from "../time/cell-kind.js";
import { SOMEWHAT_ALIKE } from "./compare.js";
import { isProse, type Pair } from "./pair.js";
import { NEARLY_ALL, type Profile } from "./profile.js";

/** The columns cannot be told. The guesses are untried, and the likeliest comes first. */
export class Undecided {
  constructor(
    readonly cause: string,
    readonly guesses: readonly Suggestion[] = [],
    readonly option: "columns" | "delimiter" = "columns",
  ) {}
}

const SAMPLE_CELLS = 300;
const MAX_COLUMNS = 60;

/** A suggestion as it is typed on the command line. */
export function flagsOf({ columns, extract, durations, dateOrder, skipInvalid }: Suggestion): string {
  const flags = [
    `--columns ${columns}`,
    extract && `--extract ${extract}`,
    durations && `--durations ${durations}`,
    dateOrder && `--date-order ${dateOrder}`,
    skipInvalid && "--skip-invalid",
  ];
  return flags.filter(Boolean).join(" ");
}

/** The `columns` option for these parts. A column goes by its name where no shell would change that, else by its number. */
export function spellColumns(
  all: readonly Profile[],
  ...parts: readonly (Profile | readonly Profile[] | string)[]
): string {
  const spell = ({ name, index }: Profile): string =>
    /^\p{L}[\p{L}\d_.]*$/u.test(name) && all.findIndex((other) => other.name === name) === index
      ? name
      : `${index + 1}`;
  return parts.map((part) => (typeof part === "string" ? part : [part].flat().map(spell).join("+"))).join();
}

/** The ways to read the rows as posts: from a text's hashtags or mentions, or from a column of lists. */
export function postGuesses(all: readonly Profile[], time: readonly Profile[]): Suggestion[] {
  const texts = all.slice(0, MAX_COLUMNS).filter((column) => column.kind === "text" && !time.includes(column));
  const head = (column: Profile): string[] => column.cells.slice(0, SAMPLE_CELLS).map((cell) => cell.slice(0, 2000));
  const richest = (kind: string, least: number): Profile | undefined => {
    const counts = texts.map(
      (column) => head(column).filter((cell) => extractNames(cell, [kind]).length >= least).length,
    );
    return texts[counts.indexOf(Math.max(1, ...counts))];
  };
  const [tagged, mentioning] = [richest("hashtags", 2), richest("mentions", 1)];
  const parties = texts.filter(
    (column) =>
      !isProse(column) && !column.roles.isAttribute && !column.roles.isRecordId && !/^source/i.test(column.name),
  );
  const author =
    parties.find(({ roles, name }) => roles.source > 0 && !/id$/i.test(name)) ??
    parties.find(({ fill }) => fill >= NEARLY_ALL);
  const lists = parties.filter((column) => {
    const cells = head(column);
    const { separators } = findSeparators(cells, undefined);
    return separators.some((separator) => separator !== " ") || cells.some((cell) => listItems(cell, false)?.[1]);
  });
  const guesses: Suggestion[] = lists.slice(0, 1).map((list) => ({ columns: spellColumns(all, list, time) }));
  if (tagged !== undefined) {
    guesses.unshift({ columns: spellColumns(all, tagged, time), extract: "hashtags" });
  }
  if (mentioning !== undefined && isProse(mentioning)) {
    guesses.push({ columns: spellColumns(all, ...(author ? [author] : []), mentioning, time), extract: "mentions" });
  }
  return guesses;
}

/**
 * The other columns that hold the endpoints' kind of names, as `Cc` does. Where they have no names of their own, as a
 * post's third hashtag has none, the rows can be read in two ways.
 */
export function furtherNames(
  rows: readonly (readonly string[])[],
  all: readonly Profile[],
  { source, target }: Pair,
  time: readonly Profile[],
): Profile[] | Undecided {
  const mark = ["#", "@"].find((sign) =>
    [source, target].every(({ examples }) => examples.every((cell) => cell[0] === sign)),
  );
  const isKnown = (name: string): boolean => source.counts().has(name) || target.counts().has(name) || name[0] === mark;
  const some = rows.slice(0, 2 * SAMPLE_CELLS);
  const width = Math.min(MAX_COLUMNS, Math.max(...some.map((cells) => cells.length)));
  const further = [...Array(width).keys()].filter((column) => {
    if ([source, target, ...time].some(({ index }) => index === column)) return false;
    const alike = some.filter((cells) => cellKind(cells[column] ?? "") === target.kind);
    const { length: hits } = alike.filter((cells) => {
      const name = (cells[column] ?? "").split(/[;|]|(?<=@[^,]{1,60}),/, 1)[0].trim();
      return isKnown(name) && name !== cells[source.index] && name !== cells[target.index];
    });
    if (target.kind !== "number") return hits > 0 && hits >= SOMEWHAT_ALIKE * alike.length;
    // Numbers of any kind meet among ids, so they count only as a ragged tail.
    const isTail =
      column === target.index + 1 && time[0].index < source.index && alike.length < NEARLY_ALL * some.length;
    return isTail && hits >= Math.max(2, alike.length / 2);
  });
  const letters = (column: number): string => all[column]?.name.replace(/\P{L}/gu, "") ?? "";
  const isInRow = (column: number): boolean => letters(column) === "" || letters(column) === letters(target.index);
  if (!further.some(isInRow)) return further.map((column) => all[column]);
  const places = [source.index, target.index, ...further.filter(isInRow)];
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const end = all.slice(last + 1).every(({ index }) => isInRow(index)) ? "" : last + 1;
  return new Undecided("the rows hold more than two names, which may all meet in pairs, or each meet the first.", [
    { columns: spellColumns(all, `${first + 1}-${end}`, time) },
    { columns: spellColumns(all, all[first], `${first + 2}-${end}`, time) },
  ]);
}

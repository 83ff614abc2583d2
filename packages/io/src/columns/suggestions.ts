import { extractNames } from "../names/extract-names.js";
import { findSeparators } from "../names/find-separators.js";
import { listItems } from "../names/list-syntax.js";
import type { Suggestion } from "../reading/report.js";
import { cellKind } from "../time/cell-kind.js";
import { isProse } from "./judge-endpoints.js";
import type { Profile } from "./profile.js";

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
  const parties = texts.filter((column) => !isProse(column) && !column.roles.isAttribute && !column.roles.isRecordId);
  const author = parties.find(({ roles, name }) => roles.source > 0 && !/id$|^source$/i.test(name)) ?? parties[0];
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

/** The other columns that hold the endpoints' kind of names, as `Cc` does, or a post's third hashtag. */
export function furtherNames(
  rows: readonly (readonly string[])[],
  [source, target]: readonly Profile[],
  used: readonly number[],
): number[] {
  const isKnown = (cell: string): boolean => source.counts.has(cell) || target.counts.has(cell);
  const mark = ["#", "@"].find((sign) =>
    [source, target].every(({ examples }) => examples.every((cell) => cell[0] === sign)),
  );
  const areNumbers = target.kind === "number";
  const some = rows.slice(0, 2 * SAMPLE_CELLS);
  const width = Math.min(MAX_COLUMNS, Math.max(...some.map((cells) => cells.length)));
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    if (column === source.index || column === target.index || used.includes(column)) return false;
    // Numbers of any kind meet among ids, so they count only as a ragged tail.
    if (areNumbers && (column !== target.index + 1 || used.some((other) => other > source.index))) return false;
    const alike = some.filter((cells) => cellKind(cells[column] ?? "") === target.kind);
    const hits = alike.filter((cells) => {
      const name = cells[column].split(/[;|]|(?<=@[^,]{1,60}),/, 1)[0].trim();
      return (isKnown(name) || name[0] === mark) && name !== cells[source.index] && name !== cells[target.index];
    });
    if (areNumbers) return alike.length < 0.95 * some.length && hits.length >= Math.max(2, 0.5 * alike.length);
    return hits.length > 0 && hits.length >= 0.3 * alike.length;
  });
}

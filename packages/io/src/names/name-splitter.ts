import { quote } from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";
import { findSeparators, patternOf } from "./find-separators.js";
import { listItems, mailboxes, splitAt } from "./list-syntax.js";
import { noteUnsplit, type VertexNames } from "./vertex-names.js";

const CHARACTERS = new Map(
  Object.entries({ comma: ",", semicolon: ";", bar: "|", blanks: " ", space: " ", tab: "\t" }),
);
const SPOKEN = new Map(
  Object.entries({ ",": "commas", ";": "semicolons", "|": "bars", " ": "blanks", "\n": "line breaks" }),
);

/** Finds the names in the cells of one column. */
export class NameSplitter {
  private readonly pattern: RegExp | undefined;
  private readonly hasBareLists: boolean;
  /** Names of the other endpoint that hold a separator, and are one name here too. */
  private readonly wholeNames: ReadonlySet<string>;

  constructor(
    cells: readonly string[],
    partners: readonly string[] | undefined,
    split: string | undefined,
    private readonly reading: Reading,
    private readonly names: VertexNames,
  ) {
    const found = findSeparators(cells, partners);
    const separators = split === undefined ? found.separators : [...(CHARACTERS.get(split) ?? split)];
    const pattern = separators.length === 0 ? undefined : patternOf(separators);
    this.pattern = pattern;
    this.hasBareLists = found.hasBareLists;
    this.wholeNames = new Set(
      split === undefined && pattern ? partners?.filter((cell) => /^[^,;|]+,[^,;|]+$/.test(cell)) : [],
    );
    if (split !== undefined) return;
    if (pattern !== undefined) {
      const spoken = separators.map((separator) => SPOKEN.get(separator) ?? quote(separator)).join(" and ");
      reading.note(
        "separators",
        `Names in one cell were split at ${spoken}. Pass --split with other characters, or none.`,
      );
      return;
    }
    const odd = cells.find((cell) => /[,;|]/.test(cell) && this.namesIn(cell)[0] === cell);
    if (odd !== undefined && !partners?.some((cell) => /[,;|]/.test(cell))) noteUnsplit(odd, reading);
  }

  /** Equal for splitters that read every cell alike. */
  get style(): string {
    return `${this.pattern} ${this.hasBareLists}`;
  }

  split(cell: string): string[] {
    const names = this.namesIn(cell);
    if (names[0] !== cell) this.reading.layout.isSplit = true;
    return names;
  }

  /** The names in a list that the format itself holds. */
  items(list: readonly string[]): string[] {
    return list.flatMap((item) => this.addresses(item) ?? item);
  }

  private namesIn(cell: string): string[] {
    const items = listItems(cell, this.hasBareLists);
    const names = items === undefined ? this.addresses(cell) : this.items(items);
    if (names !== undefined) {
      if (names.length > 1)
        this.reading.note(
          "lists",
          `A cell such as ${quote(cell)} lists several names. Pass --split none if it is one.`,
        );
      return names;
    }
    const { pattern } = this;
    return pattern === undefined || cell.search(pattern) < 0 || this.wholeNames.has(cell)
      ? [cell]
      : splitAt(cell, pattern);
  }

  /** A party is its address, since display names vary. The first of those becomes its label. */
  private addresses(text: string): string[] | undefined {
    return mailboxes(text)?.flatMap(({ name, label }) => {
      if (label) {
        this.names.describe(name, [["label", label]]);
        this.reading.note(
          "addresses",
          `An address with a display name is read as the address, such as ${quote(name)}.`,
        );
      }
      return this.reading.options.split === undefined || this.pattern === undefined
        ? name
        : splitAt(name, this.pattern);
    });
  }
}

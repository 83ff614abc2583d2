import { OptionError, type Time } from "@tc/model";
import { quote, requireCount, TIME_UNITS, type TimeUnit } from "@tc/model/internal";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** How to read a file. Whatever is absent is found from the file. Messages spell these as command-line flags. */
export interface ReadOptions {
  /** What messages call the file. */
  name?: string;
  /**
   * Source, target, time and perhaps end, as names or numbers from 1; or names and time, for posts. `"date+clock"` joins
   * two columns, and `"2-"` is all from the second on.
   */
  columns?: string | readonly (string | number)[];
  /** The characters between several names in one cell, or `"none"`. */
  split?: string;
  /** Takes `"hashtags"`, `"mentions"`, `"words"` or several kinds out of a text. */
  extract?: string | readonly string[];
  /** Names that stand for none, as in `"NA,NULL"`. */
  missing?: string | readonly string[];
  /** For one vertex under several spellings: each spelling, and the name that it stands for. */
  aliases?: ReadonlyMap<string, string>;
  /** Keeps which records gave which interactions, with their text. `text` and `weight` ask for that too. */
  records?: boolean;
  /** The column of what a record says, or `"none"`. An obvious one is found unaided. */
  text?: string | number;
  /** The column of how many records a row stands for, or of its amount. */
  weight?: string | number;
  /** The file or folder in an archive or a folder, or the sheet in a workbook. */
  member?: string;
  /** One character, or `comma`, `tab`, `semicolon`, `bar` or `blanks`. */
  delimiter?: string;
  /** A label that `TextDecoder` knows, such as `windows-1251`. */
  encoding?: string;
  /** Whether the table's first row names its columns. */
  header?: boolean;
  dateOrder?: DateOrder;
  /** For dates that name no zone; UTC by default. */
  timeZone?: string;
  /** The unit of times that are numbers. */
  timeUnit?: TimeUnit;
  /** The moment of time 0, where times are numbers of a known unit or clock times. They are then shown as dates. */
  timeOrigin?: string | Date;
  decimalMark?: "point" | "comma";
  /** Rounds times down to multiples of this: `20`, `"5m"`, `"1h"`, `"1d"`. */
  resolution?: string | number;
  /** The first time to keep. */
  from?: Time;
  /** The last time to keep. A day, a week, a month or a year is kept whole. */
  to?: Time;
  selfLoops?: "keep" | "drop";
  /** Counts and leaves out the rows that cannot be read, where the default is to refuse the file. */
  skipInvalid?: boolean;
  /** What an edge that lasts becomes: its start, both ends, or every `resolution` step. */
  durations?: "start" | "ends" | "sample";
  /** Sources and targets are numbered apart, so that source 1 is not target 1. */
  bipartite?: boolean;
  /** Refuses a file with more interactions than this, repeats included; 100 million by default. */
  maxInteractions?: number;
  signal?: AbortSignal;
  /** Called now and then with the number of rows read. */
  onProgress?: (rows: number) => void;
}

const CHOICES = {
  dateOrder: ["dmy", "mdy", "ymd"],
  timeUnit: TIME_UNITS,
  decimalMark: ["point", "comma"],
  selfLoops: ["keep", "drop"],
  durations: ["start", "ends", "sample"],
} as const;

/** The entries of an option that is a list, or a text with commas. */
export function wordsOf(option: string | readonly string[] = []): string[] {
  const words: readonly unknown[] = Array.isArray(option) ? option : String(option).split(",");
  return words.map((word) => String(word).trim()).filter((word) => word !== "");
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function wantsRecords({ records, text, weight }: ReadOptions): boolean {
  return records ?? (text ?? weight) !== undefined;
}

/** Refuses what is wrong whatever the file holds. */
export function checkOptions(options: ReadOptions): void {
  for (const [option, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[option as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value)) {
      throw new OptionError(`${flagOf(option)} must be one of ${choices.join(", ")}, not ${quote(value)}.`);
    }
  }
  const kinds = wordsOf(options.extract);
  if (
    options.extract !== undefined &&
    (kinds.length === 0 || kinds.some((kind) => !/^(?:hashtags|mentions|words)$/.test(kind)))
  ) {
    throw new OptionError(
      `--extract must be hashtags, mentions, words or a list of them, not ${quote(String(options.extract))}.`,
    );
  }
  if (options.split !== undefined && (typeof options.split !== "string" || options.split === "")) {
    throw new OptionError("--split needs the characters between names, or none.");
  }
  if (options.aliases !== undefined && !(options.aliases instanceof Map)) {
    throw new OptionError(`aliases must be a Map from spelling to name, not ${quote(options.aliases)}.`);
  }
  if (options.maxInteractions !== undefined) requireCount("maxInteractions", options.maxInteractions);
  if (options.durations === "sample" && options.resolution === undefined) {
    throw new OptionError("--durations sample needs a step. Pass --resolution, as in 20, 5m or 1d.");
  }
}

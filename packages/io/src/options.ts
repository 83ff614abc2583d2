import { OptionError, type Time } from "@tc/model";
import { quote, requireCount } from "@tc/model/internal";
import { TIME_UNITS, type TimeUnit } from "./time/units.js";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** How to read a file. Whatever is absent is found from the file. Messages spell these as command-line flags. */
export interface ReadOptions {
  /** What messages call the file. */
  name?: string;
  /** Source, target, time and perhaps end, as names or numbers from 1. `"date+clock"` joins two columns. */
  columns?: string | readonly (string | number)[];
  /** The file in an archive, or the sheet in a workbook. */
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
  decimalMark?: "point" | "comma";
  /** Rounds times down to multiples of this: `20`, `"5m"`, `"1h"`, `"1d"`. */
  resolution?: string | number;
  /** The first time to keep. */
  from?: Time;
  /** The last time to keep. A date without a clock time keeps that whole day. */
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

/** Refuses what is wrong whatever the file holds. */
export function checkOptions(options: ReadOptions): void {
  for (const [option, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[option as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value)) {
      const flag = option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
      throw new OptionError(`--${flag} must be one of ${choices.join(", ")}, not ${quote(value)}.`);
    }
  }
  if (options.maxInteractions !== undefined) requireCount("maxInteractions", options.maxInteractions);
  if (options.durations === "sample" && options.resolution === undefined) {
    throw new OptionError("--durations sample needs a step. Pass --resolution, as in 20, 5m or 1d.");
  }
}

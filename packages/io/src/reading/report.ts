import type { TimeUnit } from "@tc/model/internal";
import type { DateOrder, ReadOptions } from "./options.js";

/** The columns that were read, counted from 1. */
export interface ChosenColumns {
  source: number;
  target: number;
  /** Where the targets are in several columns. With `hasTail`, all after the last of them count too. */
  targets?: number[];
  hasTail?: boolean;
  /** All names of a row meet in pairs. `source` is then the same column as `target`. */
  isPost?: boolean;
  /** One column, or a date's and a clock time's. */
  time: number[];
  /** Where edges last: the column of their ends or of their durations. */
  end?: number;
  /** Where records are kept: the columns of their text and their weight. */
  text?: number;
  weight?: number;
  by: "option" | "names" | "values";
}

export type Suggestion = Pick<ReadOptions, "extract" | "durations" | "dateOrder" | "skipInvalid"> & { columns: string };

/** The shape of a file. An error carries as much of it as was known. */
export interface Layout {
  name: string;
  format: "table" | "json" | "graphml" | "gexf" | "networkx";
  /** Where a table is not stored as text. */
  storage?: "xlsx" | "parquet";
  /** From the outside in: `"gzip"`, `"zip"` or `"tar"`. */
  packing: string[];
  /** The file in the archive, or the sheet, that was read. */
  member?: string;
  /** Those that could have been. */
  members?: string[];
  /** Where the log is in several files: these, in the order in which their records are numbered. */
  files?: string[];
  /** The known export that the log is, and who was taken to meet whom in it. */
  export?: string;
  network?: string;
  /** What one record of that export is: `tweet`, `mail`, `flow`. */
  noun?: string;
  encoding: string;
  /** `comma`, `tab`, `semicolon`, `bar`, `blanks`, or the character. */
  delimiter?: string;
  headerLine?: number;
  /** The name of each column or attribute; empty where it has none. */
  columns: string[];
  /** The first rows of data. */
  preview: string[][];
  chosen?: ChosenColumns;
  /** Some cell was read as a list or an address, which `split: "none"` would take as one name. */
  isSplit?: boolean;
  /** Where the columns could not be told: options with which the first rows can be read. */
  suggestions?: Suggestion[];
}

/** What is known of a file's times, for showing them. */
export interface TimeStyle {
  /** `"s"` for dates; absent for numbers of no known unit. */
  timeUnit?: TimeUnit;
  /** The times are numbers that count from 1970, and may be shown as dates. */
  unixTime?: boolean;
  /** The moment of time 0 in ISO 8601, where it was given. The times may then be shown as dates. */
  timeOrigin?: string;
}

/** What became of a file's rows. */
export interface RowCounts {
  /** Rows, records or edges of data, the invalid ones included. */
  rows: number;
  /** Rows left out by `skipInvalid`. */
  invalid: number;
  /** Titles, comments and repeated headers; not empty lines. */
  otherLines: number;
  /** Interactions merged with an equal or reversed one, after rounding. */
  repeated: number;
  /** Self-loops that were kept, repeats included. */
  selfLoops: number;
  droppedSelfLoops: number;
  /** Interactions before `from` or after `to`. */
  outOfRange: number;
  /** Intervals that `durations` turned into interactions. */
  lasting: number;
  /** Posts and messages in which nobody meets anybody. */
  tooFewNames?: number;
}

/** How a file was read. Plain data, which `postMessage` and `JSON.stringify` can carry. */
export interface ReadReport extends Layout, TimeStyle, RowCounts, Pick<ReadOptions, "durations" | "timeZone"> {
  vertices: number;
  interactions: number;
  times: "numbers" | "dates" | "clock times";
  /** Where the file has dates that needed one. */
  dateOrder?: DateOrder;
  resolution?: string;
  /** What was assumed, and what deserves a second look, in sentences. */
  notes: string[];
}

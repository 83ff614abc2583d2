import { flagOf, type ReadOptions, wordsOf } from "../reading/options.js";
import type { ReadReport } from "../reading/report.js";

type Rule = readonly [keyof ReadOptions, (report: ReadReport, options: ReadOptions) => string | false];

const isText = ({ format, storage }: ReadReport): boolean => format === "table" && storage === undefined;

/** For each option that some files have no use for: why this one has none, or false. */
const RULES: readonly Rule[] = [
  [
    "timeZone",
    ({ times, unixTime, timeOrigin }) =>
      times !== "dates" &&
      !unixTime &&
      timeOrigin === undefined &&
      `the times are no dates. ${times === "numbers" ? "--time-unit and --time-origin make" : "--time-origin makes"} them so`,
  ],
  ["timeOrigin", ({ times }) => times === "dates" && "the times are dates already"],
  ["timeUnit", ({ times }) => times !== "numbers" && `the times are ${times}, not numbers`],
  ["decimalMark", ({ times }, { weight }) => times !== "numbers" && weight === undefined && `the times are ${times}`],
  [
    "dateOrder",
    ({ times, dateOrder }, { from, to, timeOrigin }) =>
      (dateOrder ?? from ?? to ?? timeOrigin) === undefined &&
      (times === "dates" ? "no date needs it" : "there are no dates"),
  ],
  ["durations", ({ lasting }) => lasting === 0 && "no edge lasts"],
  ["delimiter", (report) => !isText(report) && "the file is no delimited text"],
  [
    "header",
    ({ format, storage }) => (!/table|json/.test(format) || storage === "parquet" ? "fields have their names" : false),
  ],
  ["encoding", ({ storage }) => storage !== undefined && "the format has its own"],
  [
    "split",
    ({ chosen }, { extract }) =>
      chosen !== undefined && extract !== undefined && `--extract finds the ${wordsOf(extract).join(" and ")}`,
  ],
  ["split", ({ chosen, export: known }) => chosen === undefined && `${known} lists its names itself`],
  ["bipartite", ({ chosen }) => (chosen?.isPost ?? true) && "the names of a post are neither sources nor targets"],
];

/** A sentence for each option that was given, and changed nothing in how this file is read or shown. */
export function idleOptions(report: ReadReport, options: ReadOptions): string[] {
  return RULES.flatMap(([option, whyIdle]) => {
    const reason = options[option] !== undefined && report.rows > 0 && whyIdle(report, options);
    return reason ? [`${flagOf(option)} has no effect here: ${reason}.`] : [];
  });
}

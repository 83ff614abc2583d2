import { counted, printable, quote } from "@tc/model/internal";
import type { ReadReport } from "../reading/report.js";
import { ORDER_NAMES } from "../time/date-reader.js";
import type { TimeUnit } from "../time/units.js";
import { formatTime } from "./format-time.js";

const FORMATS = { json: "JSON", graphml: "GraphML", gexf: "GEXF", networkx: "a networkx edge list" } as const;
const CHOSEN_BY = { option: "as given", names: "by their names", values: "by their values" } as const;
const DURATIONS = { start: "at the start", ends: "at both ends", sample: "at every step" } as const;
const UNITS: Readonly<Record<TimeUnit, string>> = {
  ns: "nanoseconds",
  us: "microseconds",
  ms: "milliseconds",
  s: "seconds",
  m: "minutes",
  h: "hours",
  d: "days",
  w: "weeks",
};

/** How a file was read, in sentences that are safe for a terminal. Every row that was merged or left out is counted. */
export function describeReading(report: ReadReport): string[] {
  const sentences = [
    describeFile(report),
    describeNetwork(report),
    describeColumns(report),
    describeTimes(report),
    describeRows(report),
  ];
  return [...sentences.filter((sentence) => sentence !== undefined), ...report.notes].map(printable);
}

function describeFile(report: ReadReport): string {
  const { name, format, storage, member, delimiter = "", packing, encoding, headerLine } = report;
  if (report.export !== undefined) return `Read ${name} as ${[report.export, ...packing].join(", from ")}.`;
  if (storage === "parquet") return `Read ${name} as ${["Parquet", ...packing].join(", from ")}.`;
  const [sheet, line] =
    storage === "xlsx"
      ? [member === undefined ? "sheets of workbooks" : `the sheet ${quote(member)} of a workbook`, "in row"]
      : [undefined, "on line"];
  const separator = delimiter.length === 1 ? quote(delimiter) : delimiter.replace(/s?$/, "s");
  const parts = [
    sheet ?? (format === "table" ? `a table separated by ${separator}` : FORMATS[format]),
    ...packing.map((layer) => `from ${layer}`),
    ...(encoding === "utf-8" ? [] : [`in ${encoding}`]),
    ...(format !== "table"
      ? []
      : [headerLine === undefined ? "with no header" : `with a header ${line} ${headerLine}`]),
  ];
  return `Read ${name} as ${parts.join(", ")}.`;
}

function describeNetwork({ network }: ReadReport): string | undefined {
  return network && `The network: ${network}. Pass --columns for another.`;
}

function describeColumns({ chosen, columns, format }: ReadReport): string | undefined {
  if (chosen === undefined) return undefined;
  const label = (column: number): string => quote(columns[column - 1] || column);
  const targets =
    (chosen.targets ?? [chosen.target]).map(label).join(" + ") + (chosen.hasTail ? " and all after it" : "");
  const roles = [
    ...(chosen.isPost
      ? [`names that meet in pairs ${targets}`]
      : [`source ${label(chosen.source)}`, `target ${targets}`]),
    `time ${chosen.time.map(label).join(" + ")}`,
  ];
  if (chosen.end !== undefined) roles.push(`end ${label(chosen.end)}`);
  if (chosen.text !== undefined) roles.push(`text ${label(chosen.text)}`);
  if (chosen.weight !== undefined) roles.push(`weight ${label(chosen.weight)}`);
  return `${format === "table" ? "Columns" : "Fields"}, ${CHOSEN_BY[chosen.by]}: ${roles.join(", ")}.`;
}

function describeTimes({
  times,
  timeUnit,
  unixTime,
  timeOrigin,
  dateOrder,
  timeZone,
  resolution,
  rows,
}: ReadReport): string | undefined {
  if (rows === 0) return undefined;
  const parts: string[] = [];
  if (times === "dates") {
    parts.push(dateOrder === undefined ? "dates" : `${ORDER_NAMES[dateOrder]} dates`);
    if (timeZone !== undefined) parts.push(`in ${timeZone} where they name no zone`);
  } else if (times === "clock times") parts.push("seconds since midnight");
  else if (timeUnit === undefined) parts.push("numbers");
  else parts.push(unixTime ? `numbers that look like Unix ${UNITS[timeUnit]}` : UNITS[timeUnit]);
  if (timeOrigin !== undefined) parts.push(`counted from ${formatTime(timeOrigin)} UTC`);
  if (resolution !== undefined) parts.push(`rounded down to ${resolution}`);
  return `Times are ${parts.join(", ")}.`;
}

function describeRows(report: ReadReport): string {
  const { rows, interactions, vertices, durations = "start" } = report;
  const clauses: readonly (readonly [number, string, string])[] = [
    [report.lasting, "interval", `read ${DURATIONS[durations]}`],
    [report.repeated, "repeat", "merged"],
    [report.selfLoops, "self-loop", "kept"],
    [report.droppedSelfLoops, "self-loop", "dropped"],
    [report.tooFewNames ?? 0, "row", report.export === undefined ? "with too few names to meet" : "with no partner"],
    [report.invalid, "invalid row", "skipped"],
    [report.outOfRange, "interaction", "outside the time range left out"],
    [report.otherLines, "title or comment line", "skipped"],
  ];
  const details = clauses
    .filter(([count]) => count > 0)
    .map(([count, noun, fate]) => `${counted(count, noun)} ${fate}`);
  const sizes = `${counted(interactions, "interaction")} among ${counted(vertices, "vertex", "vertices")}`;
  return `${counted(rows, "row")} gave ${sizes}${details.length === 0 ? "" : `: ${details.join(", ")}`}.`;
}

import type { Layout, ReadOptions } from "@tc/io";

/** A reading option as the form offers it. Without choices it is free text. */
export interface Field {
  readonly option: keyof ReadOptions;
  readonly label: string;
  readonly choices?: readonly string[];
  readonly hint?: string;
  /** Its choices are the file's columns, where those are known. */
  readonly isColumn?: boolean;
}

const YES_NO = ["yes", "no"];

export const FIELDS: readonly Field[] = [
  { option: "text", label: "Text", hint: "subject", isColumn: true },
  { option: "weight", label: "Weight", hint: "count", isColumn: true },
  { option: "member", label: "File or sheet", hint: "edges.csv" },
  { option: "split", label: "Between names in a cell", hint: "; or none" },
  { option: "extract", label: "Take from the text", choices: ["hashtags", "mentions", "hashtags,mentions", "words"] },
  { option: "missing", label: "Words for no name", hint: "NA,NULL" },
  { option: "header", label: "Header row", choices: YES_NO },
  { option: "delimiter", label: "Delimiter", choices: ["comma", "tab", "semicolon", "bar", "blanks"] },
  { option: "encoding", label: "Encoding", hint: "windows-1252" },
  { option: "decimalMark", label: "Decimal mark", choices: ["point", "comma"] },
  { option: "dateOrder", label: "Date order", choices: ["dmy", "mdy", "ymd"] },
  { option: "timeZone", label: "Time zone", hint: "Europe/Paris" },
  { option: "timeUnit", label: "Time unit", choices: ["ns", "us", "ms", "s", "m", "h", "d", "w"] },
  { option: "timeOrigin", label: "Time 0", hint: "2010-12-06 13:00" },
  { option: "resolution", label: "Resolution", hint: "20, 5m, 1h" },
  { option: "from", label: "From", hint: "2025-03-03" },
  { option: "to", label: "To", hint: "2025-03-09" },
  { option: "durations", label: "Durations", choices: ["start", "ends", "sample"] },
  { option: "selfLoops", label: "Self-loops", choices: ["keep", "drop"] },
  { option: "bipartite", label: "Bipartite", choices: YES_NO },
  { option: "skipInvalid", label: "Skip invalid rows", choices: YES_NO },
];

/** The parts that a column can play. The first three are needed. */
export const ROLES = { source: "Source", target: "Target", time: "Time", clock: "Time of day", end: "End time" };
export type Role = keyof typeof ROLES;
/** In place of a source: all names of a row meet in pairs. */
export const POST = "post";

export function fieldValue(options: ReadOptions, { option }: Field): string {
  const value = options[option] ?? "";
  return typeof value === "boolean" ? YES_NO[value ? 0 : 1] : String(value);
}

/** The column that plays each part, from 1; empty for none. */
export function columnsOf(chosen: Layout["chosen"]): Record<Role, string> {
  const { source = "", target = "", targets = [target], time: [time = "", ...clock] = [], end = "" } = chosen ?? {};
  return {
    source: chosen?.isPost ? POST : `${source}`,
    target: targets.join("+") + (chosen?.hasTail ? "-" : ""),
    time: `${time}`,
    clock: clock.join("+"),
    end: `${end}`,
  };
}

/** The options that a form stands for. Columns that the reader found, and the user left alone, stay the reader's. */
export function optionsOf(form: FormData, chosen: Layout["chosen"]): ReadOptions {
  const entry = (name: string): string => String(form.get(name) ?? "").trim();
  const options = FIELDS.filter(({ option }) => entry(option) !== "").map(({ option, choices }) => [
    option,
    choices === YES_NO ? entry(option) === "yes" : entry(option),
  ]);
  const isUntouched = Object.entries(columnsOf(chosen)).every(([role, column]) => entry(role) === column);
  const time = [entry("time"), entry("clock")].filter(Boolean).join("+");
  const parts =
    entry("source") === POST ? [entry("target"), time] : [entry("source"), entry("target"), time, entry("end")];
  const columns = parts.join(",").replace(/,+$/, "");
  if (columns !== "" && (!isUntouched || chosen?.by === "option")) options.push(["columns", columns]);
  return Object.fromEntries(options);
}

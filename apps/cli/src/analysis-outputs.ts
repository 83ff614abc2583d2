import { extname } from "node:path";
import type { Analysis, Format } from "@tc/analyze";
import { printable } from "@tc/io";
import { OptionError } from "@tc/model";
import type { PlottedResult } from "@tc/plot";
import { flagOf } from "./flag-of.js";
import { byExtension, type Output } from "./outputs.js";
import { note } from "./terminal.js";

export interface OutputFlags {
  json?: boolean;
  output?: string[];
  explain?: string;
  certificate?: string;
}

type AnalysisOutput = Output<Analysis<PlottedResult>> & { kind: Format };

const PICTURES: readonly Format[] = ["timeline.svg", "timeline.html"];
const STORY_PICTURES: readonly Format[] = ["stories.svg", "stories.html"];
const STORIES: readonly Format[] = ["stories.json", "stories.csv", "records.csv", ...STORY_PICTURES];
const EVENT_LISTS: readonly Format[] = ["events.json", "events.csv"];

/** The flags that only some outputs show, and what to add for them. */
const SHOWN_IN: readonly (readonly [flags: string[], formats: readonly Format[], output: string])[] = [
  [["title", "sort", "rows"], [...PICTURES, ...STORY_PICTURES], "an .svg or .html output"],
  [["top"], [...STORIES, ...PICTURES, ...EVENT_LISTS], "an .svg or .html output"],
  [["width"], ["timeline.svg", "stories.svg"], "an .svg output"],
  [["order"], [...EVENT_LISTS, ...PICTURES], "a list of events"],
  [["timeOrigin"], [...PICTURES, ...STORY_PICTURES], "an output that shows times as dates"],
  [["vertices"], [...STORIES, ...PICTURES, ...EVENT_LISTS], "an output that shows labels"],
];

/** The files that the flags ask for. `-o` chooses among `formats` by extension, and `--json` prints the first. */
export function outputsOf(
  { json, output = [], explain, certificate }: OutputFlags,
  formats: readonly Format[],
  explanation: Format = "explained.csv",
): AnalysisOutput[] {
  if (explain !== undefined && ![".csv", ""].includes(extname(explain).toLowerCase())) {
    throw new OptionError(`${printable(explain)}: --explain writes CSV. End the name with .csv.`);
  }
  const paths = new Set([...output, ...(json ? ["-"] : [])]);
  const chosen = byExtension([...paths], Object.fromEntries(formats.map((format) => [extname(format), format])));
  if (certificate !== undefined) chosen.push({ path: certificate, format: "certificate.json" });
  if (explain !== undefined) chosen.push({ path: explain, format: explanation });
  return chosen.map(({ path, format }) => ({ path, kind: format, format: ({ chunks }) => chunks(format) }));
}

/** Says which of the flags no output shows. `onScreen` are those that the command's own text does. */
export function noteUnshown(flags: object, outputs: readonly AnalysisOutput[], onScreen: readonly string[] = []): void {
  const hasScreen = outputs.every(({ path }) => path !== "-");
  // These may be dates, which are then read against the origin.
  const inReading = ["from", "to", "resolution", "since", "until"].some((name) => name in flags) ? ["timeOrigin"] : [];
  const used = [...(hasScreen ? onScreen : []), ...inReading];
  for (const [names, formats, needed] of SHOWN_IN) {
    if (outputs.some(({ kind }) => formats.includes(kind))) continue;
    const idle = names.filter((name) => name in flags && !used.includes(name));
    note(idle.map((name) => `${flagOf(name)} has no effect without ${needed}.`));
  }
}

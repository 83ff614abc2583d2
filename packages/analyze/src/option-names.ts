import { OptionError } from "@tc/model";
import { quote } from "@tc/model/algorithm";

/** Those of `@tc/io` that only a file's contents can be read with. */
// biome-ignore format: a list of names
export const FILE_OPTIONS = [
  "columns", "split", "extract", "missing", "member", "delimiter", "encoding", "header", "dateOrder", "decimalMark",
  "resolution", "from", "to", "selfLoops", "skipInvalid", "durations", "bipartite", "maxInteractions",
] as const;
export const GRAPHOLOGY_OPTIONS = ["getEdgeTime", "getNodeLabel", "getNodeGroup"] as const;
/** Those of `@tc/io` that serve a log in any form. */
export const ANY_FORM_OPTIONS = ["name", "timeUnit", "timeZone", "timeOrigin"] as const;
// biome-ignore format: a list of names
export const READING_OPTIONS = [
  ...FILE_OPTIONS, ...GRAPHOLOGY_OPTIONS, ...ANY_FORM_OPTIONS, "aliases", "unixTime", "text", "weight",
];

export const LOG_OPTIONS = [...READING_OPTIONS, "records", "vertices", "signal", "onRead", "onNote"];
export const PROBLEM_OPTIONS = ["intervals", "intervalsPerVertex", "intervalCost"];
export const FILTER_OPTIONS = ["top", "with", "since", "until"];
export const DISPLAY_OPTIONS = [...FILTER_OPTIONS, "order", "title", "sort", "rows", "maxRows", "width"];
// biome-ignore format: a list of names
export const ANALYZE_OPTIONS = [
  ...LOG_OPTIONS, ...PROBLEM_OPTIONS, ...DISPLAY_OPTIONS,
  "algorithm", "defaults", "objective", "timeLimit", "gap", "effort", "threads", "seed", "start", "certificate",
  "literal", "derandomize", "onLog", "onProgress",
];
/** The command line's, for which a program calls the result instead. */
export const OUTPUT_FLAGS = ["json", "output", "explain"];

/** The libraries' spellings of two options. */
const SPELLINGS = { intervalsPerVertex: "intervals", maxRows: "rows" };

/**
 * Refuses by name an option that is not among `names`, so that a slip of the pen changes no result in silence. Gives
 * the others in the command line's spelling. `subject` is what the message says has no such option.
 */
export function knownOptions<Options extends object>(
  options: Options,
  names: readonly string[],
  subject: string,
): Options {
  if (typeof options !== "object" || options === null) {
    throw new OptionError(`The options must be an object, not ${quote(options)}.`);
  }
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  const unknown = [...given.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new OptionError(`There is no option ${quote(unknown)} for ${subject}. ${remedyFor(unknown, names)}`);
  }
  for (const [other, usual] of Object.entries(SPELLINGS)) {
    if (!given.has(other)) continue;
    if (given.has(usual)) throw new OptionError(`${usual} and ${other} are one option. Give only one of them.`);
    given.set(usual, given.get(other)).delete(other);
  }
  return Object.fromEntries(given) as Options;
}

function remedyFor(unknown: string, names: readonly string[]): string {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]|s$/g, "");
  const meant = names.find((name) => letters(name) === letters(unknown));
  if (meant !== undefined) return `Did you mean ${meant}?`;
  return OUTPUT_FLAGS.includes(unknown) ? "Call text or save on the analysis instead." : "Leave it out.";
}

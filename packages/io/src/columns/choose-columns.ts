import { quote } from "@tc/model/internal";
import type { RowExport } from "../exports/declaration.js";
import { columnOf } from "../exports/recognise.js";
import type { Reading } from "../reading/reading.js";
import { parseTimeset, timesOfValues, type When } from "../time/timeset.js";
import { unixUnitOf } from "../time/units.js";
import { arePlaceholders, rolesOf } from "./column-names.js";
import { detectColumns, type Hints } from "./detect-columns.js";
import { opensEdge } from "./edge-states.js";
import { type GivenColumns, givenColumns } from "./given-columns.js";
import { ANSWERS } from "./pair.js";
import { Profile } from "./profile.js";
import { Undecided } from "./suggestions.js";
import { clockDigits, endOf, joinParts, partsOf } from "./time-parts.js";

export interface Columns extends GivenColumns {
  readonly isEndALength: boolean;
  /** How many digits a clock time that is a number has in full: 2, 4 or 6. */
  readonly clockDigits: number;
  /** The times are those of a dynamic attribute, each with its value. */
  readonly hasValues: boolean;
  /** The column that says whether a row opens an edge or closes it. */
  readonly state?: number;
  /** A row that lacks a name is counted, and is not invalid. */
  readonly isOptional: boolean;
}

export interface Sample extends Hints {
  /** One for each column; empty where there is none. */
  readonly names: readonly string[];
  /** The names may be looked up, but are no evidence. */
  readonly ignoresNames?: boolean;
  readonly known?: RowExport;
}

const [PREVIEW_ROWS, PREVIEW_CHARACTERS] = [5, 200];
const MAX_PROFILED = 1000;
/** What pandas and readr call a column that had no name. */
const ROW_INDEX = /^(?:__index_level_\d+__|Unnamed: 0|\.\.\.1)$/;
/** The rows at the top of a sample that follow each other in the file. */
const RUN_ROWS = 400;

/** The columns that the option names or the sample shows. The layout gets them. */
export function chooseColumns(
  reading: Reading,
  sample: Sample,
  option = reading.options.columns ?? declared(sample, reading),
): Columns | Undecided {
  const { layout } = reading;
  const { names, rows } = sample;
  const isIndex = (name: string, index: number): boolean => ROW_INDEX.test(name) || (name === "" && index === 0);
  const ignoresNames = sample.ignoresNames || arePlaceholders(names.filter((name, index) => !isIndex(name, index)));
  const hasHeader = !sample.ignoresNames && names.some((name) => name !== "");
  const profiles = names.slice(0, MAX_PROFILED).map((name, index) => {
    const cells = rows.map((row) => row[index] ?? "");
    return new Profile(
      index,
      ignoresNames || isIndex(name, index) ? "" : name,
      cells,
      hasHeader && isIndex(name, index),
    );
  });

  const given = option === undefined ? undefined : givenColumns(option, names, reading);
  const base = given ?? (rows.length === 0 ? namedColumns(profiles, reading) : detected(profiles, sample, reading));
  if (base instanceof Undecided) return base;
  // Columns that the user chose are instants unless `durations` is given.
  const mayLast = given === undefined || reading.options.durations !== undefined;
  const end = base.end ?? (mayLast ? findEnd(base, profiles, reading) : undefined);
  const { source, targets, isPost, hasTail, time } = base;
  const isNamed = profiles[time[0]]?.roles.time > 0 && profiles[source]?.roles.source > 0;
  layout.chosen = {
    source: source + 1,
    target: targets[0] + 1,
    ...(targets.length > 1 && { targets: targets.map((column) => column + 1) }),
    ...(hasTail && { hasTail }),
    ...(isPost && { isPost }),
    time: time.map((column) => column + 1),
    end: end && end[0] + 1,
    by: reading.options.columns !== undefined ? "option" : isNamed || sample.known ? "names" : "values",
  };
  const hasValues = profiles[time[0]] !== undefined && holdsValues(profiles[time[0]]);
  if (hasValues) reading.note("values", `The times are those at which column ${profiles[time[0]].label} has a value.`);
  const gappy = time.slice(1).find((column) => profiles[column]?.cells.includes(""));
  if (gappy !== undefined)
    reading.note("no clock", `Where column ${profiles[gappy].label} is empty, the start of the day was taken.`);
  const isEndALength = end !== undefined && rolesOf(names[end[0]]).isLength;
  if (end !== undefined && !isEndALength) requireOneUnit(profiles[time[0]], profiles[end[0]], reading);
  return {
    ...base,
    end,
    isEndALength,
    clockDigits: clockDigits(time.flatMap((column) => profiles[column] ?? [])),
    hasValues,
    isOptional: sample.known !== undefined || ANSWERS.test(names[targets[0]] ?? ""),
    state: mayLast && end === undefined && !isPost ? findState(base, profiles, reading) : undefined,
  };
}

export function previewOf(rows: Sample["rows"]): string[][] {
  return rows.slice(0, PREVIEW_ROWS).map((cells) => cells.map((cell) => cell.slice(0, PREVIEW_CHARACTERS)));
}

/** The columns of a known export. */
function declared({ known, names }: Sample, reading: Reading): number[] | undefined {
  const { options, layout } = reading;
  if (known === undefined) return undefined;
  if (options.extract !== undefined) {
    throw reading.error(`this is ${known.name}, whose rows are no posts. With --extract, name a text with --columns.`, {
      option: "columns",
    });
  }
  layout.network = known.network;
  const end = options.durations !== undefined && known.end !== undefined ? [known.end] : [];
  return [known.source, known.target, known.time, ...end].map((key) => columnOf(key, names) + 1).filter(Boolean);
}

/** A row's time, or its start and end. */
export function whenOf(columns: Columns, cell: (column: number) => string): When {
  const { time, end, clockDigits, hasValues, isOptional, isEndALength } = columns;
  const textOf = (parts: readonly number[]): string =>
    parts.length === 1 ? cell(parts[0]) : joinParts(parts.map(cell), clockDigits);
  const start = textOf(time);
  if (hasValues) return timesOfValues(start);
  if (end === undefined || start.trim() === "") return start;
  const last = textOf(end).trim();
  // An export gives no duration for a flow of one packet.
  return isOptional && isEndALength && /^-?$/.test(last) ? start : [[start.trim(), last]];
}

function detected(profiles: readonly Profile[], hints: Hints, reading: Reading): GivenColumns | Undecided {
  const found = detectColumns(profiles, hints, reading);
  return found instanceof Undecided ? found : pairAt(found[0], found[1], columnsOf(found[2], profiles));
}

function pairAt(source: Profile, target: Profile, time: readonly number[]): GivenColumns {
  return { source: source.index, targets: [target.index], hasTail: false, isPost: false, time };
}

/** A header with no rows below it is an empty graph, unless it shows that there would be no time. */
function namedColumns(profiles: readonly Profile[], reading: Reading): GivenColumns {
  const time = profiles.reduce((best, column) => (column.roles.time >= best.roles.time ? column : best), profiles[0]);
  const [source, target] = profiles.filter((column) => column !== time);
  if (target === undefined || time.roles.time < 0) {
    throw reading.error("the file has no rows, and no header with a source, a target and a time.");
  }
  return pairAt(source, target, [time.index]);
}

/** A time and its duration are an instant, unless `durations` asks for more. */
function findEnd(base: GivenColumns, profiles: readonly Profile[], reading: Reading): number[] | undefined {
  const { durations } = reading.options;
  const start = profiles[base.time[0]];
  if (start === undefined) return undefined;
  const needsEnd = durations === "ends" || durations === "sample";
  const end = endOf(start, profiles) ?? (needsEnd ? profiles.find(({ roles }) => roles.isLength) : undefined);
  if (end !== undefined)
    return [base.source, ...base.targets].includes(end.index) ? undefined : columnsOf(end, profiles);
  const other = profiles.find(({ roles }) => roles.isEnd);
  if (start.roles.isStart && other !== undefined) {
    const sentence = `Column ${other.label} seems to be in another unit than ${start.label}, and was not used.`;
    reading.note("other time", `${sentence} Pass --columns SOURCE,TARGET,TIME,END if they are of one.`);
  }
  return undefined;
}

function requireOneUnit(start: Profile | undefined, end: Profile | undefined, reading: Reading): void {
  if (start?.kind !== "number" || end?.kind !== "number") return;
  const [from, to] = [start, end].map((column) => unixUnitOf(column.quantile(1 / 2)));
  if (from === undefined || to === undefined || from === to) return;
  const cause = `the start in column ${start.label} counts ${from}, and the end in ${end.label} ${to}.`;
  throw reading.error(`${cause} Write them in one unit, or pass --columns without the end.`, { option: "columns" });
}

/** Gephi writes a weight that changes as `<[2001, 5]; [2004, 1]>`, where a column of times would hold two intervals. */
function holdsValues({ kind, roles, examples }: Profile): boolean {
  if (kind !== "set" || !examples[0].startsWith("<")) return false;
  const cells = examples.map((cell) => parseTimeset(cell)?.groups ?? []);
  if (!cells.flat().every(({ length }) => length === 2 || length === 3)) return false;
  const isNoInterval = (groups: readonly (readonly string[])[]): boolean =>
    groups.length > 1 && groups.some(([start, end, value]) => value !== undefined || Number(end) < Number(start));
  return roles.time < 0 || roles.isAttribute || (roles.time === 0 && cells.some(isNoInterval));
}

/** A column of `+` and `-` or the like, in which a pair is closed after it was opened. The signs of a signed network are not. */
function findState(
  { source, targets, time }: GivenColumns,
  profiles: readonly Profile[],
  reading: Reading,
): number | undefined {
  const [us, vs] = [profiles[source]?.cells, profiles[targets[0]]?.cells];
  if (us === undefined || vs === undefined) return undefined;
  const state = profiles.find((column) => {
    if ([source, ...targets, ...time].includes(column.index) || /sign|weight|rating|vote/i.test(column.name))
      return false;
    const words = column.examples.every((cell) => cell.length < 20) ? [...column.counts().keys()] : [];
    if (
      words.length !== 2 ||
      !words.some((word) => opensEdge(word)) ||
      !words.some((word) => opensEdge(word) === false)
    )
      return false;
    const open = new Set<string>();
    let [closings, misfits] = [0, 0];
    for (const [i, word] of column.cells.slice(0, RUN_ROWS).entries()) {
      const pair = [us[i], vs[i]].sort().join("\n");
      if (opensEdge(word)) open.add(pair);
      else if (open.delete(pair)) closings++;
      else misfits++;
    }
    // Signs are common among weights, so there the top of the file must bear it out.
    return column.kind === "number" ? closings > 2 && misfits <= closings / 20 : misfits <= closings / 4;
  });
  if (state === undefined) return undefined;
  const words = [...state.counts().keys()].map(quote).join(" and ");
  if (reading.options.durations === undefined) {
    const cause = `the rows open and close edges, by ${words} in column ${state.label}, and an interaction has one time.`;
    const fix =
      "Pass --durations start, --durations ends, or --durations sample with --resolution; or --columns, to read every row as one.";
    throw reading.error(`${cause} ${fix}`, { option: "durations" });
  }
  reading.note("state", `The rows open and close edges, by ${words} in column ${state.label}.`);
  return state.index;
}

function columnsOf(time: Profile, profiles: readonly Profile[]): number[] {
  return partsOf(time, profiles).map(({ index }) => index);
}

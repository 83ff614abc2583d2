import { quote } from "@tc/model/internal";
import type { Reading } from "../reading.js";
import type { When } from "../time/timeset.js";
import { arePlaceholders, rolesOf } from "./column-names.js";
import { detectColumns, type Hints } from "./detect-columns.js";
import { type GivenColumns, givenColumns } from "./given-columns.js";
import { Profile } from "./profile.js";
import { endOf, joinParts, partsOf } from "./time-parts.js";

/** Counted from 0. The cells of `time` make one time together, and so do those of `end`. */
export interface Columns extends GivenColumns {
  readonly isEndALength: boolean;
}

export interface Sample extends Hints {
  /** One for each column; empty where there is none. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The names may be looked up, but are no evidence. */
  readonly ignoresNames?: boolean;
}

const PREVIEW_ROWS = 5;
const MAX_PROFILED = 1000;

/** The columns that the option names or the sample shows. The layout gets them, and what a correction needs. */
export function chooseColumns(reading: Reading, sample: Sample): Columns {
  const { layout, options } = reading;
  const { names, rows } = sample;
  layout.columns = [...names];
  layout.preview = rows.slice(0, PREVIEW_ROWS).map((cells) => cells.map((cell) => cell.slice(0, 200)));
  const hasRowNames = names[0] === "" && arePlaceholders(names.slice(1));
  const ignoresNames = sample.ignoresNames || hasRowNames || arePlaceholders(names);
  const profiles = names.slice(0, MAX_PROFILED).map((name, index) => {
    const cells = rows.map((row) => row[index] ?? "");
    return new Profile(index, ignoresNames ? "" : name, cells);
  });

  const hints = { ...sample, hasRowNames };
  const given = options.columns === undefined ? undefined : givenColumns(options.columns, names, reading);
  const base = given ?? (rows.length === 0 ? namedColumns(profiles, reading) : detected(profiles, hints, reading));
  const end = base.end ?? findEnd(base, profiles, reading);
  const { source, target, time } = base;
  const isNamed = profiles[time[0]]?.roles.time > 0 && profiles[source]?.roles.source > 0;
  layout.chosen = {
    source: source + 1,
    target: target + 1,
    time: time.map((column) => column + 1),
    end: end && end[0] + 1,
    by: given !== undefined ? "option" : isNamed ? "names" : "values",
  };
  return { source, target, time, end, isEndALength: end !== undefined && rolesOf(names[end[0]]).isLength };
}

/** A row's time, or its start and end. */
export function whenOf({ time, end }: GivenColumns, cell: (column: number) => string): When {
  const textOf = (parts: readonly number[]): string =>
    parts.length === 1 ? cell(parts[0]) : joinParts(parts.map(cell));
  const start = textOf(time);
  return end === undefined || start.trim() === "" ? start : [[start.trim(), textOf(end).trim()]];
}

function detected(profiles: readonly Profile[], hints: Hints, reading: Reading): GivenColumns {
  const { source, target, time } = detectColumns(profiles, hints, reading);
  const isTwoSided =
    /user|author|customer/i.test(source.name) &&
    /item|movie|product|page|paper|book|song|^targetid$/i.test(target.name);
  if (
    isTwoSided &&
    reading.options.bipartite === undefined &&
    [...source.counts.keys()].some((id) => target.counts.has(id))
  ) {
    const sentence = `An id in both ${quote(source.name)} and ${quote(target.name)} is one vertex.`;
    reading.note("two sides", `${sentence} Pass --bipartite if they are numbered apart.`);
  }
  return { source: source.index, target: target.index, time: columnsOf(time, profiles) };
}

/** A header with no rows below it is an empty graph, unless it shows that there would be no time. */
function namedColumns(profiles: readonly Profile[], reading: Reading): GivenColumns {
  const time = profiles.reduce((best, column) => (column.roles.time >= best.roles.time ? column : best), profiles[0]);
  const [source, target] = profiles.filter((column) => column !== time);
  if (target === undefined || time.roles.time < 0) {
    throw reading.error("the file has no rows, and no header with a source, a target and a time.");
  }
  return { source: source.index, target: target.index, time: [time.index] };
}

/** Columns that the user chose are instants unless `durations` is given, and so are a time and its duration. */
function findEnd(base: GivenColumns, profiles: readonly Profile[], reading: Reading): number[] | undefined {
  const { columns, durations } = reading.options;
  const start = profiles[base.time[0]];
  if (start === undefined || (columns !== undefined && durations === undefined)) return undefined;
  const length =
    durations === "ends" || durations === "sample" ? profiles.find(({ roles }) => roles.isLength) : undefined;
  const end = endOf(start, profiles) ?? length;
  return end === undefined || [base.source, base.target].includes(end.index) ? undefined : columnsOf(end, profiles);
}

function columnsOf(time: Profile, profiles: readonly Profile[]): number[] {
  return partsOf(time, profiles).map(({ index }) => index);
}

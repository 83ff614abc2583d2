import { quote } from "@tc/model/internal";
import type { Reading } from "../reading.js";
import { likeness, type Profile, runTogether } from "./profile.js";
import { type Candidate, type Field, timeEvidence, weighColumns } from "./weigh-columns.js";

export interface Hints {
  /** The first two columns are the endpoints, as in a graph format. */
  readonly isPairFirst?: boolean;
  /** The file says that it is `u v w t`, as KONECT's do. */
  readonly isWeightThird?: boolean;
}

export interface Detected {
  readonly source: Profile;
  readonly target: Profile;
  readonly time: Profile;
}

/** The lead over the next best reading below which a file is refused, and below which the report mentions that one. */
const CLEAR_LEAD = 1;
const SAFE_LEAD = 2.5;
const FIX = "--columns SOURCE,TARGET,TIME, with names or numbers from 1";

/** Chooses source, target and time from names and values, or refuses where two choices fit about as well. */
export function detectColumns(all: readonly Profile[], hints: Hints, reading: Reading): Detected {
  const field = fieldOf(all, hints);
  const { columns } = field;
  const refusal = (cause: string): Error => reading.error(`${cause} Pass ${FIX}.`, { option: "columns" });
  if (hints.isWeightThird && !field.hasNames) {
    const time = all[3] ?? (all[2]?.isCalendar ? all[2] : undefined);
    if (time !== undefined) return { source: all[0], target: all[1], time };
    if (all.length === 3) throw refusal("there is no time column: in this format the third column is a weight.");
  }

  const candidates = weighColumns(field);
  const [best] = candidates;
  if (best === undefined || !isCredible(best.time, field)) throw noTimeColumn(all, reading);

  const rival = candidates.find((other) => other !== best && !isSameReading(best, other));
  const lead = rival === undefined ? Infinity : best.score - rival.score;
  const alternative = rival && [rival.source, rival.target, rival.time].map(({ index }) => index + 1).join();
  if (lead < CLEAR_LEAD && columns.length > 3 && rival !== undefined) {
    if (rival.source === best.source && rival.target === best.target) {
      throw refusal(`both column ${label(best.time)} and column ${label(rival.time)} could be the time.`);
    }
    throw refusal(`the endpoints could be columns ${pairLabel(best)}, or ${pairLabel(rival)}.`);
  }
  if (lead < SAFE_LEAD) {
    reading.note("columns", `The columns are a guess: --columns ${alternative} would fit the values too.`);
  }
  const other = columns.find((column) => column !== best.time && column.roles.time >= 8 && !field.ends.has(column));
  if (other !== undefined) reading.note("other time", `Column ${label(other)} was not used. Pass --columns to use it.`);
  return best;
}

/** The column with the time of day, for a column that holds only days. */
export function clockOf(date: Profile, all: readonly Profile[]): Profile | undefined {
  const isDay = date.kind === "date" || (date.isCalendar && date.examples[0].length === 8);
  if (!isDay || date.hasClock) return undefined;
  const clocks = all.filter(
    ({ kind, roles }) => kind === "clock" && roles.time >= 0 && roles.isEnd === date.roles.isEnd,
  );
  return clocks.find(({ index }) => index === date.index + 1) ?? (clocks.length === 1 ? clocks[0] : undefined);
}

/** The column in which the intervals end that begin in `start`. */
export function endOf(start: Profile, all: readonly Profile[]): Profile | undefined {
  if (start.name !== "") {
    if (start.roles.isEnd || start.roles.time <= 0) return undefined;
    const fits = ({ kind, roles }: Profile): boolean =>
      roles.isEnd && (kind === start.kind || kind === "missing") && (start.roles.isStart || roles.stem === "");
    return all.find(fits);
  }
  const next = all[start.index + (clockOf(start, all) === undefined ? 1 : 2)];
  if (next === undefined || next.kind !== start.kind || !(start.kind === "date" || start.isCalendar)) return undefined;
  const isAlike = start.kind === "date" || (next.isCalendar && start.index >= 2 === all.length <= start.index + 3);
  return isAlike && all.length > 3 && start.values.every((value, i) => !(next.values[i] < value)) ? next : undefined;
}

function fieldOf(all: readonly Profile[], { isPairFirst }: Hints): Field {
  const hasNames = all.some(({ name }) => name !== "");
  const clocks = new Set(all.map((column) => clockOf(column, all)));
  const isKept = (column: Profile): boolean =>
    column.kind !== "missing" || Math.max(column.roles.source, column.roles.target, column.roles.time) >= 8;
  const filled = all.filter((column) => (isPairFirst && column.index < 2) || (isKept(column) && !clocks.has(column)));
  const columns = !isPairFirst && isRowNumber(filled, hasNames) ? filled.slice(1) : filled;
  const ends = new Set(columns.flatMap((column) => endOf(column, all) ?? []));
  return { columns, ends, hasNames, pair: isPairFirst ? [all[0], all[1]] : undefined };
}

/** pandas and R put the number of the row first, under no name. */
function isRowNumber(columns: readonly Profile[], hasNames: boolean): boolean {
  const [first, second, third, fourth] = columns;
  if (first === undefined || first.kind !== "number") return false;
  if (hasNames && /^(?:|Unnamed: 0|\.\.\.1)$/.test(first.name)) return first.counts.size > first.cells.length / 2;
  const { source, target, time } = first.roles;
  if (fourth === undefined || !first.isCounter || Math.max(source, target, time) > 0) return false;
  // It may be the time of `t i j label`, or a vertex of a path.
  if (columns.slice(1).every(({ kind }) => kind === "text")) return false;
  return Math.max(likeness(second, third), likeness(third, fourth)) >= likeness(first, second) - 0.1;
}

/** Where columns have names, a number column with an unknown one needs some sign of being a time. */
function isCredible(time: Profile, field: Field): boolean {
  if (time.roles.time < 0) return time.kind === "date";
  if (Math.max(time.roles.source, time.roles.target) >= 8 && time.kind === "number" && time.roles.time === 0)
    return false;
  const isOnlyChoice = field.columns.length === 3 && field.pair === undefined;
  return !field.hasNames || isOnlyChoice || time.isCalendar || timeEvidence(time, field) >= 2;
}

/** A date beside its Unix time is one time, twice; the name or the finer values have picked between them. */
function isSameReading(a: Candidate, b: Candidate): boolean {
  if (a.source !== b.source || a.target !== b.target) return false;
  const isMoment = ({ kind, isCalendar, roles }: Profile): boolean => kind === "date" || isCalendar || roles.time >= 5;
  return (
    isMoment(a.time) && isMoment(b.time) && a.time.counts.size >= b.time.counts.size && runTogether(a.time, b.time)
  );
}

function noTimeColumn(all: readonly Profile[], reading: Reading): Error {
  const listed = all.slice(0, 12).map(label).join(", ") + (all.length > 12 ? ", ..." : "");
  const { format } = reading.layout;
  if (format === "table" && all.length === 1) {
    const cause =
      "the rows have one column, and need a source, a target and a time. Pass --delimiter if they have more.";
    return reading.error(cause, { option: "delimiter" });
  }
  const cause =
    all.length < 3
      ? `there is no time: the rows hold only ${format === "table" ? "columns " : ""}${listed}, and need a source, a target and a time.`
      : `no time was found among ${format === "table" ? "the columns" : "the fields"} ${listed}. If one holds it, pass ${FIX}.`;
  return reading.error(cause, { option: "columns" });
}

function label({ name, index }: Profile): string {
  return quote(name || index + 1);
}

function pairLabel({ source, target }: Candidate): string {
  return `${label(source)} and ${label(target)}`;
}

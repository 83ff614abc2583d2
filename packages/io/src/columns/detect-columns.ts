import { quote } from "@tc/model/internal";
import type { Reading } from "../reading.js";
import { likeness, type Profile, runTogether } from "./profile.js";
import { endOf, partsOf, strayPart } from "./time-parts.js";
import { type Candidate, type Field, timeEvidence, weighColumns } from "./weigh-columns.js";

export interface Hints {
  /** The first two columns are the endpoints, as in a graph format. */
  readonly isPairFirst?: boolean;
  /** The file says that it is `u v w t`, as KONECT's do. */
  readonly isWeightThird?: boolean;
  /** The header shows that the first column numbers the rows. */
  readonly hasRowNames?: boolean;
}

export interface Detected {
  readonly source: Profile;
  readonly target: Profile;
  readonly time: Profile;
}

/** The lead over the next best reading below which a file is refused, and below which the report mentions that one. */
const CLEAR_LEAD = 1;
const SAFE_LEAD = 3;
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

  if (!field.pair && columns.length > 3 && lacksPartner(best)) {
    throw refusal(`the endpoints may be columns ${pairLabel(best)}, but their names and values differ.`);
  }

  const end = best.time.roles.isStart ? endOf(best.time, all) : undefined;
  const misfit = [best.source, best.target].find((column) => column.roles.isPayload || column === end);
  if (misfit !== undefined)
    throw refusal(`the rows need two endpoints, and column ${label(misfit)} does not seem to be one.`);

  const otherPart = strayPart(
    best.time,
    all.filter((column) => column !== best.source && column !== best.target),
  );
  if (otherPart !== undefined) {
    throw refusal(
      `the time seems to be split over columns ${label(best.time)} and ${label(otherPart)}. Join them, or choose one.`,
    );
  }

  const rival = candidates.find((other) => other !== best && !isSameReading(best, other));
  const lead = rival === undefined ? Infinity : best.score - rival.score;
  const alternative = rival && [rival.source, rival.target, rival.time].map(({ index }) => index + 1).join();
  if (rival !== undefined && lead < leadNeeded(best, rival, columns)) {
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
  const zone = columns.find(({ name }) => /^(?:tz|time.?zone|utc.?offset)$/i.test(name));
  if (zone !== undefined && best.time.kind === "date") {
    reading.note(
      "zones",
      `The zones in column ${label(zone)} were not applied. Pass --time-zone, or put them in the dates.`,
    );
  }
  return best;
}

function fieldOf(all: readonly Profile[], { isPairFirst, hasRowNames }: Hints): Field {
  const hasNames = all.some(({ name }) => name !== "");
  const parts = new Set(all.flatMap((column) => partsOf(column, all).slice(1)));
  const isKept = (column: Profile): boolean =>
    (column.kind !== "missing" && !(all.length > 3 && isArrow(column))) ||
    Math.max(column.roles.source, column.roles.target, column.roles.time) >= 4;
  const filled = all.filter((column) => (isPairFirst && column.index < 2) || (isKept(column) && !parts.has(column)));
  const isUnnamedCounter = (column: Profile): boolean => hasNames && column.name === "" && column.isCounter;
  const numbered = !isPairFirst && (hasRowNames || isRowNumber(filled, hasNames)) ? filled.slice(1) : filled;
  const columns = numbered.length > 3 ? numbered.filter((column) => !isUnnamedCounter(column)) : numbered;
  const ends = new Set(columns.flatMap((column) => endOf(column, all) ?? []));
  return { columns, ends, hasNames, pair: isPairFirst ? [all[0], all[1]] : undefined };
}

/** As in `ana -> bo 3`. */
function isArrow({ kind, examples }: Profile): boolean {
  return kind === "text" && examples.every((cell) => /^(?:<?[-=]+>?|[<>→↔:+])$/.test(cell));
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

/** Three columns have a convention to fall back on. Among more, position alone should not beat a much better match of values. */
function leadNeeded(best: Candidate, rival: Candidate, columns: readonly Profile[]): number {
  if (columns.length === 3) return 0;
  const isByPlace = likeness(rival.source, rival.target) > likeness(best.source, best.target) + 0.4;
  return isByPlace ? SAFE_LEAD : CLEAR_LEAD;
}

/** One column is plainly an endpoint, and nothing suggests that the other is. */
function lacksPartner({ source, target }: Candidate): boolean {
  const sides = [source.roles.source, target.roles.target];
  return Math.max(...sides) >= 8 && Math.min(...sides) === 0 && likeness(source, target) === 0;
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

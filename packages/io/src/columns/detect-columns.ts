import type { Reading } from "../reading/reading.js";
import type { Suggestion } from "../reading/report.js";
import { areAliases, columnLabel, judgeEndpoints, mayBeParty, type Verdict } from "./judge-endpoints.js";
import { noteDoubts } from "./note-doubts.js";
import { likeness, type Profile, runTogether } from "./profile.js";
import { furtherNames, postGuesses, spellColumns, Undecided } from "./suggestions.js";
import { endOf, partsOf, strayPart } from "./time-parts.js";
import { type Candidate, type Field, timeEvidence, weighColumns } from "./weigh-columns.js";

export interface Hints {
  readonly rows: readonly (readonly string[])[];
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

/** Chooses source, target and time from names and values, or says why it cannot. */
export function detectColumns(all: readonly Profile[], hints: Hints, reading: Reading): Detected | Undecided {
  const field = fieldOf(all, hints);
  const { columns } = field;
  if (hints.isWeightThird && !field.hasNames) {
    const time = all[3] ?? (all[2]?.isCalendar ? all[2] : undefined);
    if (time !== undefined) return { source: all[0], target: all[1], time };
    if (all.length === 3) return new Undecided("there is no time column: in this format the third column is a weight.");
  }

  const weighed = weighColumns(field);
  const candidates = weighed.filter(({ time }) => !isSparse(time));
  const guessOf = ({ source, target, time }: Detected): Suggestion => ({
    columns: spellColumns(all, source, target, partsOf(time, all)),
  });
  const [first] = candidates;
  if (first === undefined || !isCredible(first.time, field) || reading.options.extract !== undefined) {
    const sparse = weighed.find(({ time }) => isSparse(time) && time.fill > 0 && isCredible(time, field));
    if (sparse === undefined || reading.options.extract !== undefined) return withoutPair(all, field, reading);
    return new Undecided(`column ${columnLabel(sparse.time)} is mostly empty, and no other holds a time.`, [
      guessOf(sparse),
    ]);
  }

  const verdictOf = judgeOnce(field);
  const sound = candidates.filter((each) => isCredible(each.time, field) && verdictOf(each).evidence !== "against");
  const supported = sound.filter(
    (each) =>
      verdictOf(each).evidence !== "none" &&
      (field.hasNames || each.time === first.time || each.score > first.score - 2 * SAFE_LEAD),
  );
  const [best] = supported;
  const { source, target, time } = best ?? first;
  const timeParts = partsOf(time, all);
  const used = [...timeParts, ...field.ends].map(({ index }) => index);
  const further =
    field.pair || hints.rows.every(({ length }) => length <= 3) ? [] : furtherNames(hints.rows, [source, target], used);
  const letters = (column: number): string => all[column]?.name.replace(/\P{L}/gu, "") ?? "";
  const isRow = (column: number): boolean => letters(column) === "" || letters(column) === letters(target.index);
  if (further.some(isRow)) {
    const places = [source.index, target.index, ...further.filter(isRow)];
    const [start, last] = [Math.min(...places), Math.max(...places)];
    const span = all.slice(last + 1).every(({ index }) => isRow(index)) ? `${start + 1}-` : `${start + 1}-${last + 1}`;
    const guesses = [
      spellColumns(all, span, timeParts),
      spellColumns(all, all[start], span.replace(/\d+/, `${start + 2}`), timeParts),
    ];
    const cause = "the rows hold more than two names, which may all meet in pairs, or each meet the first.";
    return new Undecided(
      cause,
      guesses.map((each) => ({ columns: each })),
    );
  }
  if (best === undefined) {
    const flaws = candidates
      .filter((each) => each.time === time)
      .map(verdictOf)
      .flatMap((verdict) => (verdict.evidence === "against" ? verdict.flaw : []));
    const cause =
      sound.length === 0
        ? `the rows need two endpoints, and seem to name only one party: ${[...new Set(flaws)].slice(0, 3).join("; ")}.`
        : "no two columns are plainly the endpoints. This may be a log of one party, which holds no interactions.";
    const pairs = sound
      .filter((each) => each.time === sound[0].time && [each.source, each.target].every(mayBeParty))
      .slice(0, 2);
    return new Undecided(cause, [...postGuesses(all, timeParts), ...pairs.map(guessOf)]);
  }

  const otherPart = strayPart(
    time,
    all.filter((column) => column !== source && column !== target),
  );
  if (otherPart !== undefined) {
    const cause = `the time seems to be split over columns ${columnLabel(time)} and ${columnLabel(otherPart)}. Join them, or choose one.`;
    const joins = [
      [time, otherPart],
      [otherPart, time],
    ].filter(([day]) => /^day$/i.test(day.name));
    return new Undecided(
      cause,
      joins.map((join) => ({ columns: spellColumns(all, source, target, join) })),
    );
  }

  const rival = supported.find((other) => other !== best && !isSameReading(best, other));
  const lead = rival === undefined ? Infinity : best.score - rival.score;
  const isByPlace = verdictOf(best).evidence === "place" && (source.kind === "text" || field.hasNames);
  if (
    rival !== undefined &&
    lead < leadNeeded(best, rival, columns, isByPlace && source.kind === "text" && (field.hasNames || best !== first))
  ) {
    const cause =
      rival.source === source && rival.target === target
        ? `both column ${columnLabel(time)} and column ${columnLabel(rival.time)} could be the time.`
        : `the endpoints could be columns ${pairLabel(best)}, or ${pairLabel(rival)}.`;
    return new Undecided(cause, [best, rival].map(guessOf));
  }
  if (rival !== undefined && lead < SAFE_LEAD) {
    reading.note("columns", `The columns are a guess: --columns ${guessOf(rival).columns} would fit the values too.`);
  }
  noteDoubts(best, { all, field, further: further.map((column) => all[column]), isByPlace }, reading);
  return best;
}

/** Many candidates share a pair. */
function judgeOnce(field: Field): (candidate: Candidate) => Verdict {
  const verdicts = new Map<string, Verdict>();
  return ({ source, target }) => {
    const key = `${source.index} ${target.index}`;
    const verdict = verdicts.get(key) ?? judgeEndpoints(source, target, field);
    verdicts.set(key, verdict);
    return verdict;
  };
}

/** An edge of a dynamic graph with no spells is always present, so that column may well be empty. */
function isSparse({ fill, name }: Profile): boolean {
  return fill < 0.5 && name !== "spells";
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
  const hasStart = columns.some(({ roles }) => roles.isStart);
  const ends = new Set(
    columns.flatMap((column) => (hasStart && column.roles.isEnd ? column : (endOf(column, all) ?? []))),
  );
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
  if (time.roles.time < 0) return time.kind === "date" || time.kind === "set";
  if (Math.max(time.roles.source, time.roles.target) >= 8 && time.kind === "number" && time.roles.time === 0)
    return false;
  const isOnlyChoice = field.columns.length === 3 && field.pair === undefined;
  return !field.hasNames || isOnlyChoice || time.isCalendar || timeEvidence(time, field) >= 2;
}

/** Three columns have a convention to fall back on. Among more, position alone should not beat a much better match of values. */
function leadNeeded(best: Candidate, rival: Candidate, columns: readonly Profile[], isWeak: boolean): number {
  if (columns.length === 3) return 0;
  if (isWeak && (rival.source !== best.source || rival.target !== best.target)) return Infinity;
  const isByPlace = likeness(rival.source, rival.target) > likeness(best.source, best.target) + 0.4;
  return isByPlace ? SAFE_LEAD : CLEAR_LEAD;
}

/** A date beside its Unix time is one time, twice, as an id beside its screen name is one party. */
function isSameReading(a: Candidate, b: Candidate): boolean {
  const isSame = (x: Profile, y: Profile): boolean => x === y || (x.name !== "" && areAliases(x, y));
  if (!isSame(a.source, b.source) || !isSame(a.target, b.target)) return false;
  if (a.time === b.time) return true;
  const isMoment = ({ kind, isCalendar, roles }: Profile): boolean => kind === "date" || isCalendar || roles.time >= 5;
  return (
    isMoment(a.time) && isMoment(b.time) && a.time.counts.size >= b.time.counts.size && runTogether(a.time, b.time)
  );
}

/** There is no time beside two other columns, or the names are to come out of a text. */
function withoutPair(all: readonly Profile[], field: Field, reading: Reading): Undecided {
  const { format } = reading.layout;
  if (format === "table" && all.length === 1) {
    const cause =
      "the rows have one column, and need a source, a target and a time. Pass --delimiter if they have more.";
    return new Undecided(cause, [], "delimiter");
  }
  const isPlainTime = (column: Profile): boolean =>
    !isSparse(column) &&
    !field.ends.has(column) &&
    (column.kind === "date" || column.isCalendar || column.roles.time >= 5);
  const [time] = field.columns.filter(isPlainTime).sort((a, b) => timeEvidence(b, field) - timeEvidence(a, field));
  if (time !== undefined && (field.columns.length < 3 || reading.options.extract !== undefined)) {
    const cause =
      reading.options.extract === undefined
        ? "the rows need two endpoints, and have only one column beside the time, as in a log of one party."
        : `no column holds ${reading.options.extract} that meet.`;
    return new Undecided(cause, postGuesses(all, partsOf(time, all)));
  }
  const listed = all.slice(0, 12).map(columnLabel).join(", ") + (all.length > 12 ? ", ..." : "");
  if (all.length >= 3)
    return new Undecided(`no time was found among the ${format === "table" ? "columns" : "fields"} ${listed}.`);
  const cause = `there is no time: the rows hold only ${format === "table" ? "columns " : ""}${listed}, and need a source, a target and a time.`;
  const number = all.find(({ kind }) => kind === "number");
  return new Undecided(cause, number === undefined ? [] : postGuesses(all, [number]));
}

function pairLabel({ source, target }: Candidate): string {
  return `${columnLabel(source)} and ${columnLabel(target)}`;
}

import { wordsOf } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import { HINT, PART } from "./column-names.js";
import { ALIKE, areAliases, likeness, runTogether } from "./compare.js";
import { noteDoubts } from "./note-doubts.js";
import { ID_NAME, isUnique, MOSTLY_EMPTY, type Pair, pairOf, type Table } from "./pair.js";
import type { Profile } from "./profile.js";
import { type Choice, isMoment, RULES } from "./rules.js";
import { furtherNames, postGuesses, spellColumns, Undecided } from "./suggestions.js";
import { endOf, partsOf, strayPart } from "./time-parts.js";

export interface Hints {
  readonly rows: readonly (readonly string[])[];
  /** The first two columns are the endpoints, as in a graph format. */
  readonly isPairFirst?: boolean;
  /** The file says that it is `u v w t`, as KONECT's do. */
  readonly isWeightThird?: boolean;
}

/** Past this many columns, an endpoint needs a name that tells. */
const [MAX_UNNAMED, MAX_COLUMNS] = [12, 30];
/** As in `ana -> bo 3`. */
const ARROW = /^(?:<?[-=]+>?|[<>→↔:+])$/;

/** Of several that fit a rule, each of these in turn keeps those for which it is greatest. */
const TIME_TIES: readonly ((time: Profile, table: Table) => number | boolean)[] = [
  ({ roles }) => roles.time,
  ({ name }) => name.length !== 1,
  (time) => time.counts().size > 1,
  (time) => time.isCalendar() || time.hasClock(),
  (time, { columns }) => columns.length === 3 && time === columns[2],
  (time) => time.kind === "number" && time.isOrdered(),
];
const PAIR_TIES: readonly ((pair: Pair) => number | boolean)[] = [
  ({ source, target }) => ![source, target].some((column) => column.roles.isAttribute || column.hasFractions()),
  ({ source, target }) => source.roles.stem === target.roles.stem,
  ({ source, target }) => source.kind === target.kind,
  ({ source, shares }) => shares || source.kind === "number",
  ({ source, target }) => source.roles.source + target.roles.target,
  ({ isLeading }) => isLeading,
  ({ source, target }) => likeness(source, target) > ALIKE,
  ({ source, target }) => ID_NAME.test(source.name) && ID_NAME.test(target.name),
  ({ source, target }) => Math.abs(source.index - target.index) === 1,
];

/** Chooses source, target and time by the rules, or says why it cannot. */
export function detectColumns(all: readonly Profile[], hints: Hints, reading: Reading): Profile[] | Undecided {
  const table = tableOf(all, hints);
  const { columns } = table;
  if (hints.isWeightThird && !table.hasNames) {
    if (all.length > 3 || all[2]?.isCalendar()) return [all[0], all[1], all[3] ?? all[2]];
    if (all.length === 3) return new Undecided("there is no time column: in this format the third column is a weight.");
  }
  const declared = { source: all[0], target: all[1], shares: true, isLeading: true, isDeclared: true };
  const { times, pairs, tried } = applyRules(table, all, hints.isPairFirst ? declared : undefined);
  const [[time], [pair]] = [times, pairs];
  const guessOf = ({ source, target }: Pair, parts = partsOf(time, all)) => ({
    columns: spellColumns(all, source, target, parts),
  });
  if (time === undefined) {
    const sparse = columns.find(
      (column) => column.fill > 0 && isSparse(column) && (isMoment(column) || column.roles.time >= PART),
    );
    if (sparse === undefined) return withoutTime(all, reading);
    const guesses = pairs.map((each) => guessOf(each, [sparse]));
    return new Undecided(`column ${sparse.label} is mostly empty, and no other holds a time.`, guesses);
  }
  const parts = partsOf(time, all);
  const kinds = wordsOf(reading.options.extract);
  if (kinds.length > 0) return new Undecided(`no column holds ${kinds} that meet.`, postGuesses(all, parts));

  const ends = pair ?? tried.find(({ isLeading }) => isLeading);
  const further = ends === undefined || hints.isPairFirst ? [] : furtherNames(hints.rows, all, ends, parts);
  if (further instanceof Undecided) return further;
  if (pair === undefined) {
    const flaws = new Set(tried.flatMap(({ flaw }) => flaw ?? []));
    const cause = tried.some(({ flaw }) => flaw === undefined)
      ? "no two columns are plainly the endpoints. This may be a log of one party, which holds no interactions."
      : `the rows need two endpoints, and seem to name only one party: ${[...flaws].slice(0, 3).join("; ") || "they have one column beside the time"}.`;
    // Numbers under a name that tells nothing are more often counts than ids.
    const mayBeParty = ({ kind, name }: Profile): boolean => kind === "text" || ID_NAME.test(name);
    const possible = tried.filter(
      ({ flaw, source, target }) => (flaw?.endsWith(MOSTLY_EMPTY) ?? true) && mayBeParty(source) && mayBeParty(target),
    );
    const offered = best(possible, PAIR_TIES, table).slice(0, 2);
    return new Undecided(cause, [...postGuesses(all, parts), ...offered.map((each) => guessOf(each))]);
  }

  const { source, target } = pair;
  const stray = strayPart(
    time,
    all.filter((column) => column !== source && column !== target),
  );
  if (stray !== undefined) {
    const joins = [
      [time, stray],
      [stray, time],
    ].filter(([day]) => /^day$/i.test(day.name));
    const cause = `the time seems to be split over columns ${time.label} and ${stray.label}. Join them, or choose one.`;
    return new Undecided(
      cause,
      joins.map((join) => guessOf(pair, join)),
    );
  }
  // A date beside its Unix time is one time, twice, as an id beside its screen name is one party.
  const otherTime = times.find(
    (other) => other !== time && !((isMoment(time) || time.roles.time >= HINT) && runTogether(time, other)),
  );
  if (otherTime !== undefined) {
    const guesses = [guessOf(pair), guessOf(pair, partsOf(otherTime, all))];
    return new Undecided(`both column ${time.label} and column ${otherTime.label} could be the time.`, guesses);
  }
  const rival = pairs.find((other) => !areAliases(source, other.source) || !areAliases(target, other.target));
  if (rival !== undefined) {
    const cause = `the endpoints could be columns ${source.label} and ${target.label}, or ${rival.source.label} and ${rival.target.label}.`;
    return new Undecided(cause, [guessOf(pair), guessOf(rival)]);
  }
  noteDoubts({ ...table, all, pair, time, further }, reading);
  return [source, target, time];
}

/** What the first rules that fit have found, and all the pairs that were looked at. */
function applyRules(
  table: Table,
  all: readonly Profile[],
  declared: Pair | undefined,
): { times: Profile[]; pairs: Pair[]; tried: Pair[] } {
  const { columns } = table;
  const hasStart = columns.some(({ roles }) => roles.isStart);
  const ends = columns.flatMap((column) => (hasStart && column.roles.isEnd ? column : (endOf(column, all) ?? [])));
  let times: Profile[] = [];
  let pairs = declared === undefined ? [] : [declared];
  let tried: Pair[] | undefined;
  for (const rule of RULES) {
    const [[time], [pair]] = [times, pairs];
    const free = columns.filter((column) => ![time, pair?.source, pair?.target, ...ends].includes(column));
    const choice: Choice = { ...table, free: free.filter((column) => !isSparse(column)), time, pair };
    if ("isTime" in rule && time === undefined) {
      const fitting = choice.free.filter((column) => rule.isTime(column, choice));
      times = best(fitting, TIME_TIES, table).sort(
        (a, b) => b.counts().size - a.counts().size || +(b.kind === "date") - +(a.kind === "date"),
      );
    } else if ("areEndpoints" in rule && pair === undefined) {
      tried ??= pairsAmong(free, table);
      const leading = tried.find(({ isLeading }) => isLeading);
      pairs = best(
        tried.filter((each) => each.flaw === undefined && rule.areEndpoints(each, { ...choice, leading })),
        PAIR_TIES,
        table,
      );
    }
  }
  // Several numbers with nothing to tell them apart are offered, and none is taken.
  const left = columns.filter(
    (column) => column.kind === "number" && ![pairs[0]?.source, pairs[0]?.target, ...ends].includes(column),
  );
  return { times: times.length === 0 && !table.hasNames && left.length > 1 ? left : times, pairs, tried: tried ?? [] };
}

function pairsAmong(free: readonly Profile[], table: Table): Pair[] {
  const parties = free
    .filter(({ roles }, i) => i < MAX_UNNAMED || roles.source + roles.target > 0)
    .slice(0, MAX_COLUMNS);
  const [first, second] = parties.filter(
    ({ kind, roles }) => parties.length === 2 || (kind !== "date" && roles.time < HINT),
  );
  return parties.flatMap((a, i) => parties.slice(i + 1).map((b) => pairOf(a, b, a === first && b === second, table)));
}

function best<T>(all: readonly T[], ties: readonly ((item: T, table: Table) => number | boolean)[], table: Table): T[] {
  return ties.reduce(
    (left, tie) => {
      const keys = left.map((item) => (left.length > 1 ? Number(tie(item, table)) : 0));
      return left.filter((_, i) => keys[i] === Math.max(...keys));
    },
    [...all],
  );
}

/** An edge of a dynamic graph with no spells is always present, so that column may well be empty. */
function isSparse({ fill, name }: Profile): boolean {
  return fill < 1 / 2 && name !== "spells";
}

function tableOf(all: readonly Profile[], { isPairFirst }: Hints): Table {
  const hasNames = all.some(({ name }) => name !== "");
  const parts = new Set(all.flatMap((column) => partsOf(column, all).slice(1)));
  const isKept = (column: Profile): boolean => {
    const { kind, roles, examples, isIndex } = column;
    const isFiller =
      kind === "missing" || (all.length > 3 && kind === "text" && examples.every((cell) => ARROW.test(cell)));
    const isRowNumber =
      isIndex && kind === "number" && !column.isCalendar() && column.counts().size > column.cells.length / 2;
    return (
      !parts.has(column) && !isRowNumber && (!isFiller || Math.max(roles.source, roles.target, roles.time) >= HINT)
    );
  };
  const columns = all.filter((column) => (isPairFirst && column.index < 2) || isKept(column));
  return { columns: !isPairFirst && countsRows(columns) ? columns.slice(1) : columns, hasNames };
}

/** The first column has a hash for each row of numbers, or counts 0, 1, 2 and is not the time of `t i j label`, nor a vertex of a path. */
function countsRows([first, ...others]: readonly Profile[]): boolean {
  if (others.length < 3) return false;
  if (first.kind === "text") return first.name === "" && isUnique(first) && others.every(({ kind }) => kind !== "text");
  if (first.kind !== "number" || others.every(({ kind }) => kind === "text")) return false;
  const { source, target, time } = first.roles;
  const top = first.values().subarray(0, 100);
  if (
    Math.max(source, target, time) > 0 ||
    top.length < 2 ||
    top[0] > 1 ||
    !top.every((value, i) => value === top[0] + i)
  )
    return false;
  return (
    likeness(first, others[0]) <= ALIKE ||
    Math.max(likeness(others[0], others[1]), likeness(others[1], others[2])) > ALIKE
  );
}

function withoutTime(all: readonly Profile[], { layout }: Reading): Undecided {
  const noun = layout.format === "table" ? "columns" : "fields";
  if (noun === "columns" && all.length === 1) {
    const cause =
      "the rows have one column, and need a source, a target and a time. Pass --delimiter if they have more.";
    return new Undecided(cause, [], "delimiter");
  }
  const listed =
    all
      .slice(0, MAX_UNNAMED)
      .map(({ label }) => label)
      .join(", ") + (all.length > MAX_UNNAMED ? ", ..." : "");
  if (all.length >= 3) return new Undecided(`no time was found among the ${noun} ${listed}.`);
  const cause = `there is no time: the rows hold only ${noun} ${listed}, and need a source, a target and a time.`;
  const number = all.filter(({ kind }) => kind === "number").slice(0, 1);
  return new Undecided(cause, number.length === 0 ? [] : postGuesses(all, number));
}

import { isTimeLike } from "../time/cell-kind.js";
import { OWN, PART, WHOLE } from "./column-names.js";
import {
  ALIKE,
  agreeByChance,
  chanceRows,
  determines,
  equalRows,
  likeness,
  overlap,
  SOMEWHAT_ALIKE,
} from "./compare.js";
import { arePaired, FLAG_VALUES, ID_NAME, isFlag, isProse, lookAlike, type Pair, type Table } from "./pair.js";
import { MANY_ROWS, NEARLY_ALL, type Profile, SOME_ROWS } from "./profile.js";

/** What a rule may look at. */
export interface Choice extends Table {
  /** The columns that may still be the time. */
  readonly free: readonly Profile[];
  /** What earlier rules have found. */
  readonly time?: Profile;
  readonly pair?: Pair;
  /** The first two columns that hold no times. */
  readonly leading?: Pair;
}

export type Rule =
  | { readonly name: string; isTime(column: Profile, choice: Choice): boolean }
  | { readonly name: string; areEndpoints(pair: Pair, choice: Choice): boolean };

/** Half of the weights of a log are no larger than this. */
const SMALL_WEIGHT = 100;
/** Before the time, where it is usual, a small weight need only be below it. After it, it must be so many times smaller. */
const LATE_WEIGHT = 4;
const [FIRST_YEAR, LAST_YEAR] = [1900, 2040];

/** The first rule that fits any column decides the time, and the first that fits any sound pair the endpoints. */
export const RULES: readonly Rule[] = [
  {
    name: "named moments",
    isTime: (c) =>
      (c.roles.time >= PART && isMoment(c)) ||
      (c.roles.time >= WHOLE && c.isOrdered()) ||
      (c.roles.time === OWN && c.kind !== "missing"),
  },
  { name: "dates", isTime: ({ kind, roles }) => kind === "date" || (kind === "set" && roles.target < PART) },
  { name: "named numbers", isTime: ({ roles, kind }) => roles.time >= PART && isTimeLike(kind) },
  {
    name: "Unix times",
    // Phone numbers look like them too, but then the other end has the same ones.
    isTime: (c, { free }) =>
      isPlain(c) && c.isCalendar() && !free.some((x) => x !== c && x.isCalendar() && likeness(c, x) > SOMEWHAT_ALIKE),
  },
  {
    name: "steps",
    isTime: (c) => (c.kind === "clock" && c.roles.time >= 0) || (c.kind === "number" && c.roles.time > 0),
  },
  {
    name: "years",
    isTime: (c, { free, hasNames }) => !hasNames && areYears(c) && free.every((x) => x === c || !mayBeYears(x)),
  },
  { name: "t i j", isTime: standsApart },
  {
    name: "source and target",
    areEndpoints: ({ source, target }) => Math.min(source.roles.source, target.roles.target) >= PART,
  },
  {
    name: "paired names",
    // In `author,reviewer,repo` the people meet, and so they do in `student,teacher,class1,class2`.
    areEndpoints: (pair, { leading = pair }) =>
      arePaired(pair.source, pair.target) &&
      (leading.flaw !== undefined ||
        (!areClasses(pair, leading) && (pair.shares || !leading.shares || leading.source.kind !== "text"))),
  },
  { name: "u r v t", areEndpoints: flankRelation },
  { name: "shared names", areEndpoints: shareNames },
  { name: "first two", areEndpoints: standFirst },
  { name: "two of a kind", areEndpoints: areOfOneKind },
  { name: "in order", isTime: (c, { hasNames }) => !hasNames && isPlain(c) && isInOrder(c) },
  { name: "u v w t", isTime: outweighsAll },
  { name: "clockwork", isTime: (c) => isPlain(c) && isClockwork(c) },
  { name: "named text", isTime: ({ roles }) => roles.time >= PART },
];

export function isMoment(column: Profile): boolean {
  return column.kind === "date" || column.kind === "set" || column.isCalendar();
}

/** Numbers whose name is no weight's and no endpoint's. */
function isPlain({ kind, roles }: Profile): boolean {
  return kind === "number" && roles.time >= 0 && (roles.time > 0 || Math.max(roles.source, roles.target) < PART);
}

function areYears(column: Profile): boolean {
  return (
    mayBeYears(column) && !column.hasFractions() && column.quantile(0) >= FIRST_YEAR && column.quantile(1) <= LAST_YEAR
  );
}

/** Its numbers reach into the years, as ids that only happen to lie among them do at the other end. */
function mayBeYears(column: Profile): boolean {
  return column.kind === "number" && column.quantile(0) > FIRST_YEAR / 2 && column.quantile(0) <= LAST_YEAR;
}

function isClockwork(column: Profile): boolean {
  return column.isOnGrid() || (isInOrder(column) && column.cells.length >= SOME_ROWS);
}

/** Four values are seldom in order by chance. */
function isInOrder(column: Profile): boolean {
  return column.isOrdered() && column.counts().size >= (column.cells.length >= SOME_ROWS ? 3 : SOME_ROWS / 2);
}

/** A time before or between the endpoints: the only number of the three, or one that is plainly none of their ids. */
function standsApart(column: Profile, { columns, hasNames }: Choice): boolean {
  const [a, b] = columns.slice(0, 3).filter((other) => other !== column);
  const place = columns.indexOf(column);
  if (b === undefined || !isPlain(column) || (columns.length > 3 ? hasNames || place > 0 : place > 1)) return false;
  if (a.kind === "text" && b.kind === "text")
    return columns.slice(3).every((other) => couldWeigh(other, column)) || isClockwork(column);
  if (!hasNames && column.hasFractions() && !a.hasFractions() && !b.hasFractions()) return true;
  const [, , , ownClass, otherClass] = columns;
  if (otherClass?.counts().size > 1 && determines(a, ownClass) && determines(b, otherClass)) return true;
  const avoid = (x: Profile, y: Profile): boolean => equalRows(x, y) === 0 && chanceRows(x, y) >= SOME_ROWS;
  if (avoid(a, b) && !avoid(column, a) && (columns.length === 3 || isClockwork(column))) return true;
  // Not the least time, since a clock may start at 0.
  const isAbove = column.quantile(1 / SOME_ROWS) > Math.max(a.quantile(1), b.quantile(1));
  const areAlike = likeness(a, b) > likeness(column, a) + SOMEWHAT_ALIKE;
  if (isAbove) return (areAlike && column.counts().size > SOME_ROWS / 2) || (column.isOnGrid() && !a.isOnGrid());
  const isBelow = column.counts().size > FLAG_VALUES && 2 * column.quantile(1) < Math.min(a.quantile(0), b.quantile(0));
  if (isBelow && areAlike && (isInOrder(column) || overlap(a, b) > ALIKE)) return true;
  const isSorted = place === 0 && isClockwork(column) && column.cells.length >= MANY_ROWS && !b.isOrdered();
  const isWide = columns.length > 3 && column.cells.length >= SOME_ROWS;
  return areAlike && (isSorted || isWide || column.isOnGrid()) && !agreeByChance(a, b);
}

/** In `subject relation object time`, the outer columns share ids, and the one between has few values of its own. */
function flankRelation({ source, target }: Pair, { columns, hasNames }: Choice): boolean {
  const [first, middle, third, fourth] = columns;
  if (hasNames || source !== first || target !== third || fourth === undefined || !isTimeLike(fourth.kind))
    return false;
  const isFew = middle.counts().size < Math.min(source.counts().size, target.counts().size);
  return (
    isFew &&
    source.cells.length >= (agreeByChance(source, target) ? MANY_ROWS : SOME_ROWS) &&
    likeness(source, target) > likeness(source, middle) + SOMEWHAT_ALIKE
  );
}

/** Two counts share small values too, so numbers need more: their place, names of ids, or much likeness. */
function shareNames(pair: Pair, { columns, hasNames, time, leading = pair }: Choice): boolean {
  const { source, target, shares, isLeading } = pair;
  if (areClasses(pair, leading)) return false;
  if (source.kind === "text" || target.kind === "text") return shares && source.kind === target.kind;
  const alike = likeness(source, target);
  if (!hasNames && isLeading) return alike > SOMEWHAT_ALIKE;
  // In `label u v t`, the time is still to be found.
  const followsLabel = leading.source.kind === "text" && leading.target === source && source === columns[1];
  if (!hasNames && followsLabel && columns.length > 3 && shares && equalRows(source, target) === 0)
    return alike > SOMEWHAT_ALIKE;
  if (!hasNames)
    return time !== undefined && source.cells.length >= SOME_ROWS && alike > ALIKE && !agreeByChance(source, target);
  if (ID_NAME.test(source.name) && ID_NAME.test(target.name)) return shares;
  const hasOtherParty = columns.some(({ roles, kind }) => kind === "text" && roles.source + roles.target > 0);
  return shares && !hasOtherParty && alike > SOMEWHAT_ALIKE && !agreeByChance(source, target);
}

/** The groups of two people are the same far more often than the two people are. */
function areClasses({ source, target }: Pair, leading: Pair): boolean {
  if (leading.shares && source.roles.isAttribute && !leading.source.roles.isAttribute) return true;
  const areFewer = source.counts().size < Math.min(leading.source.counts().size, leading.target.counts().size);
  return areFewer && equalRows(source, target) > source.cells.length / SOME_ROWS;
}

/** They are all that there is beside the time, or look alike, or are numbers or followed by one where there is no header. */
function standFirst({ source, target, isLeading }: Pair, { columns, hasNames }: Choice): boolean {
  if (!isLeading || columns.length === 3) return isLeading;
  const isUsual = !hasNames && (source.kind === "number" ? target.kind === "number" : columns[2]?.kind === "number");
  return isFull(source) && isFull(target) && (isUsual || lookAlike(source, target));
}

/** Two that are named as ids, or with no header two of text, unless the table is a log of one party. */
function areOfOneKind(pair: Pair, { columns, hasNames, leading = pair }: Choice): boolean {
  const { source, target } = pair;
  // A log with a text is one of posts, and one with a direction has its owner as the other party.
  if (columns.some((column) => isProse(column) || (isFlag(column) && /^direction$/i.test(column.name)))) return false;
  if (!isFull(source) || !isFull(target) || areClasses(pair, leading)) return false;
  if (hasNames) return ID_NAME.test(source.name) && ID_NAME.test(target.name);
  const between = columns.filter(({ index }) => index > source.index && index < target.index);
  return (
    source.kind === target.kind &&
    between.every((column) => column.kind !== source.kind || column.counts().size <= FLAG_VALUES)
  );
}

function isFull({ fill }: Profile): boolean {
  return fill >= NEARLY_ALL;
}

/** The one number beside which every other could be a weight. With a header, there must be no other column at all. */
function outweighsAll(time: Profile, { free, columns, hasNames, pair }: Choice): boolean {
  if (!isPlain(time) || (hasNames && (columns.length > 3 || pair?.isDeclared))) return false;
  const isBetween = ({ index }: Profile): boolean =>
    pair !== undefined && (index - pair.source.index) * (index - pair.target.index) < 0;
  return free.every(
    (other) =>
      other === time || other.kind !== "number" || isBetween(other) || (!isBetween(time) && couldWeigh(other, time)),
  );
}

function couldWeigh(weight: Profile, time: Profile): boolean {
  if (weight.kind !== "number" || weight.counts().size === 1) return true;
  const isSmall = weight.quantile(1 / 2) <= SMALL_WEIGHT && !(weight.isOrdered() && weight.cells.length >= SOME_ROWS);
  const margin = !isSmall ? SMALL_WEIGHT : weight.index < time.index ? 1 : LATE_WEIGHT;
  const isCoarser = weight.hasFractions() || time.counts().size >= weight.counts().size;
  return isCoarser && time.quantile(1) > margin * weight.quantile(1);
}

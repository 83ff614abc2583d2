import { PART, WHOLE } from "./column-names.js";
import { ALIKE, agreeByChance, areAliases, determines, equalRows, likeness, overlap } from "./compare.js";
import { HARDLY_ANY, type Profile, SOME_ROWS } from "./profile.js";

/** The columns among which a choice is made: no row numbers, no empty ones, no second part of a time. */
export interface Table {
  readonly columns: readonly Profile[];
  readonly hasNames: boolean;
}

/** Two columns that might be the endpoints. */
export interface Pair {
  readonly source: Profile;
  readonly target: Profile;
  /** Some name is in both. */
  readonly shares: boolean;
  /** They are the first two that hold no times. */
  readonly isLeading: boolean;
  /** The format itself says that they are the endpoints. */
  readonly isDeclared?: boolean;
  /** Why they are not the endpoints. */
  readonly flaw?: string;
}

/** How much speaks for a pair beforehand: nothing, a name or shared names, a layout with no header, or two plain names. */
const [UNKNOWN, HINTED, USUAL, NAMED] = [0, 1, 2, 3];
const FLAG = /^(?:true|false|yes|no|(?:in|out)(?:bound|going|coming)?|sent|received|missed|call|text|sms|on|off)$/i;
const SENTENCE = /(?:^|[,;|])(?:\s*[^\s,;|]+\s){5}|^(?=.*(?:^|\s)[#@]\p{L})(?=.*(?:^|\s)\p{L})/su;
const OFFSET =
  /(?:\.|mention|entit|url|tag|text|char|span).*(?:start|end|begin|(?:from|to)index)$|indices|offset|^pos(?:ition)?$/i;
export const ID_NAME = /(?:id|ID|Id)\d?$/;
/** A column of whom or what a post answers. It is empty where the post answers nobody. */
export const ANSWERS = /reply|replied|mention|retweet|quoted|parent/i;
/** Yes, no and unknown; or added, changed and deleted. */
export const FLAG_VALUES = 3;
export const MOSTLY_EMPTY = "is mostly empty";

type Test = (column: Profile, other: Profile, shares: boolean, table: Table) => boolean;

/** What is never an endpoint, with the most that may speak for a pair and still not excuse it. The first is told. */
const FLAWS: readonly (readonly [what: string, upTo: number, test: Test])[] = [
  ["names the client app", NAMED, isClientApp],
  ["is an offset", NAMED, ({ kind, name }) => kind !== "text" && OFFSET.test(name)],
  ["holds the ids of messages", NAMED, isMessageId],
  ["holds objects", NAMED, ({ examples }) => examples.some((cell) => /^\[\{['"]\w+['"]:/.test(cell))],
  ["holds times", USUAL, ({ kind, roles }) => /date|clock/.test(kind) || (kind === "text" && roles.time === WHOLE)],
  ["holds text", USUAL, (column, _, shares) => isProse(column) && (!shares || column.roles.isPayload)],
  ["holds text", USUAL, ({ name }, other) => /^subject$/i.test(name) && other.roles.source >= PART],
  ["is a flag", USUAL, (column) => isFlag(column)],
  ["is a measurement", HINTED, isMeasurement],
  ["describes a row", NAMED, isAttribute],
  ["is a label", HINTED, isLabel],
  ["names the same party as the other", HINTED, isSameParty],
  ["has a new id in each row", HINTED, (column) => column.roles.isRecordId && isUnique(column)],
  ["has a new id in each row", UNKNOWN, (a, b, shares) => isUnique(a) && !shares && !lookAlike(a, b)],
  ["never changes", HINTED, (a, b) => a.counts().size === 1 && a.filled() >= SOME_ROWS && !arePaired(a, b)],
  ["is a flag", UNKNOWN, ({ counts, name }) => counts().size <= FLAG_VALUES && !ID_NAME.test(name)],
  ["describes the other", UNKNOWN, (column, other, shares) => !shares && determines(other, column)],
  [MOSTLY_EMPTY, NAMED, ({ fill, roles }) => fill < 1 / 2 && Math.max(roles.source, roles.target) < WHOLE],
];

/** Turns two columns the way that their names say, and looks for what rules them out. */
export function pairOf(a: Profile, b: Profile, isLeading: boolean, table: Table): Pair {
  const grades = (from: Profile, to: Profile): number[] => [from.roles.source, to.roles.target];
  const [ahead, back] = [grades(a, b), grades(b, a)].map((both) => [Math.min(...both), Math.max(...both)]);
  const [source, target] = (back[0] - ahead[0] || back[1] - ahead[1]) > 0 ? [b, a] : [a, b];
  const shares = overlap(a, b) > HARDLY_ANY;
  const standingOf = ({ roles, kind, filled }: Profile): number => {
    if (Math.min(...grades(source, target)) >= PART) return NAMED;
    if (!table.hasNames && isUsual(a, b, isLeading, shares, table)) return USUAL;
    return roles.source + roles.target > 0 || (shares && kind === "text") || filled() < SOME_ROWS ? HINTED : UNKNOWN;
  };
  for (const [what, upTo, test] of FLAWS) {
    const flawed = [source, target].find((x) => standingOf(x) <= upTo && test(x, x === a ? b : a, shares, table));
    if (flawed === undefined) continue;
    const flaw = `column ${flawed.label} ${what.replace("the other", `column ${(flawed === a ? b : a).label}`)}`;
    return { source, target, shares, isLeading, flaw };
  }
  return { source, target, shares, isLeading };
}

/** With no header: two columns of numbers that are no measurements, or the endpoints of `u v t` or `u v w t`. */
function isUsual(a: Profile, b: Profile, isLeading: boolean, shares: boolean, { columns }: Table): boolean {
  if (a.kind === "number" && b.kind === "number")
    return !a.hasFractions() || !b.hasFractions() || (shares && a === columns[0]);
  return columns.length === 3 || (isLeading && columns.length === 4 && columns[2].kind === "number");
}

/** `user` goes with `item` and with `user2`, but not with `class2`. */
export function arePaired({ roles: a, name }: Profile, { roles: b, name: other }: Profile): boolean {
  if (/\d$/.test(name) !== /\d$/.test(other) && a.stem !== b.stem) return false;
  return (a.source > 0 && b.target > 0) || (a.target > 0 && b.source > 0);
}

/** Sentences, as against names and lists of them. */
export function isProse({ kind, roles, examples }: Profile): boolean {
  if (kind !== "text" || Math.max(roles.source, roles.target) >= PART) return false;
  return roles.isPayload || examples.filter((cell) => SENTENCE.test(cell.slice(0, 300))).length > examples.length / 2;
}

export function isFlag({ examples }: Profile): boolean {
  return examples.length > 0 && examples.every((cell) => FLAG.test(cell));
}

/** A sample of a large graph repeats few ids, but they are spread alike, or spelled alike around their digits. */
export function lookAlike(a: Profile, b: Profile): boolean {
  if (a.kind === "number") return likeness(a, b) > ALIKE;
  return new Set([...a.examples, ...b.examples].map((cell) => cell.replace(/\d+/g, "0"))).size === 1;
}

export function isUnique({ counts, filled }: Profile): boolean {
  return counts().size >= (1 - HARDLY_ANY) * filled();
}

/** In tables of posts, `source` is the app. As an endpoint, it shares its names or has a `target` beside it. */
function isClientApp({ name }: Profile, other: Profile, shares: boolean, { columns }: Table): boolean {
  if (!/^(?:tweet_?)?source(?:_?(?:label|app))?$/i.test(name) || shares || /^(?:target|dest)/i.test(other.name))
    return false;
  return (
    ANSWERS.test(other.name) ||
    columns.some((x) => x.name !== name && x.roles.source > 0 && x.roles.stem === other.roles.stem)
  );
}

/** Such as `in_reply_to_status_id`, `conversation_id`, or a `parent_id` beside the `id` of each row. */
function isMessageId({ name, roles }: Profile, other: Profile, shares: boolean, { columns }: Table): boolean {
  if (shares || !(ANSWERS.test(name) || /conversation/i.test(name))) return false;
  const isBare = /^(?:in ?)?(?:parent|reply ?to|conversation)$/.test(roles.owner) && ID_NAME.test(name);
  return roles.isRecordId || (isBare && columns.some((own) => own !== other && own.roles.isRecordId));
}

/** Fractions, amounts, `ch1,ch2,ch3`, or the `x` and `y` of something else that the row names. */
function isMeasurement(column: Profile, other: Profile, _: boolean, { columns }: Table): boolean {
  if (column.hasFractions() || column.roles.isPayload) return true;
  if (column.kind !== "number") return false;
  const letters = ({ name }: Profile): string => name.replace(/\P{L}/gu, "").toLowerCase();
  if (letters(column) + letters(other) === "xy")
    return columns.slice(0, column.index).some(({ roles }) => roles.time <= 0);
  const isSeries =
    letters(column) === letters(other) && columns.filter((x) => letters(x) === letters(column)).length > 2;
  return isSeries;
}

/** `src_port` or `class_i`. Two such columns of the same names may still meet, as `country_a` and `country_b` do. */
function isAttribute({ roles, kind }: Profile, other: Profile, shares: boolean): boolean {
  const isNamed = Math.max(roles.source, roles.target) >= PART;
  return roles.isAttribute && !(shares && (isNamed || (kind === "text" && roles.stem === other.roles.stem)));
}

/** Two labels from one short list are equal as often as chance has it, while a time and two endpoints vary more. */
function isLabel(column: Profile, other: Profile, shares: boolean, { columns }: Table): boolean {
  const { size } = column.counts();
  if (!shares || column.kind !== "text" || size > SOME_ROWS || !agreeByChance(column, other)) return false;
  return columns.filter((each) => each.counts().size > size && !each.hasFractions()).length > 2;
}

/** By their names, as `AuthorID` and `Author` or `user` and `nickname`, or by their values. */
function isSameParty(a: Profile, b: Profile, shares: boolean, { columns }: Table): boolean {
  const [own, other] = [a.roles.owner, b.roles.owner];
  if (own !== "" && own === other) return true;
  if (columns.length > 3 && equalRows(a, b) > Math.max(2, ALIKE * a.filled())) return true;
  const isBareName = own === "" && /name|nick/i.test(a.name) && /^(?:|user|author)$/.test(other);
  return !shares && (isBareName || (!arePaired(a, b) && areAliases(a, b)));
}

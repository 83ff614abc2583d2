import { quote } from "@tc/model/internal";
import { coincidences, determines, likeness, overlap, type Profile } from "./profile.js";
import type { Field } from "./weigh-columns.js";

/** What speaks for two columns being the endpoints, or what rules them out. */
export type Verdict =
  | { readonly evidence: "names" | "shared ids" | "place" | "none" }
  | { readonly evidence: "against"; readonly flaw: string };

/** Fewer rows than this show nothing by repeating a value, or by never doing so. */
const ENOUGH_ROWS = 8;
const FLAG =
  /^(?:true|false|yes|no|in|out|(?:in|out)(?:bound|going|coming)|sent|received|missed|call|text|sms|on|off)$/i;
const ID_NAME = /(?:id|ID|Id)\d?$/;

export function columnLabel({ name, index }: Profile): string {
  return quote(name || index + 1);
}

/** Two columns are endpoints only on evidence, and only if neither is plainly something else. */
export function judgeEndpoints(source: Profile, target: Profile, field: Field): Verdict {
  const { columns, hasNames } = field;
  if (field.pair !== undefined) return { evidence: "names" };
  const shares = overlap(source, target) > 0.02;
  const areNumbers = source.kind === "number" && target.kind === "number";
  // Bare numbers have only their places and their spread to go by, which the scores have weighed.
  if (!hasNames && areNumbers) {
    const isMeasured = source.hasFractions && target.hasFractions && !(shares && source === columns[0]);
    return isMeasured ? against(source, "is a measurement") : { evidence: "place" };
  }
  const [from, to] = [source.roles.source, target.roles.target];
  if (isClientApp(source, target, shares, field)) return against(source, "names the client app");
  if (from >= 8 && to >= 8 && (shares || !(source.roles.isAttribute || target.roles.isAttribute)))
    return { evidence: "names" };

  const isPaired = from > 0 && to > 0;
  for (const [column, partner] of [
    [source, target],
    [target, source],
  ]) {
    const flaw = flawOf(column, partner, { shares, isPaired }, field);
    if (flaw !== undefined) return against(column, flaw);
  }
  if (areNumbers && areSeries(source, target, field)) return against(source, "is a measurement");
  if (isPaired) return { evidence: "names" };
  if (shares && (source.kind !== "number" || areNumberedAlike(source, target, field)))
    return { evidence: "shared ids" };
  const parties = columns.filter((column) => column.kind !== "date" && column.roles.time < 5);
  const isLeading = parties[0] === source && parties[1] === target;
  if (isLeading && !shares && lookAlike(source, target)) return { evidence: "place" };
  if (columns.length === 3 || isConventional(source, target, field)) return { evidence: "place" };
  // A log with a text is one of posts, and one with a direction has its owner as the other party.
  const isOneSided = columns.some(
    (column) => isProse(column) || (hasNames && isFlag(column) && /^direction$/i.test(column.name)),
  );
  const isPlaced = hasNames ? ID_NAME.test(source.name) && ID_NAME.test(target.name) : source.kind === target.kind;
  return { evidence: isPlaced && !isOneSided ? "place" : "none" };
}

/** Sentences, as against names and lists of them. */
export function isProse({ kind, roles, examples }: Profile): boolean {
  if (kind !== "text" || roles.target >= 8 || roles.source >= 8) return false;
  const isSentence = (cell: string): boolean => {
    const head = cell.slice(0, 300);
    return (
      /(?:^|[,;|])(?:\s*[^\s,;|]+\s){5}/.test(head) || (/(?:^|\s)[#@]\p{L}/u.test(head) && /(?:^|\s)\p{L}/u.test(head))
    );
  };
  return roles.isPayload || examples.filter(isSentence).length > examples.length / 2;
}

/** One party under two names, as an id and a screen name are. */
export function areAliases(a: Profile, b: Profile): boolean {
  return a.counts.size > 1 && determines(a, b) && determines(b, a);
}

function against(column: Profile, flaw: string): Verdict {
  return { evidence: "against", flaw: `column ${columnLabel(column)} ${flaw}` };
}

function flawOf(
  column: Profile,
  partner: Profile,
  { shares, isPaired }: { shares: boolean; isPaired: boolean },
  field: Field,
): string | undefined {
  const { columns } = field;
  const { kind, roles, counts, filled } = column;
  const isSharedText = shares && kind === "text";
  if (kind === "date" || kind === "clock" || roles.isEnd) return "holds times";
  if (isProse(column) && (!isSharedText || roles.isPayload)) return "holds text";
  if (/^subject$/i.test(column.name) && partner.roles.source >= 8) return "holds text";
  if (isFlag(column)) return "is a flag";
  if (isConventional(column, partner, field)) return undefined;

  if (column.hasFractions || roles.isPayload) return "is a measurement";
  const isTwin = isSharedText && roles.stem === partner.roles.stem;
  if (roles.isAttribute && !isTwin) return kind === "number" ? "is a measurement" : "describes a row";
  const isOneParty = roles.owner !== "" && roles.owner === partner.roles.owner;
  const isRepeat = columns.length > 3 && coincidences(column, partner).found > Math.max(2, 0.7 * filled);
  if (isOneParty || isRepeat || (!shares && !isPaired && areAliases(column, partner))) {
    return `names the same party as column ${columnLabel(partner)}`;
  }
  const isUnique = counts.size >= 0.95 * filled;
  if (roles.isRecordId && isUnique) return "has a new id in each row";
  if (!isPaired && counts.size === 1 && filled >= ENOUGH_ROWS) return "never changes";
  if (isPaired || isSharedText || filled < ENOUGH_ROWS || Math.max(roles.source, roles.target) > 0) return undefined;
  if (isUnique && !shares && !lookAlike(column, partner)) return "has a new id in each row";
  if (counts.size <= 3 && !ID_NAME.test(column.name)) return "is a flag";
  return !shares && determines(partner, column) ? `describes column ${columnLabel(partner)}` : undefined;
}

/** With no names, three columns are two endpoints and a time, and four may be `u v w t`. */
function isConventional(a: Profile, b: Profile, { columns, hasNames }: Field): boolean {
  const isWeighted = columns.length === 4 && columns[2].kind === "number" && columns[3].kind !== "text";
  return !hasNames && (columns.length === 3 || (isWeighted && [a, b].every((column) => columns.indexOf(column) < 2)));
}

/** A sample of a large graph repeats few ids, but they are spread alike, or spelled alike around their digits. */
function lookAlike(a: Profile, b: Profile): boolean {
  if (a.kind === "number") return likeness(a, b) > 0.7;
  const forms = new Set([...a.examples, ...b.examples].map((cell) => cell.replace(/\d+/g, "0")));
  return forms.size === 1;
}

/** `ch1`, `ch2` and `ch3`, or the `x` and `y` of something else that the row names. */
function areSeries(a: Profile, b: Profile, { columns }: Field): boolean {
  const letters = ({ name }: Profile): string => name.replace(/\P{L}/gu, "").toLowerCase();
  if (letters(a) + letters(b) === "xy") return columns.length > 3 && columns.some(({ name }) => ID_NAME.test(name));
  return letters(a) === letters(b) && columns.filter((column) => letters(column) === letters(a)).length > 2;
}

/** Numbers under a name that tells nothing are more often counts than ids. */
export function mayBeParty({ kind, name }: Profile): boolean {
  return kind === "text" || ID_NAME.test(name);
}

function isFlag({ counts }: Profile): boolean {
  return counts.size > 0 && counts.size <= 5 && [...counts.keys()].every((value) => FLAG.test(value));
}

/** In exports of posts, `source` is the app. As an endpoint, it shares its ids or the form of its name with the other. */
function isClientApp(source: Profile, target: Profile, shares: boolean, { columns }: Field): boolean {
  if (!/^source$/i.test(source.name) || shares || columns.length <= 3) return false;
  const hasRival = columns.some(
    (other) => other !== source && other.roles.source > 0 && other.roles.stem === target.roles.stem,
  );
  return !/^(?:target|dest)/i.test(target.name) && (hasRival || /reply|mention|retweet|quote/i.test(target.name));
}

/** Two counts share small values too, but they agree in a row at least as often as chance has it. Ids seldom do. */
function areNumberedAlike(source: Profile, target: Profile, { columns }: Field): boolean {
  const { found, expected } = coincidences(source, target);
  const hasOtherParty = columns.some(({ roles, kind }) => kind === "text" && Math.max(roles.source, roles.target) > 0);
  const areIds = ID_NAME.test(source.name) && ID_NAME.test(target.name);
  return areIds || (!hasOtherParty && likeness(source, target) > 0.3 && found <= expected / 2);
}

import { isTimeLike } from "../time/cell-kind.js";
import { coincidences, likeness, overlap, type Profile } from "./profile.js";

/** One way to read a table. Scores add up evidence: 1 is a hint, 5 is hard to get by chance, 10 is a plain name. */
export interface Candidate {
  readonly source: Profile;
  readonly target: Profile;
  readonly time: Profile;
  readonly score: number;
}

export interface Field {
  /** The columns that hold anything, in order, without row numbers and the clock half of a date. */
  readonly columns: readonly Profile[];
  /** Those among them that end an interval. */
  readonly ends: ReadonlySet<Profile>;
  readonly hasNames: boolean;
  /** The endpoints, where the format says which they are. */
  readonly pair?: readonly [Profile, Profile];
}

/** Past this many columns, only those with a telling name or a date are considered. */
const MAX_UNNAMED = 12;
const MAX_COLUMNS = 30;
/** What other evidence must outweigh before three plain columns are read otherwise than as `u v t`; 1 more for many rows. */
const CONVENTION = 3.5;
/** What dates or Unix times add to a name. With a time of day they add 1 more, so the finer of two columns wins. */
const MOMENT = 2.5;

const ROW_NUMBER = /^(?:idx|index|row|edge.?id)$/i;

/** Every way to choose the three columns, the likeliest first. */
export function weighColumns(field: Field): Candidate[] {
  const isTelling = ({ roles, kind }: Profile): boolean =>
    roles.source + roles.target + roles.time >= 5 || kind === "date";
  const columns = field.columns.filter((column, i) => i < MAX_UNNAMED || isTelling(column)).slice(0, MAX_COLUMNS);
  const times = columns
    .filter((column) => !field.ends.has(column) && (isTimeLike(column.kind) || column.roles.time >= 8))
    .map((time) => ({ time, evidence: timeEvidence(time, field), isCalendar: time.isCalendar }));
  const pairs = field.pair ? [field.pair] : columns.flatMap((a, i) => columns.slice(i + 1).map((b) => [a, b] as const));

  const candidates: Candidate[] = [];
  for (const [a, b] of pairs) {
    const isReversed = !field.pair && sideEvidence(b, a) > sideEvidence(a, b);
    const [source, target] = isReversed ? [b, a] : [a, b];
    const ofPair = sideEvidence(source, target) + pairEvidence(a, b, columns.length > 3);
    for (const { time, evidence, isCalendar } of times) {
      if (time === a || time === b) continue;
      // Phone numbers look like Unix times too, but then the other end has the same ones.
      const calendar = !isCalendar || isLike(time, a) || isLike(time, b) ? 0 : time.roles.time >= 8 ? MOMENT + 1 : 6;
      const score = ofPair + evidence + calendar + contrast(time, a, b) + placeEvidence(columns, [a, b], time, field);
      candidates.push({ source, target, time, score });
    }
  }
  return candidates.sort((x, y) => y.score - x.score);
}

/** What speaks for a column being the time, whichever the endpoints are. */
export function timeEvidence(time: Profile, { columns }: Field): number {
  const { roles, kind, cells } = time;
  const byName = roles.time !== 0 ? roles.time : Math.max(roles.source, roles.target) >= 8 ? -8 : 0;
  if (kind === "date" || kind === "set")
    return (byName < 0 ? 4 : Math.max(byName, 8)) + MOMENT + (time.hasClock ? 1 : 0);
  // Gephi writes a `timeset` column even where it is empty.
  if (kind === "missing") return Math.min(byName, 3);
  if (kind !== "number") return byName + (kind === "clock" ? 4 : -2);

  const isWide = columns.length > 3;
  const order =
    time.isOrdered && cells.length > 2 ? (cells.length < 8 ? 1 : isWide || time === columns.at(-1) ? 3 : 2) : 0;
  const isFlag = isWide && time.counts.size <= 2 && cells.length >= 8;
  const isConstant = time.counts.size === 1 && cells.length > 1 && (isWide || time !== columns.at(-1));
  const isShare = isWide && time.hasFractions && time.sorted[0] >= -1 && (time.sorted.at(-1) ?? 0) <= 1;
  const against = (isConstant ? 4 : isFlag ? 2 : 0) + (isShare ? 2 : 0) + 4 * (1 - time.purity);
  return byName + order + (time.isOnGrid ? 2 : 0) - against;
}

function sideEvidence(source: Profile, target: Profile): number {
  const [from, to] = [source.roles.source, target.roles.target];
  if (from === 0 || to === 0) return (from + to) / 3;
  const isById = /id$/i.test(source.name) && /id$/i.test(target.name);
  return from + to + (source.roles.stem === target.roles.stem ? 3 : 0) + (isById ? 1 : 0);
}

function pairEvidence(a: Profile, b: Profile, isWide: boolean): number {
  const { found, expected } = coincidences(a, b);
  // Most networks have no self-loops, while unrelated columns agree as often as chance has it.
  const isChance = found >= expected / 2 && found <= 2 * expected;
  let loops = found === 0 ? Math.min(3, Math.max(0, expected - 2) / 2) : isChance ? -Math.min(2.5, expected / 2) : 0;
  if (isWide && found > 0.15 * a.cells.length) loops = -3;
  const variety = isWide ? Math.min(3, Math.log2(a.counts.size + b.counts.size) / 2) : 0;
  // Ids with a point in them recur in both columns; measurements do not.
  const fractions = [a, b].filter((column) => column.hasFractions).length;
  const measured = fractions === 2 && overlap(a, b) > 0.1 ? 0 : (isWide ? 6 : 4) * fractions;
  // Among three number columns, likeness alone must not overturn the convention, and in a few rows it may be chance.
  const isPlain = !isWide && a.kind === "number" && b.kind === "number";
  const alike = likeness(a, b) * (isPlain ? (CONVENTION - 0.2) * Math.min(1, Math.sqrt((a.cells.length - 1) / 20)) : 5);
  const against = measured + unlikeAnId(a) + unlikeAnId(b) + (a.kind === b.kind ? 0 : 1);
  return alike + loops + variety + (isLesserFirst(a, b) ? 2 : 0) - against;
}

/** Undirected edges are often stored with the lesser id first, though both columns span the same ids. */
function isLesserFirst(a: Profile, b: Profile): boolean {
  if (a.kind !== "number" || b.kind !== "number" || a.cells.length < 30) return false;
  return (
    a.sorted[a.sorted.length >> 1] > b.sorted[0] && a.values.every((value, i) => value < b.values[i]) && !b.isOrdered
  );
}

function unlikeAnId(column: Profile): number {
  const { kind, roles } = column;
  const byName = roles.isAttribute || roles.isPayload || roles.time >= 8 || ROW_NUMBER.test(column.name) ? 6 : 0;
  if (kind !== "number") return byName + (isTimeLike(kind) ? 8 : 0);
  return byName + (column.sorted[0] < 0 ? 2 : 0);
}

function isLike(time: Profile, id: Profile): boolean {
  return id.isCalendar && likeness(time, id) > 0.3;
}

/** Times tend to outgrow ids. */
function contrast(time: Profile, a: Profile, b: Profile): number {
  if (time.kind !== "number" || a.kind !== "number" || b.kind !== "number") return 0;
  const largestId = Math.max(a.sorted.at(-1) ?? 0, b.sorted.at(-1) ?? 0);
  // Not the least time, since a clock may start at 0.
  if (time.sorted[Math.floor(time.sorted.length / 8)] > largestId)
    return time.counts.size > 2 && likeness(a, b) > 0.5 ? 3 : 1.5;
  return (time.sorted.at(-1) ?? 0) > 3 * largestId ? 1 : 0;
}

/** The endpoints come first, after the time perhaps; the time follows them, after KONECT's weight perhaps. */
function placeEvidence(columns: readonly Profile[], pair: readonly Profile[], time: Profile, field: Field): number {
  const rest = columns.filter((column) => column !== time && column.kind !== "date" && !field.ends.has(column));
  const [first, second] = pair.map((column) => rest.indexOf(column));
  const ofPair = second === first + 1 ? (first === 0 ? 4 : 1) : 0;
  const place = columns.indexOf(time);
  if (columns.length === 3) return ofPair + [0, -2, CONVENTION + (time.cells.length < 30 ? 0 : 1)][place];
  if (field.hasNames || place === 0 || place > 3) return ofPair;
  if (place === 1) return ofPair / 2;
  if (place === 3 && first === 0 && second === 2) return isRelation(columns[1], pair) ? 6 : 1;
  const isAfterWeight = place === 3 && columns.length === 4 && first === 0 && couldWeigh(columns[2], time);
  return ofPair + 1 + (isAfterWeight ? 1.5 : 0);
}

/** In `subject relation object time`, the outer columns share ids, and the one between has few values of its own. */
function isRelation(middle: Profile, [a, b]: readonly Profile[]): boolean {
  if (a.kind === "text" && b.kind === "text") return overlap(a, b) > 0 && overlap(a, middle) === 0;
  const isFew = a.cells.length >= 30 && middle.counts.size < Math.min(a.counts.size, b.counts.size);
  return isFew && likeness(a, b) > likeness(a, middle) + 0.4;
}

/** Weights are mostly small, or else far below the times. Two columns of large numbers could be either way round. */
function couldWeigh(weight: Profile, time: Profile): boolean {
  const [heaviest, latest] = [weight.sorted.at(-1) ?? 0, time.sorted.at(-1) ?? 0];
  const isSmall =
    (weight.sorted[weight.sorted.length >> 1] ?? 0) <= 100 && !(weight.isOrdered && weight.cells.length >= 8);
  return weight.kind === "number" && time.counts.size >= weight.counts.size && latest > (isSmall ? 1 : 100) * heaviest;
}

import type { Cast } from "./cast.js";
import type { Draft } from "./gather.js";
import { cosine, type Profile } from "./profile.js";
import type { Scope } from "./scope.js";
import type { Topic } from "./topics.js";

/** All that is known of a story. The dearest parts are found on demand. */
export interface Details extends Cast {
  readonly isCrowd: boolean;
  profileOf(): Profile;
  topicOf(): Topic | undefined;
}

/** Like stories differ by at most this factor in length and in count. */
const SIZE_FACTOR = 4;
/** The cosine of two profiles. One centre with a main partner of a third, who differs, falls just short of it. */
const SAME_CAST = 0.9;
/** So many shared main names are a team, whose members' parts may vary more. */
const [TEAM, SAME_TEAM] = [3, 0.7];
/** Of the first name's part, which a main name has at least. */
const MAIN_SHARE = 0.4;

/** The quick part of the test: of one kind, at different times, and about as long. */
export function mayBeAlike(a: Draft, b: Draft, { price }: Scope): boolean {
  const lengthOf = ({ start, end }: Draft): number => end - start + price / SIZE_FACTOR;
  return a.crowd === b.crowd && (a.end < b.start || b.end < a.start) && isNear(lengthOf(a), lengthOf(b));
}

/** About as large, of the same centres with the same company or with none in particular, and not about other things. */
export function areAlike(a: Details, b: Details): boolean {
  if (!isNear(a.count, b.count) || !(a.isCrowd || isSameCast(a.profileOf(), b.profileOf()))) return false;
  const [these, those] = [a, b].map(({ topicOf }) => topicOf()?.about.flatMap((term) => term.split(" ")) ?? []);
  const shared = these.filter((word) => those.includes(word)).length;
  return 2 * shared >= Math.min(these.length, those.length);
}

function isSameCast(a: Profile, b: Profile): boolean {
  const likeness = cosine(a, b);
  if (likeness >= SAME_CAST || likeness < SAME_TEAM) return likeness >= SAME_CAST;
  const [[mostInA], [mostInB]] = [a.values(), b.values()];
  const shared = [...a].filter(([v, part]) => part >= MAIN_SHARE * mostInA && (b.get(v) ?? 0) >= MAIN_SHARE * mostInB);
  return shared.length >= TEAM;
}

function isNear(a: number, b: number): boolean {
  return a <= SIZE_FACTOR * b && b <= SIZE_FACTOR * a;
}

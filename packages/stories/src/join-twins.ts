import { type Draft, LEAST_GROUPED } from "./gather.js";
import { cosine, type Profile, profileOf } from "./profile.js";
import type { Scope } from "./scope.js";

/** A story is looked for under so many of its main names. */
const KEY_NAMES = 3;

/**
 * Joins stories that have like names and meet in time, as when a busy member of a group, or a pause in it, gave a peak of
 * its own. The lesser one gives its centres, and its time if it is not far weaker.
 */
export function joinTwins(drafts: readonly Draft[], scope: Scope): Draft[] {
  const { settings, usual } = scope;
  const told: { draft: Draft; profile?: Profile }[] = [];
  const rest: Draft[] = [];
  const byName = new Map<number, typeof told>();
  for (const draft of drafts.toSorted((a, b) => b.surprise - a.surprise)) {
    if (!draft.isNotable && told.length >= LEAST_GROUPED) {
      rest.push(draft);
      continue;
    }
    const profile = profileOf(draft, scope);
    const names = [...profile.keys()].slice(0, KEY_NAMES);
    const isTwin = (other: (typeof told)[number]): boolean => {
      const { start, end } = other.draft;
      const slack = Math.max(usual.instant, Math.min(end - start, scope.price) / 2);
      if (draft.start - end >= slack || start - draft.end >= slack) return false;
      other.profile ??= profileOf(other.draft, scope);
      return cosine(profile, other.profile) >= settings.twinCosine;
    };
    let twin = names.map((v) => byName.get(v)?.find(isTwin)).find(Boolean);
    if (twin === undefined) {
      twin = { draft };
      told.push(twin);
    } else if (draft.surprise >= settings.strongShare * twin.draft.surprise) {
      twin.draft = union(twin.draft, draft, scope);
      twin.profile = undefined;
    } else continue;
    for (const v of names) if (byName.get(v)?.push(twin) === undefined) byName.set(v, [twin]);
  }
  return [...told.map(({ draft }) => draft), ...rest];
}

function union(first: Draft, other: Draft, { usual }: Scope): Draft {
  const period = { start: Math.min(first.start, other.start), end: Math.max(first.end, other.end) };
  return {
    ...first,
    ...period,
    centres: [...new Set([...first.centres, ...other.centres])],
    share: (first.share * usual.sharesOf(period).clock) / usual.sharesOf(first).clock,
    isNotable: first.isNotable || other.isNotable,
  };
}

import type { Casebook } from "../dossier/casebook.js";

/**
 * All of the reader's place, as the URL's fragment spells it: the tab, the ids of what is chosen, the orders of the
 * stories, the events and the rows, the ticks in view, and whether a phone shows the list.
 */
const KEYS = ["tab", "story", "event", "vertex", "by", "order", "rows", "all", "zoom", "list"] as const;

export type View = Readonly<Partial<Record<(typeof KEYS)[number], string>>>;

/** Changes some of the view. A step is one that Back undoes; any other change amends the last step. */
export type Go = (change: View, how?: "step" | "amend") => void;

/** Which log, and which analysis of it, a fragment is about. */
export type Scope = Readonly<Record<string, string>>;

export function readFragment(scope: Scope): View {
  const given = new URLSearchParams(location.hash.slice(1));
  if (Object.entries(scope).some(([key, value]) => (given.get(key) ?? value) !== value)) return {};
  return Object.fromEntries(KEYS.flatMap((key) => (given.has(key) ? [[key, given.get(key)]] : [])));
}

export function writeFragment(view: View, scope: Scope, isStep: boolean): void {
  const own = KEYS.flatMap((key) => (view[key] === undefined ? [] : [[key, view[key]]]));
  const fragment = String(new URLSearchParams([...Object.entries(scope), ...own]));
  if (fragment === location.hash.slice(1)) return;
  try {
    history[isStep ? "pushState" : "replaceState"](null, "", `#${fragment}`);
  } catch {
    // A sandboxed frame has no history, and browsers refuse hundreds of changes in a row. The view works without.
  }
}

/** The same place in another timeline of the same log, where ids differ: what overlaps the choice most, of the same vertices. */
export function carryOver(view: View, from: Casebook, to: Casebook): View {
  type Item = { id: number; start: number; end: number };
  const nearest = ({ start, end }: Item, items: readonly Item[]): string | undefined => {
    const overlap = (item: Item): number =>
      (Math.min(end, item.end) - Math.max(start, item.start) + 1) /
      (Math.max(end, item.end) - Math.min(start, item.start) + 1);
    return items
      .filter((item) => overlap(item) > 0)
      .sort((a, b) => overlap(b) - overlap(a))[0]
      ?.id.toString();
  };
  const [story, event] = [from.story(Number(view.story)), from.event(Number(view.event))];
  const centres = new Set(story?.centres);
  return {
    ...view,
    story:
      story &&
      nearest(
        story,
        to.cards.filter((card) => card.centres.some((v) => centres.has(v))),
      ),
    event: event && nearest(event, to.eventsOf(event.vertex)),
  };
}

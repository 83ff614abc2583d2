import type { Casebook, CaseEvent } from "../dossier/casebook.js";
import type { Card } from "../telling.js";
import type { Go, View } from "./view.js";

/** A view with what it names looked up, and the moves that lead on from it. Every part of the viewer is drawn from this. */
export interface Place {
  readonly book: Casebook;
  readonly view: View;
  readonly go: Go;
  readonly isTimeline: boolean;
  readonly story?: Card;
  readonly event?: CaseEvent;
  readonly vertex?: number;
  /** What the view names, and the page lacks. */
  readonly unknown: readonly string[];
  openStory(id: number): void;
  openEvent(id: number): void;
  openVertex(v: number): void;
}

/** Whatever is opened is shown whole, and alone. */
const FRESH: View = { vertex: undefined, all: undefined, zoom: undefined, list: undefined };

export function placeOf(book: Casebook, view: View, go: Go): Place {
  const { keys } = book.scene;
  const v = view.vertex === undefined ? -1 : keys.indexOf(view.vertex);
  const found = {
    story: book.story(Number(view.story)),
    event: book.event(Number(view.event)),
    vertex: v < 0 ? undefined : v,
  };
  const kinds = ["story", "event", "vertex"] as const;
  return {
    ...{ book, view, go, ...found },
    isTimeline: view.tab === "timeline" || book.dossier.stories === undefined,
    unknown: kinds
      .filter((kind) => view[kind] !== undefined && found[kind] === undefined)
      .map((kind) => `${kind} “${view[kind]}”`),
    openStory: (id) => go({ ...FRESH, tab: undefined, story: String(id), event: undefined }),
    openEvent: (id) => go({ ...FRESH, tab: "timeline", event: String(id) }),
    openVertex: (u) => go({ ...FRESH, vertex: keys[u] }),
  };
}

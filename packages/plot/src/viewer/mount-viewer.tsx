import { EVENT_ORDERS } from "@tc/events";
import { render } from "preact";
import { Casebook } from "../dossier/casebook.js";
import { unpack } from "../dossier/codec.js";
import { firstOrder } from "./focus.js";
import { carryOver, type Go, readFragment, type View, writeFragment } from "./view.js";
import { Viewer } from "./viewer.js";

/** With more intervals, a sort that nobody asked for would hold the page up for too long. */
const MOST_PREPARED = 300_000;

export interface ViewerOptions {
  /** Keeps the reader's place in the URL's fragment, after these parameters. A fragment that contradicts them is another log's. */
  fragment?: Readonly<Record<string, string>>;
}

export interface MountedViewer {
  /** Shows another analysis of the same log, and keeps the reader's place. */
  update(data: Uint8Array, options?: ViewerOptions): void;
  /** Draws a line through the timeline at a tick of the graph, or none. The view stays where it is. */
  showTick(tick: number | undefined): void;
  /** Empties the element, and stops listening. */
  destroy(): void;
}

/**
 * Fills an element with the viewer of the offline page. `data` is what `view` of an analysis gives, and the document
 * needs `@tc/plot/style.css`.
 */
export function mountViewer(element: HTMLElement, data: Uint8Array, options: ViewerOptions = {}): MountedViewer {
  let scope = options.fragment;
  let book = new Casebook(unpack(data));
  let view: View = scope ? readFragment(scope) : {};
  let cursor: number | undefined;
  const draw = (): void => render(<Viewer {...{ book, view, go, cursor }} />, element);
  const go: Go = (change, how = "step") => {
    view = { ...view, ...change };
    if (scope) writeFragment(view, scope, how === "step");
    draw();
  };
  const follow = (): void => {
    if (!scope) return;
    view = readFragment(scope);
    draw();
  };
  // Sorting a large log takes longer than an answer should, so it is done while the reader reads.
  const chores = [
    () => book.rowsBy(book.dossier.asked.sort ?? firstOrder(book.scene)),
    ...EVENT_ORDERS.map((order) => () => book.eventsBy(order)),
  ];
  const prepare = (next: number): unknown =>
    globalThis.requestIdleCallback?.(
      () => next < chores.length && book.scene.totals.intervals <= MOST_PREPARED && chores[next]() && prepare(next + 1),
    );
  prepare(0);
  addEventListener("popstate", follow);
  element.replaceChildren();
  go({}, "amend");
  return {
    update(next, { fragment = scope } = {}): void {
      scope = fragment;
      const last = book;
      book = new Casebook(unpack(next));
      prepare(0);
      go(carryOver(view, last, book), "amend");
    },
    showTick(tick): void {
      cursor = tick;
      draw();
    },
    destroy(): void {
      removeEventListener("popstate", follow);
      render(null, element);
    },
  };
}

import { counted, formatCount } from "@tc/model/internal";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Casebook } from "../dossier/casebook.js";
import { EventDetails, VertexDetails } from "./details.js";
import { EventList, StoryList } from "./lists.js";
import { type Place, placeOf } from "./place.js";
import { Search } from "./search.js";
import { Overview, StoryDetails } from "./story-details.js";
import { Timeline } from "./timeline.js";
import type { Go, View } from "./view.js";

interface Props {
  book: Casebook;
  view: View;
  go: Go;
  cursor: number | undefined;
}

/** A ranked list beside what is chosen from it. Each has a box of its own to scroll in, so neither moves the other. */
export function Viewer({ book, view, go, cursor }: Props): JSX.Element {
  const place = useMemo(() => placeOf(book, view, go), [book, view]);
  const { isTimeline, story, event, vertex, unknown } = place;
  const root = useRef<HTMLDivElement>(null);
  const hasChoice = (vertex ?? story ?? (isTimeline ? event : undefined)) !== undefined;
  // A phone has room for only one of the two.
  const isList = view.list === undefined ? !hasChoice && !isTimeline && book.cards.length > 0 : true;
  const subject = `${isTimeline} ${view.story} ${view.event} ${view.vertex}`;
  useKeptFocus(root, `${subject} ${isList}`);
  if (book.scene.keys.length === 0) return <p>There is nothing to draw.</p>;

  const back = (): void => {
    if (vertex !== undefined) go({ vertex: undefined });
    else go({ list: "" }, "amend");
    if (vertex === undefined) root.current?.querySelector<HTMLElement>(".tc-list [tabindex='0']")?.focus();
  };
  const tab = (name: string, value: string | undefined): JSX.Element => (
    <button
      type="button"
      aria-pressed={isTimeline === (value !== undefined)}
      onClick={() => go({ tab: value, list: undefined })}
    >
      {name}
    </button>
  );
  const shown = story ?? book.cards[0];
  const origin =
    isTimeline && event ? `event ${event.id}` : story ? `story ${story.id}` : isTimeline ? "all rows" : "the stories";
  const details =
    vertex !== undefined ? (
      <VertexDetails {...{ place, vertex, origin, back }} />
    ) : isTimeline && event ? (
      <EventDetails place={place} event={event} />
    ) : (
      (isTimeline ? story : shown) && <StoryDetails place={place} card={shown} />
    );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it hears Escape from the controls in it
    <div
      ref={root}
      class="tc-viewer"
      data-shown={isList ? "list" : "main"}
      onKeyDown={({ key }) => key === "Escape" && back()}
    >
      <div class="tc-bar">
        {book.dossier.stories && (
          <div class="tc-tabs">
            {tab("Stories", undefined)}
            {tab("Timeline", "timeline")}
          </div>
        )}
        <Search place={place} />
        <button
          type="button"
          class="tc-flip"
          onClick={() => go({ list: isList ? undefined : "" })}
          hidden={isList && !isTimeline}
        >
          {isList ? "Back to the timeline" : isTimeline ? "List the events" : "‹ All stories"}
        </button>
      </div>
      {unknown.length > 0 && (
        <p class="tc-warning" role="alert">
          The link names {unknown.join(" and ")}, which this page does not have.
        </p>
      )}
      <div class={isTimeline ? "tc-panes tc-on-timeline" : "tc-panes"}>
        {isTimeline ? (
          <EventList place={place} />
        ) : (
          <StoryList place={place} shown={vertex === undefined ? shown : story} />
        )}
        {isTimeline ? <Timeline place={place} cursor={cursor} /> : <Overview place={place} shown={shown} />}
        {details && (
          <div key={subject} class="tc-details">
            {details}
          </div>
        )}
      </div>
      <Omissions place={place} />
    </div>
  );
}

/**
 * After a move of the reader's own, the heading of what is now shown is on the screen. Where the move took away the
 * control that had the focus, the focus goes to that heading, or else to the list.
 */
function useKeptFocus(root: { current: HTMLElement | null }, subject: string): void {
  const before = document.activeElement;
  const wasInside = root.current?.contains(before);
  useLayoutEffect(() => {
    if (!wasInside) return;
    const isShown = (element: Element | null | undefined): boolean => Boolean(element?.getClientRects().length);
    const heirs = [".tc-details h2", ".tc-rows", ".tc-list [tabindex='0']", "input"];
    const heir = heirs.map((selector) => root.current?.querySelector<HTMLElement>(selector)).find(isShown);
    if (!isShown(before)) heir?.focus({ preventScroll: true });
    // Once the charts above it have their heights.
    const frame = requestAnimationFrame(() => {
      const { top = 0, bottom = 0 } = heir?.getBoundingClientRect() ?? {};
      if ((top < 0 || bottom > innerHeight) && !before?.matches(".tc-rows")) heir?.scrollIntoView({ block: "nearest" });
    });
    return () => cancelAnimationFrame(frame);
  }, [subject]);
}

/** What the limits on a page's size have cut. */
function Omissions({ place: { book } }: { place: Place }): JSX.Element | null {
  const { log, scene, asked, stories } = book.dossier;
  const lacking = useMemo(() => log.texts?.filter((text) => text === null).length ?? 0, [log]);
  const kept = [
    stories && "its first stories",
    asked.maxRows ? `its ${counted(asked.maxRows, "row")}` : "its busiest events",
  ];
  const sentences = [
    log.ticks.length < scene.totals.interactions &&
      `This page has every vertex and interval, but only ${formatCount(log.ticks.length)} of the ${counted(scene.totals.interactions, "interaction")}: those of ${kept.filter(Boolean).join(" and ")}.`,
    lacking > 0 && `The text of ${counted(lacking, "record")} is left out; that of the first stories is kept first.`,
  ].filter(Boolean);
  return sentences.length === 0 ? null : <p class="tc-note tc-omissions">{sentences.join(" ")}</p>;
}

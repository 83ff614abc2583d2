import { counted, formatCount } from "@tc/model/internal";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { describeInterval } from "../describe.js";
import type { CaseEvent } from "../dossier/casebook.js";
import { formatSpan } from "../duration.js";
import { displayName, inOrder } from "../text.js";
import { Paged } from "./parts.js";
import type { Place } from "./place.js";
import { Members, Records } from "./records.js";
import { Stories } from "./story-details.js";

const INTERVALS_ON_A_PAGE = 10;

/** One interval of the timeline: what it explains, and what it saves. */
export function EventDetails({ place, event }: { place: Place; event: CaseEvent }): JSX.Element {
  const { book } = place;
  const { clock, counts } = book.scene;
  const { id, interval, start, end, words } = event;
  const [alone, saving] = [book.dossier.events.alone[interval], book.dossier.events.savings[interval]];
  const cast = useMemo(() => book.castOf(event), [book]);
  const cost = saving === 0 ? "the same" : `${formatSpan(clock, Math.abs(saving))} ${saving > 0 ? "more" : "less"}`;
  return (
    <>
      <h2 tabIndex={-1}>
        Event {id}: {inOrder(words.who)}
      </h2>
      <p>
        {counted(counts[interval], "interaction")}, while {describeInterval(clock, start, end)}.
      </p>
      <p>
        {alone === 0
          ? "Its partners are active at all of them too."
          : `At ${formatCount(alone)} of them the partner is not active. To have the partners active instead would cost ${cost}.`}
      </p>
      <Members {...{ place, cast }} title={counted(cast.partners.length, "partner")} vertices={cast.partners} />
      <Records place={place} episode={event} isWhole={book.holds(event)} />
    </>
  );
}

interface VertexProps {
  place: Place;
  vertex: number;
  /** What `back` leads to. */
  origin: string;
  back: () => void;
}

/** All that the page has of one vertex: its stories, its intervals, its partners and its records. */
export function VertexDetails({ place, vertex, origin, back }: VertexProps): JSX.Element {
  const { book } = place;
  const { names, keys, degrees, clock } = book.scene;
  const life = { centres: [vertex], start: -Infinity, end: Infinity };
  const [cards, events, cast] = useMemo(
    () => [book.storiesOf(vertex), book.eventsOf(vertex), book.castOf(life)] as const,
    [book],
  );
  const own = events.reduce((sum, { count }) => sum + count, 0);
  const activity =
    events.length === 0
      ? "It is never active: its partners explain them."
      : `It is active at ${formatCount(own)} of them.`;
  return (
    <>
      <header>
        <h2 tabIndex={-1}>{inOrder(displayName(names[vertex]))}</h2>
        <button type="button" onClick={back}>
          Back to {origin}
        </button>
      </header>
      <p>
        {!names[vertex].includes(keys[vertex]) && `Its id is ${inOrder(displayName(keys[vertex]))}. `}
        {counted(degrees[vertex], "interaction")}. {activity}
        {book.dossier.stories && cards.length === 0 && " It has no part in this page's stories."}
      </p>
      <Stories place={place} title={`In ${counted(cards.length, "story", "stories")}`} cards={cards} />
      <Paged title={counted(events.length, "interval")} what="intervals" items={events} size={INTERVALS_ON_A_PAGE}>
        {(page) => (
          <ol>
            {page.map(({ id, start, end, count }) => (
              <li key={id}>
                <button type="button" class="tc-link" onClick={() => place.openEvent(id)}>
                  {describeInterval(clock, start, end).replace(/^active (from )?/, "")}
                </button>{" "}
                <small>{counted(count, "interaction")}</small>
              </li>
            ))}
          </ol>
        )}
      </Paged>
      <Members {...{ place, cast }} title={counted(cast.partners.length, "partner")} vertices={cast.partners} />
      <Records place={place} episode={life} isWhole={book.holds(vertex)} />
    </>
  );
}

import type { EventOrder } from "@tc/events";
import { counted, formatCount } from "@tc/model/internal";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { describeStart, fitPartners } from "../describe-event.js";
import type { Card } from "../telling.js";
import { inOrder } from "../text.js";
import { among, Choice, Pager } from "./parts.js";
import type { Place } from "./place.js";
import { ROW_STEPS } from "./row-list.js";

const PAGE = 25;
/** About as many characters as two lines of the list have left. */
const PARTNERS_LENGTH = 60;

const STORY_ORDERS = {
  surprise: "Most surprising first",
  time: "Earliest first",
  latest: "Latest first",
  count: "Largest first",
  span: "Longest first",
};
/** What each order puts first, where it is least. */
const STORY_KEYS: Record<keyof typeof STORY_ORDERS, (card: Card) => number> = {
  surprise: ({ id }) => id,
  time: ({ start }) => start,
  latest: ({ end }) => -end,
  count: ({ count }) => -count,
  span: ({ start, end }) => start - end,
};
const EVENT_ORDERS: Record<EventOrder, string> = {
  interactions: "Busiest first",
  time: "Earliest first",
  span: "Longest first",
  saving: "Greatest saving first",
};

export function StoryList({ place, shown }: { place: Place; shown: Card | undefined }): JSX.Element {
  const { book, view, go } = place;
  const order = among(STORY_ORDERS, view.by, "surprise");
  // By rank, like stories are one line. In any other order each has its own place.
  const isFolded = order === "surprise";
  const ids = useMemo(() => {
    const cards = isFolded ? book.cards.filter(({ like }) => like === undefined) : book.cards;
    const values = new Float64Array(cards.map(STORY_KEYS[order]));
    const places = new Int32Array(cards.length).map((_, place) => place);
    return (isFolded ? places : places.sort((a, b) => values[a] - values[b] || a - b)).map((place) => cards[place].id);
  }, [book, order]);
  const [{ length }, notable = 0] = [book.cards, book.dossier.stories?.notable];
  const title = `${length < notable ? `${formatCount(length)} of ` : ""}${counted(notable, "story", "stories")}`;
  const sorter = (
    <Choice label="Sort stories" value={order} names={STORY_ORDERS} onChange={(by) => go({ by }, "amend")} />
  );
  const chosen = (isFolded ? shown?.like : undefined) ?? shown?.id;
  return (
    <RankedList {...{ ids, order, title, sorter, chosen }} what="stories" onChoose={place.openStory}>
      {(id) => <StoryLines card={book.story(id) as Card} />}
    </RankedList>
  );
}

export function StoryLines({ card: { id, who, when, lasting, amount, more, about } }: { card: Card }): JSX.Element {
  return (
    <>
      <span class="tc-rank">{id}</span> <strong>{inOrder(who)}</strong>{" "}
      <span>
        {when}, {lasting}
      </span>{" "}
      <span>{inOrder(more ? `${amount}; ${more}` : amount)}</span> {about && <small>{inOrder(about)}</small>}
    </>
  );
}

export function EventList({ place }: { place: Place }): JSX.Element {
  const { book, view, go, event } = place;
  const { clock, counts, totals } = book.scene;
  const order = among(EVENT_ORDERS, view.order, book.dossier.asked.order);
  const ids = book.eventsBy(order);
  const title = `${ids.length < totals.intervals ? `${formatCount(ids.length)} of ` : ""}${counted(totals.intervals, "event")}`;
  const sorter = (
    <Choice label="Sort events" value={order} names={EVENT_ORDERS} onChange={(order) => go({ order }, "amend")} />
  );
  const lines = (id: number): ComponentChildren => {
    const listed = book.event(id);
    if (listed === undefined) return null;
    const { words, interval } = listed;
    return (
      <>
        <span class="tc-rank">{id}</span> <strong>{inOrder(words.who)}</strong>{" "}
        <span>
          {describeStart(clock, words)}, for {words.lasting}
        </span>{" "}
        <small>
          {counted(counts[interval], "interaction")}
          {book.holds(listed) && `, with ${inOrder(fitPartners(words, ({ length }) => length <= PARTNERS_LENGTH))}`}
        </small>
      </>
    );
  };
  return (
    <RankedList {...{ ids, order, title, sorter }} what="events" chosen={event?.id} onChoose={place.openEvent}>
      {useMemo(() => cached(lines), [book])}
    </RankedList>
  );
}

/** An event's line goes through all its interactions, which is too slow to do again at every move. */
function cached<Value>(make: (id: number) => Value): (id: number) => Value {
  const made = new Map<number, Value>();
  return (id) => made.get(id) ?? (made.set(id, make(id)).get(id) as Value);
}

interface Props {
  what: string;
  title: string;
  order: string;
  sorter: JSX.Element;
  ids: Int32Array;
  chosen: number | undefined;
  onChoose: (id: number) => void;
  children: (id: number) => ComponentChildren;
}

/** It is one stop for Tab, and the arrow keys move through all its pages. It scrolls only to what is out of its view. */
function RankedList({ what, title, order, sorter, ids, chosen, onChoose, children }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const isMoving = useRef(false);
  const chosenAt = useMemo(() => ids.indexOf(chosen ?? -1), [ids, chosen]);
  const [wanted, setAt] = useState(0);
  const at = Math.min(wanted, ids.length - 1);
  const first = Math.max(0, at - (at % PAGE));
  // A new order is chosen to see its top, whereas a link is followed to see its story.
  useLayoutEffect(() => setAt(0), [order]);
  useLayoutEffect(() => void (chosenAt >= 0 && setAt(chosenAt)), [chosen]);
  useLayoutEffect(() => {
    const item = list.current?.querySelector<HTMLElement>("[tabindex='0']");
    if (!list.current || !item) return;
    const top = item.offsetTop - list.current.scrollTop;
    if (top + item.offsetHeight <= 0 || top >= list.current.clientHeight) list.current.scrollTop = item.offsetTop;
    if (isMoving.current) item.focus();
    isMoving.current = false;
  }, [at, order]);

  const move = (event: KeyboardEvent): void => {
    const step = ROW_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(ids.length - 1, at + step));
    isMoving.current = next !== at;
    setAt(next);
  };
  return (
    <div class="tc-list">
      <header>
        <h2>{title}</h2>
        {ids.length > 1 && sorter}
      </header>
      <ol ref={list} onKeyDown={move}>
        {Array.from(ids.slice(first, first + PAGE), (id, i) => (
          <li key={id}>
            <button
              type="button"
              class="tc-item"
              tabIndex={first + i === at ? 0 : -1}
              aria-current={id === chosen}
              onFocus={() => setAt(first + i)}
              onClick={() => onChoose(id)}
            >
              {children(id)}
            </button>
          </li>
        ))}
      </ol>
      <Pager {...{ first, what }} size={PAGE} count={ids.length} turn={setAt} />
    </div>
  );
}

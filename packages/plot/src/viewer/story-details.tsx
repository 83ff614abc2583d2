import { counted, formatCount } from "@tc/model/internal";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { drawNetwork } from "../draw/draw-network.js";
import { describeStep, drawSeries } from "../draw/draw-series.js";
import { THEMED } from "../draw/palette.js";
import { seriesOf } from "../series.js";
import type { Card } from "../telling.js";
import { inOrder } from "../text.js";
import { StoryLines } from "./lists.js";
import { Chart, Paged } from "./parts.js";
import type { Place } from "./place.js";
import { Members, Records } from "./records.js";

/** More numbers than this would hide the activity: one for so many pixels. */
const PIXELS_PER_MARK = 45;
const STORIES_ON_A_PAGE = 5;

/** The whole log's activity with the first stories marked on it, or one vertex's with its own. */
export function Overview({ place, shown }: { place: Place; shown: Card | undefined }): JSX.Element {
  const { book, vertex } = place;
  const { clock, extent, times, offsets } = book.scene;
  const { activity, noun, notable = 0 } = book.dossier.stories ?? {};
  const [series, cards] = useMemo(
    () =>
      vertex === undefined
        ? [activity, book.cards.filter(({ like }) => like === undefined)]
        : [seriesOf(times.subarray(offsets[vertex], offsets[vertex + 1]), clock, extent), book.storiesOf(vertex)],
    [book, vertex],
  );
  const chosen = vertex === undefined ? shown : undefined;
  const what =
    vertex === undefined ? `The whole log, in ${noun}s` : `${inOrder(book.scene.names[vertex])}, in interactions`;
  const label = series ? describeStep(clock, series, what) : "";
  return (
    <div class="tc-overview">
      <p class="tc-note">
        {label}
        {cards.length > 0 && ", with the first stories"}
        {clock.isDate && `. Times in ${clock.timeZone}`}.
      </p>
      {series && (
        <Chart
          {...{ place, label }}
          draw={(width) =>
            drawSeries(series, {
              clock,
              palette: THEMED,
              width,
              height: 116,
              chosen,
              marks: cards.slice(0, width / PIXELS_PER_MARK),
            })
          }
        />
      )}
      {book.cards.length === 0 && vertex === undefined && (
        <p class="tc-empty">
          Nothing stands out from the usual{notable > 0 && " for these names or times"}. The timeline shows who was
          active when.
        </p>
      )}
    </div>
  );
}

/** One story: its words, its course against the usual, who met whom, and its records. */
export function StoryDetails({ place, card }: { place: Place; card: Card }): JSX.Element {
  const { book, go, isTimeline } = place;
  const { scene } = book;
  const { id, who, when, lasting, amount, about, example, like = id } = card;
  const cast = useMemo(() => book.castOf(card), [book, card]);
  const alike = useMemo(
    () => book.cards.filter((other) => (other.like ?? other.id) === like && other !== card),
    [book, card],
  );
  const course = useMemo(() => book.courseOf(card), [book, card]);
  const { noun, weight = `${noun}s` } = book.dossier.stories ?? {};
  const everyone = [...cast.centres, ...cast.partners];
  const step = describeStep(scene.clock, course, `Their ${weight}`);
  const charts = (
    <div class="tc-pair">
      <section>
        <h3>Against the usual</h3>
        <Chart
          place={place}
          label={`${step}: ${amount}`}
          draw={(width) =>
            drawSeries(course, { clock: scene.clock, palette: THEMED, width, height: 150, chosen: card })
          }
        />
        <p class="tc-note">
          {step}: the story in orange, the usual dashed{course.isLevel && ", as its mean over the story"}.
        </p>
      </section>
      <section class="tc-network">
        <h3>Who met whom</h3>
        <Chart place={place} label={`A network of ${who}`} draw={(width) => drawNetwork(scene, cast, width)} />
        <p class="tc-note">The busiest, with those who rose in bold. Thicker lines met more.</p>
      </section>
    </div>
  );
  return (
    <>
      <header>
        <h2 tabIndex={-1}>
          <span class="tc-rank">{id}</span> {inOrder(who)}
        </h2>
        <button
          type="button"
          onClick={() =>
            go({
              tab: isTimeline ? undefined : "timeline",
              story: String(id),
              event: undefined,
              all: undefined,
              zoom: undefined,
            })
          }
        >
          {isTimeline ? "Back to the story" : "See it on the timeline"}
        </button>
      </header>
      <p>
        {when}, {lasting}: <strong>{inOrder(amount)}</strong>.
      </p>
      {about && <p>About: {inOrder(about)}</p>}
      {example && <blockquote dir="auto">{example}</blockquote>}
      {!isTimeline && charts}
      <Records place={place} episode={card} isWhole={book.holds(card)} />
      <Members {...{ place, cast }} title={`${formatCount(everyone.length)} took part`} vertices={everyone} />
      <Stories place={place} title={`${counted(alike.length, "story", "stories")} like it`} cards={alike} />
    </>
  );
}

export function Stories({ place, title, cards }: { place: Place; title: string; cards: readonly Card[] }): JSX.Element {
  return (
    <Paged title={title} what="stories" items={cards} size={STORIES_ON_A_PAGE}>
      {(page) =>
        page.map((card) => (
          <button key={card.id} type="button" class="tc-item" onClick={() => place.openStory(card.id)}>
            <StoryLines card={card} />
          </button>
        ))
      }
    </Paged>
  );
}

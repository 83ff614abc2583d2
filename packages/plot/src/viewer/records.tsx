import { counted, formatCount, printable } from "@tc/model/internal";
import { Fragment, type JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatTick } from "../clock.js";
import type { Cast, Episode } from "../dossier/casebook.js";
import { Paged, VertexLink } from "./parts.js";
import type { Place } from "./place.js";

const RECORDS_ON_A_PAGE = 25;
const NAMES_ON_A_PAGE = 24;
const NAMES_OF_A_RECORD = 4;

/** All records of an episode that the page holds, with their text. `isWhole` says that it holds them all. */
export function Records({
  place,
  episode,
  isWhole,
}: {
  place: Place;
  episode: Episode;
  isWhole: boolean;
}): JSX.Element {
  const { book } = place;
  const { stories } = book.dossier;
  const items = useMemo(() => book.recordsOf(episode), [book]);
  const noun = stories?.noun ?? "interaction";
  const row = (r: number): JSX.Element => {
    const { number, tick, vertices, weight, text } = book.record(r, episode);
    return (
      <li key={r}>
        <span class="tc-when">{formatTick(book.scene.clock, tick)}</span> <Names place={place} vertices={vertices} />{" "}
        {stories && (
          <small>{`${weight === undefined ? "" : `weight ${weight.toLocaleString("en-US", { maximumSignificantDigits: 15 })}, `}record ${number}`}</small>
        )}
        {text === null && <small class="tc-text">Its text is left out.</small>}
        {text && (
          <p class="tc-text" dir="auto">
            {text
              .trim()
              .split(/\s*[\r\n]\s*/)
              .map((line) => printable(line.replaceAll("\t", " ")))
              .join("\n")}
          </p>
        )}
      </li>
    );
  };
  return (
    <>
      {!isWhole && (
        <p class="tc-warning">
          This page holds {formatCount(items.length)} of these {noun}s, and lacks the rest. The names here are only
          theirs.
        </p>
      )}
      <Paged title={counted(items.length, noun)} what="records" items={items} size={RECORDS_ON_A_PAGE}>
        {(page) => <ol>{page.map(row)}</ol>}
      </Paged>
    </>
  );
}

function Names({ place, vertices }: { place: Place; vertices: readonly number[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const rest = vertices.length > NAMES_OF_A_RECORD + 1 ? vertices.length - NAMES_OF_A_RECORD : 0;
  return (
    <span>
      {(isOpen ? vertices : vertices.slice(0, vertices.length - rest)).map((v, i) => (
        <Fragment key={v}>
          {["", " with "][i] ?? ", "}
          <VertexLink place={place} v={v} />
        </Fragment>
      ))}
      {vertices.length === 1 ? " with itself" : " "}
      {rest > 0 && (
        <button type="button" class="tc-link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "(fewer)" : `and ${formatCount(rest)} more`}
        </button>
      )}
    </span>
  );
}

/** Some of a cast, each with its number of interactions there. */
export function Members(props: { place: Place; title: string; vertices: readonly number[]; cast: Cast }): JSX.Element {
  const { place, title, vertices, cast } = props;
  return (
    <Paged title={title} what="names" items={vertices} size={NAMES_ON_A_PAGE}>
      {(page) => (
        <ul>
          {page.map((v) => (
            <li key={v}>
              <VertexLink place={place} v={v} /> <small>({formatCount(cast.counts.get(v) ?? 0)})</small>
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

// The small parts that the viewer's panes share.
import { formatCount } from "@tc/model/internal";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { THEMED } from "../draw/palette.js";
import type { Block } from "../draw/sheet.js";
import { bareName, paletteOfRow } from "../groups.js";
import { displayName } from "../text.js";
import type { Place } from "./place.js";

/** A part of a long list, from `first` on. */
export interface Page {
  readonly first: number;
  readonly size: number;
  readonly count: number;
  readonly what: string;
  turn(first: number): void;
}

/** Leads to any page of a list. It is absent where there is only one. */
export function Pager({ first, size, count, what, turn }: Page): JSX.Element | null {
  const [page, pages] = [first / size + 1, Math.ceil(count / size)];
  const goTo = (wanted: number): void => turn(size * (Math.max(1, Math.min(pages, Math.round(wanted) || page)) - 1));
  // A disabled button would drop the focus.
  const arrow = (label: string, step: number, sign: string): JSX.Element => (
    <button
      type="button"
      aria-label={`${label} ${what}`}
      aria-disabled={page + step < 1 || page + step > pages}
      onClick={() => goTo(page + step)}
    >
      {sign}
    </button>
  );
  return pages < 2 ? null : (
    <div class="tc-pager">
      {arrow("Previous", -1, "‹")}
      <input
        type="number"
        aria-label={`Page of ${what}`}
        min={1}
        max={pages}
        value={page}
        onChange={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
      />
      of {formatCount(pages)}
      {arrow("Next", 1, "›")}
    </div>
  );
}

interface SectionProps<Item> {
  title: string;
  what: string;
  items: readonly Item[];
  size: number;
  children: (items: readonly Item[]) => ComponentChildren;
}

/** A heading, and any number of items a page at a time. The pager stands above them, where it stays put. */
export function Paged<Item>({ title, what, items, size, children }: SectionProps<Item>): JSX.Element | null {
  const [wanted, turn] = useState(0);
  const first = wanted < items.length ? wanted : 0;
  return items.length === 0 ? null : (
    <section class={`tc-${what}`}>
      <header>
        <h3>{title}</h3>
        <Pager {...{ first, size, what, turn }} count={items.length} />
      </header>
      {children(items.slice(first, first + size))}
    </section>
  );
}

export function Choice<Value extends string>(props: {
  label: string;
  value: Value;
  names: Readonly<Partial<Record<Value, string>>>;
  onChange: (value: Value) => void;
}): JSX.Element {
  return (
    <select
      aria-label={props.label}
      value={props.value}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value as Value)}
    >
      {Object.entries<string | undefined>(props.names).map(
        ([value, name]) =>
          name && (
            <option key={value} value={value}>
              {name}
            </option>
          ),
      )}
    </select>
  );
}

/** The key of a table that a fragment names, or else the usual one. */
export function among<Key extends string>(
  names: Readonly<Partial<Record<Key, unknown>>>,
  given: string | undefined,
  usual: Key,
): Key {
  return given !== undefined && Object.hasOwn(names, given) && names[given as Key] ? (given as Key) : usual;
}

export function VertexLink({ place, v }: { place: Place; v: number }): JSX.Element {
  const { scene } = place.book;
  return (
    <button type="button" class="tc-link" title={displayName(scene.names[v])} onClick={() => place.openVertex(v)}>
      {scene.groups && <i class="tc-swatch" style={{ background: paletteOfRow(scene.groups, v, THEMED).bar }} />}
      <bdi>{bareName(scene, v)}</bdi>
    </button>
  );
}

/** An element's inner size, as it changes. */
export function useSize(element: { current: HTMLElement | null }): [width: number, height: number] {
  const [[width, height], setSize] = useState([0, 0]);
  useLayoutEffect(() => {
    const { current } = element;
    if (current === null) return;
    const measure = (): void => setSize([current.clientWidth, current.clientHeight]);
    // In the next frame, since drawing anew may change the size again.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [width, height];
}

/** A drawing as wide as its place. A click on a story or a vertex in it opens that, as the lists do by keyboard. */
export function Chart({
  place,
  label,
  draw,
}: {
  place: Place;
  label: string;
  draw: (width: number) => Block;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width] = useSize(box);
  const { markup, height } = width > 0 ? draw(width) : { markup: "", height: 0 };
  const open = ({ target }: Event): void => {
    const { story, vertex } = (target as Element).closest<SVGElement>("[data-story], [data-vertex]")?.dataset ?? {};
    if (story !== undefined) place.openStory(Number(story));
    if (vertex !== undefined) place.openVertex(Number(vertex));
  };
  return (
    <div ref={box} class="tc-chart">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the lists beside it have the same links */}
      <svg role="img" aria-label={label} height={height} onClick={open} dangerouslySetInnerHTML={{ __html: markup }} />
    </div>
  );
}

import { counted, formatCount } from "@tc/model/internal";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Card } from "../telling.js";
import { displayName, inOrder } from "../text.js";
import { finder } from "./finder.js";
import type { Place } from "./place.js";

const MOST_SUGGESTIONS = 50;

/** Typing only suggests. Nothing else changes until a suggestion is taken. */
export function Search({ place }: { place: Place }): JSX.Element {
  const { book } = place;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const find = useMemo(() => finder(book), [book]);
  const [{ text, at }, setTyped] = useState({ text: "", at: 0 });
  const [isOpen, setOpen] = useState(false);
  const found = useMemo(() => (isOpen ? find(text) : []), [find, text, isOpen]);
  const shown = found.slice(0, MOST_SUGGESTIONS);
  useLayoutEffect(
    () => box.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" }),
    [at, text],
  );

  const take = (match: number | Card | undefined): void => {
    if (match === undefined) return;
    setTyped({ text: "", at: 0 });
    if (typeof match === "number") place.openVertex(match);
    else place.openStory(match.id);
    box.current?.closest(".tc-viewer")?.querySelector<HTMLElement>(".tc-details h2")?.focus();
  };
  const press = (event: KeyboardEvent): void => {
    const { value } = event.currentTarget as HTMLInputElement;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    // What is in the field counts, also where the suggestions have not caught up with it.
    if (event.key === "Enter") take(value === text ? found[at] : find(value)[0]);
    else if (step !== undefined) setTyped({ text, at: (at + step + shown.length) % shown.length || 0 });
    else if (event.key === "Escape" && value !== "") setTyped({ text: "", at: 0 });
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const label = book.cards.some(({ about }) => about) ? "Find a name or a topic" : "Find a name";
  const summary =
    found.length === 0
      ? `None of the ${counted(book.scene.keys.length, "name")} has that in it.`
      : `${found.length > shown.length ? `The best ${formatCount(shown.length)} of ` : ""}${counted(found.length, "match", "matches")}`;
  return (
    <div ref={box} class="tc-search">
      <input
        type="text"
        enterKeyHint="search"
        role="combobox"
        placeholder={label}
        aria-label={label}
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown.length > 0 ? `${id}-${at}` : undefined}
        autocomplete="off"
        value={text}
        onInput={({ currentTarget }) => {
          setTyped({ text: currentTarget.value, at: 0 });
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={press}
      />
      <div class="tc-suggestions" hidden={!isOpen || text.trim() === ""}>
        <div
          id={id}
          role="listbox"
          aria-label="Matches"
          tabIndex={-1}
          hidden={shown.length === 0}
          onMouseDown={(event) => event.preventDefault()}
        >
          {shown.map((match, i) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the field has the keys
            <div
              key={i}
              id={`${id}-${i}`}
              role="option"
              tabIndex={-1}
              aria-selected={i === at}
              onClick={() => take(match)}
            >
              <span>{inOrder(typeof match === "number" ? displayName(book.scene.names[match]) : match.about)}</span>{" "}
              <small>
                {typeof match === "number" ? counted(book.scene.degrees[match], "interaction") : `story ${match.id}`}
              </small>
            </div>
          ))}
        </div>
        <p class="tc-note" role="status">
          {summary}
        </p>
      </div>
    </div>
  );
}

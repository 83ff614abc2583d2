import { counted } from "@tc/model/internal";
import { describeStart, fitPartners } from "../describe-event.js";
import { tag, textTag } from "../markup.js";
import type { Scene } from "../scene.js";
import type { SceneEvent } from "../scene-events.js";
import type { Parts } from "./parts.js";
import { ROW_STEPS } from "./row-list.js";

/** About as many characters as a line of the list holds. */
const PARTNERS_LENGTH = 42;

/** What each order puts first, where it is least. */
const ORDERS: Readonly<Record<string, (event: SceneEvent) => number>> = {
  interactions: ({ id }) => id,
  time: ({ start }) => start,
  span: ({ start, end }) => start - end,
  saving: ({ saving }) => -saving,
};

/** The ranked events beside the timeline. They are one stop for Tab, and the arrow keys move among them. */
export class EventList {
  private shown: readonly SceneEvent[] = [];
  private chosen: SceneEvent | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly parts: Pick<Parts, "events" | "eventOrder" | "eventItems" | "share">,
    onChoose: (event: SceneEvent | undefined) => void,
  ) {
    const { events, eventOrder, eventItems, share } = parts;
    events.hidden = scene.events.length === 0;
    share.textContent = scene.share;
    eventOrder.onchange = () => this.fill();
    eventItems.onclick = ({ target }) => {
      const at = this.buttons.findIndex((button) => button.contains(target as Node));
      if (at < 0) return;
      this.focus(at);
      onChoose(this.shown[at] === this.chosen ? undefined : this.shown[at]);
      // The list is as high as the timeline, which has just changed.
      this.buttons[at].scrollIntoView({ block: "nearest" });
    };
    eventItems.onkeydown = (event) => {
      const step = ROW_STEPS[event.key];
      if (event.key === "Escape") onChoose(undefined);
      if (step === undefined) return;
      event.preventDefault();
      this.focus(this.buttons.indexOf(event.target as HTMLButtonElement) + step);
    };
    this.fill();
  }

  mark(chosen: SceneEvent | undefined): void {
    this.chosen = chosen;
    for (const [i, button] of this.buttons.entries()) button.ariaPressed = String(this.shown[i] === chosen);
  }

  private get buttons(): HTMLButtonElement[] {
    return [...this.parts.eventItems.querySelectorAll("button")];
  }

  private fill(): void {
    const { eventOrder, eventItems } = this.parts;
    const key = ORDERS[eventOrder.value];
    this.shown = this.scene.events.toSorted((a, b) => key(a) - key(b));
    eventItems.innerHTML = this.shown
      .map((event, i) => tag("li", {}, eventButton(this.scene, event, i === 0)))
      .join("");
    eventItems.scrollTop = 0;
    this.mark(this.chosen);
  }

  private focus(at: number): void {
    const { buttons } = this;
    const next = buttons[Math.max(0, Math.min(buttons.length - 1, at))];
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  }
}

function eventButton({ clock }: Scene, { id, interactions, words }: SceneEvent, isTabStop: boolean): string {
  const parts = [
    textTag("span", { class: "tc-rank" }, String(id)),
    textTag("strong", {}, words.who),
    textTag("span", { class: "tc-count" }, counted(interactions, "interaction")),
    textTag("span", { class: "tc-when" }, `${describeStart(clock, words)}, for ${words.lasting}`),
    textTag("small", {}, `with ${fitPartners(words, ({ length }) => length <= PARTNERS_LENGTH)}`),
    words.tie && textTag("small", { class: "tc-tie" }, words.tie),
  ];
  return tag("button", { type: "button", tabindex: isTabStop ? 0 : -1 }, parts.join(" "));
}

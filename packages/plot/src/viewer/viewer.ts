import { counted } from "@tc/model/internal";
import { describeRows } from "../describe.js";
import { AXIS_HEIGHT, drawAxis } from "../draw/draw-axis.js";
import { drawBadges } from "../draw/draw-events.js";
import { drawLegend } from "../draw/draw-legend.js";
import { drawArcs, drawExplained } from "../draw/draw-links.js";
import { drawRows } from "../draw/draw-rows.js";
import { type Columns, columnsOf, type Frame, frameOf, wholeRange } from "../draw/frame.js";
import { THEMED } from "../draw/palette.js";
import { round, tag } from "../markup.js";
import type { RowOrder } from "../options.js";
import type { Scene } from "../scene.js";
import type { SceneEvent } from "../scene-events.js";
import { eventSummary, explainedList, markNear, vertexSummary } from "./details.js";
import { EventList } from "./event-list.js";
import { createParts, type Parts } from "./parts.js";
import { ROW_STEPS, RowList } from "./row-list.js";
import { TimeZoom } from "./time-zoom.js";

/** With more rows than this, the first screen should hold the vertices that matter most. */
const MANY_ROWS = 150;
/** More numbers than this would hide the bars. */
const MOST_BADGES = 10;
/** The time shown on either side of a chosen event, as a share of its length. */
const EVENT_MARGIN = 0.25;

/** Events and their timeline to explore, in an element. It draws only the rows in view, so their number does not slow it. */
export class Viewer {
  private readonly parts: Parts;
  private readonly list: RowList;
  private readonly zoom: TimeZoom;
  private readonly events: EventList;
  private readonly observer = new ResizeObserver(() => this.layOut());
  private columns: Columns;
  private selected: number | undefined;
  private chosen: SceneEvent | undefined;
  private cursor: number | undefined;
  private matches: number[] = [];
  private listed = "";
  private pendingFrame = 0;

  constructor(
    place: HTMLElement,
    private readonly scene: Scene,
    order?: RowOrder,
  ) {
    this.parts = createParts(place);
    this.parts.root.hidden = scene.keys.length === 0;
    if (scene.keys.length === 0) place.append("There is nothing to draw.");
    this.parts.sort.value = order === undefined || (order === "group" && !scene.groups) ? firstOrder(scene) : order;
    if (scene.groups === undefined) this.parts.sort.querySelector("[value=group]")?.remove();
    this.events = new EventList(scene, this.parts, (event) => (event ? this.choose(event) : this.showAll()));
    this.list = new RowList(scene, this.parts);
    this.list.sort(this.parts.sort.value as RowOrder);
    this.columns = columnsOf(scene, this.list.rows, this.parts.scroller.clientWidth);
    this.zoom = new TimeZoom(this.parts.canvas, () => this.redraw());
    this.find("");
    this.listen();
    this.observer.observe(this.parts.scroller);
  }

  /** Draws a line through the rows at a tick. */
  showCursor(tick: number | undefined): void {
    this.cursor = tick;
    if (tick !== undefined) this.zoom.reveal(tick);
    this.redraw();
  }

  destroy(): void {
    this.observer.disconnect();
    cancelAnimationFrame(this.pendingFrame);
  }

  private get frame(): Frame {
    return frameOf(this.columns, this.zoom.range, THEMED);
  }

  private listen(): void {
    const { search, sort, buttons, scroller, canvas, list, tip } = this.parts;
    search.oninput = () => this.find(search.value.trim());
    search.onkeydown = ({ key }) => {
      if (key !== "Enter" || this.matches.length === 0) return;
      this.select(this.matches[(this.matches.indexOf(this.selected ?? -1) + 1) % this.matches.length]);
    };
    sort.onchange = () => {
      this.leaveEvent();
      this.list.sort(sort.value as RowOrder);
      this.select(this.selected);
    };
    buttons.onclick = ({ target }) => {
      if (target instanceof HTMLButtonElement) this.press(target.value);
    };
    list.onclick = ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      this.leaveEvent();
      this.select(Number(target.dataset.vertex));
      scroller.focus({ preventScroll: true });
    };
    scroller.onkeydown = (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key)) event.preventDefault();
    };
    scroller.onscroll = () => this.redraw();
    canvas.onclick = ({ offsetY }) => {
      const v = this.list.vertexAt(offsetY);
      this.select(v === this.selected ? undefined : v);
      scroller.focus({ preventScroll: true });
    };
    canvas.onpointermove = (event) => this.hover(event);
    canvas.onpointerleave = () => {
      tip.hidden = true;
    };
  }

  /** Does what a key stands for, and says whether it stands for anything. */
  private press(key: string): boolean {
    const rows = ROW_STEPS[key];
    if (rows !== undefined) this.select(this.list.step(this.selected, rows));
    else if (key === "ArrowLeft" || key === "ArrowRight") this.zoom.pan(key === "ArrowLeft" ? -0.25 : 0.25);
    else if (key === "+" || key === "=" || key === "-") this.zoom.scale(key === "-" ? 0.5 : 2);
    else if (key === "0") this.showAll();
    else if (key === "Escape" && this.chosen !== undefined) this.showAll();
    else if (key === "Escape") this.select(undefined);
    else return false;
    return true;
  }

  /** Zooms to an event, and leaves only the rows of its vertex and its partners. */
  private choose(event: SceneEvent): void {
    const { scene, parts } = this;
    const { vertex, partners, start, end } = event;
    this.chosen = event;
    this.events.mark(event);
    this.list.show([vertex, ...partners].filter((v) => v >= 0));
    parts.search.value = "";
    parts.status.textContent = `Event ${event.id} and its main partners; Show all goes back.`;
    this.layOut();
    const length =
      end - start || scene.intervalCost / scene.clock.tickSpan || (scene.extent[1] - scene.extent[0]) / 100;
    this.zoom.show([start - EVENT_MARGIN * length, end + EVENT_MARGIN * length]);
    this.select(undefined);
    parts.scroller.scrollTop = 0;
    parts.scroller.scrollIntoView({ block: "nearest" });
  }

  /** Brings back all rows, and keeps the time in view. */
  private leaveEvent(): void {
    if (this.chosen === undefined) return;
    this.chosen = undefined;
    this.events.mark(undefined);
    this.list.sort(this.parts.sort.value as RowOrder);
    this.layOut();
    this.find("");
  }

  private showAll(): void {
    this.leaveEvent();
    this.zoom.reset();
  }

  private find(text: string): void {
    const { scene } = this;
    this.leaveEvent();
    this.matches = text === "" ? [] : this.list.matching(text);
    const { length } = this.matches;
    const found =
      length === 0
        ? "No row has that name."
        : `${counted(length, "match", "matches")}${length > 1 ? "; Enter goes to the next" : ""}.`;
    const isWhole = scene.keys.length === scene.totals.vertices;
    const rows = isWhole ? `${counted(scene.keys.length, "row")}, one for each vertex.` : "";
    this.parts.status.textContent = `${text === "" ? rows : found} ${describeRows(scene, scene.keys.length, scene.intervalCost > 0)}`;
    this.select(this.matches[0]);
  }

  private select(v: number | undefined): void {
    this.selected = v;
    this.parts.details.hidden = v === undefined && this.chosen === undefined;
    if (v !== undefined) {
      this.parts.summary.innerHTML = vertexSummary(this.scene, v, this.frame.from);
      this.list.reveal(v);
    } else if (this.chosen !== undefined) this.parts.summary.innerHTML = eventSummary(this.scene, this.chosen);
    this.redraw();
  }

  private hover({ offsetX, offsetY, clientY, pointerType, buttons }: PointerEvent): void {
    const { tip, root } = this.parts;
    const v = pointerType === "touch" || buttons !== 0 ? undefined : this.list.vertexAt(offsetY);
    tip.hidden = v === undefined;
    if (v === undefined) return;
    const { scene, frame } = this;
    const tick = frame.from + ((offsetX - frame.left) / (frame.right - frame.left)) * (frame.to - frame.from);
    tip.innerHTML = vertexSummary(scene, v, tick) + markNear(scene, v, tick, frame);
    const isRoomBelow = clientY + 18 + tip.offsetHeight < innerHeight;
    tip.style.left = `${Math.max(0, Math.min(offsetX + 14, root.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${clientY - root.getBoundingClientRect().top + (isRoomBelow ? 18 : -12 - tip.offsetHeight)}px`;
  }

  private layOut(): void {
    const { scroller, spacer, canvas, axis, more } = this.parts;
    if (scroller.clientWidth === 0) return;
    this.columns = columnsOf(this.scene, this.list.rows, scroller.clientWidth);
    more.hidden = spacer.offsetHeight <= this.list.height;
    canvas.style.height = `${this.list.height}px`;
    axis.style.height = `${AXIS_HEIGHT}px`;
    this.zoom.fit(this.columns, wholeRange(this.scene, this.columns));
  }

  /** However many events ask for it, the rows are drawn once for each frame of the screen. */
  private redraw(): void {
    cancelAnimationFrame(this.pendingFrame);
    this.pendingFrame = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const { scene, frame, selected, chosen, cursor, parts } = this;
    if (frame.right <= frame.left) return;
    const { height, visible } = this.list;
    const place = this.list.places();
    const { labels, grid } = drawAxis(scene.clock, frame, height);
    const marked = selected === undefined ? chosen : { vertex: selected, start: -Infinity, end: Infinity };
    const stretch = marked !== undefined && marked.vertex >= 0 ? marked : undefined;
    const isGrouped = parts.sort.value === "group" && chosen === undefined;
    const { markup, isDensity } = drawRows(scene, visible.rows, frame, { selected: stretch?.vertex, isGrouped });
    const legend = drawLegend(scene, isDensity, frame.width, THEMED);
    const layers = [
      grid,
      drawArcs(scene, frame, place),
      tag("g", { transform: `translate(0 ${visible.top})` }, markup),
    ];
    if (stretch !== undefined) layers.push(drawExplained(scene, stretch, frame, place, height));
    layers.push(drawBadges(chosen ? [chosen] : scene.events.slice(0, MOST_BADGES), frame, place));
    if (cursor !== undefined && cursor >= frame.from && cursor <= frame.to) {
      layers.push(
        tag("path", {
          class: "cursor",
          d: `M${round(frame.x(cursor))} 0v${height}`,
          stroke: THEMED.text,
          "stroke-dasharray": "3 3",
        }),
      );
    }

    // The marks are replaced as the view moves, so gestures must land on the canvas itself.
    parts.canvas.innerHTML = tag("g", { "pointer-events": "none" }, layers.join(""));
    parts.axis.innerHTML = labels;
    parts.legend.innerHTML = legend.markup;
    parts.legend.style.height = `${legend.height}px`;
    parts.tip.hidden = true;
    const listed = stretch === undefined ? "" : explainedList(scene, stretch, frame);
    if (listed !== this.listed) parts.list.innerHTML = this.listed = listed;
  }
}

function firstOrder({ groups, keys, intervalCost }: Scene): RowOrder {
  if (groups !== undefined) return "group";
  return keys.length <= MANY_ROWS ? "start" : intervalCost > 0 ? "events" : "span";
}

import { counted } from "@tc/model/internal";
import { describeRows } from "../describe.js";
import { AXIS_HEIGHT, drawAxis } from "../draw/draw-axis.js";
import { drawLegend } from "../draw/draw-legend.js";
import { drawArcs, drawExplained } from "../draw/draw-links.js";
import { drawRows } from "../draw/draw-rows.js";
import { type Columns, columnsOf, type Frame, frameOf, wholeRange } from "../draw/frame.js";
import { THEMED } from "../draw/palette.js";
import { round, tag } from "../markup.js";
import type { RowOrder } from "../options.js";
import type { Scene } from "../scene.js";
import { explainedList, markNear, vertexSummary } from "./details.js";
import { createParts, type Parts } from "./parts.js";
import { RowList } from "./row-list.js";
import { TimeZoom } from "./time-zoom.js";

/** With more rows than this, the first screen should hold the vertices that matter most. */
const LONGEST_FIRST_FROM = 150;

/** A timeline to explore, in an element. It draws only the rows in view, so their number does not slow it. */
export class Viewer {
  private readonly parts: Parts;
  private readonly list: RowList;
  private readonly zoom: TimeZoom;
  private readonly observer = new ResizeObserver(() => this.layOut());
  private columns: Columns;
  private selected: number | undefined;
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
    this.parts.sort.value = order ?? (scene.keys.length > LONGEST_FIRST_FROM ? "span" : "start");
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
      this.list.sort(sort.value as RowOrder);
      this.select(this.selected);
    };
    buttons.onclick = ({ target }) => {
      if (target instanceof HTMLButtonElement) this.press(target.value);
    };
    list.onclick = ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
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
    const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity }[key];
    if (rows !== undefined) this.select(this.list.step(this.selected, rows));
    else if (key === "ArrowLeft" || key === "ArrowRight") this.zoom.pan(key === "ArrowLeft" ? -0.25 : 0.25);
    else if (key === "+" || key === "=" || key === "-") this.zoom.scale(key === "-" ? 0.5 : 2);
    else if (key === "0") this.zoom.reset();
    else if (key === "Escape") this.select(undefined);
    else return false;
    return true;
  }

  private find(text: string): void {
    const { scene } = this;
    this.matches = text === "" ? [] : this.list.matching(text);
    const { length } = this.matches;
    const found =
      length === 0
        ? "No row has that name."
        : `${counted(length, "match", "matches")}${length > 1 ? "; Enter goes to the next" : ""}.`;
    const isWhole = scene.keys.length === scene.totals.vertices;
    const rows = isWhole ? `${counted(scene.keys.length, "row")}, one for each vertex.` : "";
    this.parts.status.textContent = `${text === "" ? rows : found} ${describeRows(scene, scene.keys.length)}`;
    this.select(this.matches[0]);
  }

  private select(v: number | undefined): void {
    this.selected = v;
    this.parts.details.hidden = v === undefined;
    if (v !== undefined) {
      this.parts.summary.innerHTML = vertexSummary(this.scene, v);
      this.list.reveal(v);
    }
    this.redraw();
  }

  private hover({ offsetX, offsetY, clientY, pointerType, buttons }: PointerEvent): void {
    const { tip, root } = this.parts;
    const v = pointerType === "touch" || buttons !== 0 ? undefined : this.list.vertexAt(offsetY);
    tip.hidden = v === undefined;
    if (v === undefined) return;
    tip.innerHTML = vertexSummary(this.scene, v) + markNear(this.scene, v, offsetX, this.frame);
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
    const { scene, frame, selected, cursor, parts } = this;
    if (frame.right <= frame.left) return;
    const { height, visible } = this.list;
    const place = this.list.places();
    const { labels, grid } = drawAxis(scene.clock, frame, height);
    const { markup, isDensity } = drawRows(scene, visible.rows, frame, { selected });
    const legend = drawLegend(scene, isDensity, frame.width, THEMED);
    const layers = [
      grid,
      drawArcs(scene, frame, place),
      tag("g", { transform: `translate(0 ${visible.top})` }, markup),
    ];
    if (selected !== undefined) layers.push(drawExplained(scene, selected, frame, place, height));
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
    const listed = selected === undefined ? "" : explainedList(scene, selected, frame);
    if (listed !== this.listed) parts.list.innerHTML = this.listed = listed;
  }
}

import { drawAxis } from "../draw/draw-axis.js";
import { drawBadges } from "../draw/draw-events.js";
import { drawLegend } from "../draw/draw-legend.js";
import { drawArcs, drawExplained } from "../draw/draw-links.js";
import { drawRows } from "../draw/draw-rows.js";
import type { Frame } from "../draw/frame.js";
import { THEMED } from "../draw/palette.js";
import { type Block, moved } from "../draw/sheet.js";
import { round, tag } from "../markup.js";
import type { Scene, Stretch } from "../scene.js";
import type { RowList } from "./row-list.js";

export interface Highlights {
  /** Whose interactions to mark in its partners' rows. */
  readonly stretch?: Stretch;
  readonly badges: readonly (Stretch & { id: number })[];
  /** A story's time. */
  readonly band?: { start: number; end: number };
  readonly cursor?: number;
  readonly isGrouped: boolean;
}

/** Only the rows in view are drawn, so their number does not slow the viewer. */
export function drawCanvas(
  scene: Scene,
  list: RowList,
  frame: Frame,
  { stretch, badges, band, cursor, isGrouped }: Highlights,
): { rows: string; axis: string; legend: Block } {
  const { height, visible } = list;
  const { x, from, to } = frame;
  const place = list.places();
  const { labels, grid } = drawAxis(scene.clock, frame, height);
  const { markup, isDensity } = drawRows(scene, visible.rows, frame, { selected: stretch?.vertex, isGrouped });
  const [first, last] = band ? [x(Math.max(from, band.start)) - 3, x(Math.min(to, band.end)) + 3] : [0, 0];
  const layers = [
    first < last ? tag("rect", { x: first, width: last - first, height, fill: THEMED.selected, opacity: 0.1 }) : "",
    grid,
    drawArcs(scene, frame, place),
    moved(markup, 0, visible.top),
    stretch ? drawExplained(scene, stretch, frame, place, height) : "",
    drawBadges(badges, frame, place),
    cursor !== undefined && cursor >= from && cursor <= to
      ? tag("path", {
          class: "cursor",
          d: `M${round(x(cursor))} 0v${height}`,
          stroke: THEMED.text,
          "stroke-dasharray": "3 3",
        })
      : "",
  ];
  // The marks are replaced as the view moves, so gestures must land on the canvas itself.
  const rows = tag("g", { "pointer-events": "none" }, layers.join(""));
  return { rows, axis: labels, legend: drawLegend(scene, isDensity, frame.width, THEMED) };
}

import { describeInterval } from "../describe.js";
import { bareName, paletteOfRow, shortName } from "../groups.js";
import { round, tag, textTag } from "../markup.js";
import { burstSize, instantsRecede, intervalsOf, type Scene } from "../scene.js";
import { displayName, fitText, textWidth } from "../text.js";
import { drawMarks, FAINT } from "./draw-marks.js";
import { type Frame, GUTTER, ROW_HEIGHT, spanLabel } from "./frame.js";
import type { Palette } from "./palette.js";

export const BAR_HEIGHT = 14;
/** A bar reaches a little past its ends, so that it encloses their ticks and shows however short it is. */
export const BAR_REACH = 2.5;
const MINOR_BAR_HEIGHT = 8;
const LIFETIME_HEIGHT = 6;
const BASELINE = 4;
const FAINT_DOT_RADIUS = 2;

export interface RowStyle {
  /** Adds the tooltips that a file without scripts can have. */
  hasTitles?: boolean;
  selected?: number;
  /** Draws a line between the rows of two groups. */
  isGrouped?: boolean;
}

/** A row for each vertex, downwards from y = 0: name, lifetime, intervals, interactions and span. */
export function drawRows(
  scene: Scene,
  rows: readonly number[],
  frame: Frame,
  style: RowStyle,
): { markup: string; isDensity: boolean } {
  const { left, width, palette } = frame;
  const marks = drawMarks(scene, rows, frame);
  const markup = rows.map((v, i) => {
    const [name, short] = [displayName(scene.names[v]), shortName(scene, v)];
    const label = fitText(textWidth(short) <= left - GUTTER ? short : bareName(scene, v), left - GUTTER);
    const isSelected = v === style.selected;
    const text = { y: BASELINE, "text-anchor": "end" };
    const [bars, dots] = drawIntervals(scene, v, frame, style);
    const title = style.hasTitles && label !== name ? textTag("title", {}, name) : "";
    const content = [
      title,
      style.isGrouped && i > 0 && scene.groups?.numbers[v] !== scene.groups?.numbers[rows[i - 1]]
        ? tag("path", { d: `M0 ${-ROW_HEIGHT / 2}H${width}`, stroke: palette.other, opacity: FAINT })
        : "",
      isSelected
        ? tag("rect", { y: -ROW_HEIGHT / 2, width, height: ROW_HEIGHT, rx: 4, fill: palette.selected, opacity: 0.14 })
        : "",
      textTag("text", { class: "name", x: left - GUTTER, ...text, fill: palette.text }, label),
      drawLifetime(scene, v, frame),
      ...(instantsRecede(scene) ? [dots, bars, marks.rows[i]] : [bars, marks.rows[i], dots]),
      frame.hasSpans ? textTag("text", { x: width - 4, ...text, fill: palette.muted }, spanLabel(scene, v)) : "",
    ];
    return tag("g", { class: "row", transform: `translate(0 ${(i + 0.5) * ROW_HEIGHT})` }, content.join(""));
  });
  return { markup: markup.join("\n"), isDensity: marks.isDensity };
}

function drawLifetime({ offsets, times }: Scene, v: number, frame: Frame): string {
  if (offsets[v] === offsets[v + 1]) return "";
  const place = visiblePart(frame, times[offsets[v]], times[offsets[v + 1] - 1]);
  return place === undefined ? "" : lifetimeShape(place[0], place[1], frame.palette);
}

function drawIntervals(scene: Scene, v: number, frame: Frame, { hasTitles }: RowStyle): [bars: string, dots: string] {
  const palette = paletteOfRow(scene.groups, v, frame.palette);
  const recede = instantsRecede(scene);
  let [bars, dots, lastDot] = ["", "", -Infinity];
  // A busy row has hundreds of faint marks. Without titles they are strokes of one path, which is far quicker to draw.
  let [minors, faints] = ["", ""];
  const least = burstSize(scene);
  for (const [i, [start, end]] of intervalsOf(scene, v).entries()) {
    const place = visiblePart(frame, start, end);
    if (place === undefined) continue;
    const title = (): string => (hasTitles ? textTag("title", {}, describeInterval(scene.clock, start, end)) : "");
    const isMinor = scene.counts[scene.cover.offsets[v] + i] < least;
    if (start < end && isMinor && !hasTitles) minors += `M${round(place[0] - 1)} 0H${round(place[1] + 1)}`;
    else if (start < end) bars += (isMinor ? minorBarShape : barShape)(place[0], place[1], palette, title());
    else if (!recede) dots += dotShape(place[0], palette, title());
    else if (place[0] - lastDot >= FAINT_DOT_RADIUS) {
      lastDot = place[0];
      if (hasTitles) dots += faintDotShape(lastDot, palette);
      else faints += `M${round(lastDot)} 0h0`;
    }
    if (start < frame.from) bars += arrowShape(place[0], -1, palette);
    if (end > frame.to) bars += arrowShape(place[1], 1, palette);
  }
  const dot = { class: "dot", stroke: palette.own, "stroke-width": 2 * FAINT_DOT_RADIUS, "stroke-linecap": "round" };
  const bar = { class: "bar", stroke: palette.bar, "stroke-width": MINOR_BAR_HEIGHT, "stroke-opacity": 0.7 };
  return [
    (minors && tag("path", { ...bar, d: minors })) + bars,
    dots + (faints && tag("path", { ...dot, d: faints, "stroke-opacity": FAINT })),
  ];
}

function visiblePart({ x, from, to }: Frame, start: number, end: number): [number, number] | undefined {
  return end < from || start > to ? undefined : [x(Math.max(start, from)), x(Math.min(end, to))];
}

export function lifetimeShape(left: number, right: number, palette: Palette): string {
  const place = { x: left, y: -LIFETIME_HEIGHT / 2, width: right - left, height: LIFETIME_HEIGHT };
  return tag("rect", { class: "lifetime", ...place, fill: palette.lifetime });
}

export function barShape(left: number, right: number, palette: Palette, title = ""): string {
  const place = { x: left - BAR_REACH, y: -BAR_HEIGHT / 2, width: right - left + 2 * BAR_REACH, height: BAR_HEIGHT };
  return tag("rect", { class: "bar", ...place, rx: 3, fill: palette.bar }, title);
}

export function minorBarShape(left: number, right: number, palette: Palette, title = ""): string {
  const place = { x: left - 1, y: -MINOR_BAR_HEIGHT / 2, width: right - left + 2, height: MINOR_BAR_HEIGHT };
  return tag("rect", { class: "bar", ...place, rx: 2, fill: palette.bar, opacity: 0.7 }, title);
}

/** A pointed end says that the bar goes on out of view. */
function arrowShape(x: number, direction: number, palette: Palette): string {
  const half = BAR_HEIGHT / 2;
  const d = `M${round(x - direction)} ${-half}h${3 * direction}l${5 * direction} ${half}l${-5 * direction} ${half}h${-3 * direction}z`;
  return tag("path", { d, fill: palette.bar });
}

export function dotShape(cx: number, palette: Palette, title = ""): string {
  return tag("circle", { class: "dot", cx, r: 4, fill: palette.own, stroke: palette.bar, "stroke-width": 2 }, title);
}

export function faintDotShape(cx: number, palette: Palette): string {
  return tag("circle", { class: "dot", cx, r: FAINT_DOT_RADIUS, fill: palette.own, opacity: FAINT });
}

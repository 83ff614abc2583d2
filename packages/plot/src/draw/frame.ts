import { scaleLinear } from "d3-scale";
import { tickLength } from "../clock.js";
import { formatTicks } from "../duration.js";
import { shortName } from "../groups.js";
import { intervalsOf, type Scene, spanOf } from "../scene.js";
import { textWidth } from "../text.js";
import type { Palette } from "./palette.js";

export const ROW_HEIGHT = 22;
/** Between the plot and the columns of text beside it. */
export const GUTTER = 10;
const END_ROOM = 12;
const SPAN_COLUMN_FROM_WIDTH = 520;
/** Names are measured on this many rows at most. */
const MEASURED_ROWS = 100;

/** Where the plot lies between the names and the spans, in pixels. */
export interface Columns {
  readonly width: number;
  readonly left: number;
  readonly right: number;
  readonly hasSpans: boolean;
}

/** A range of ticks, laid over those columns. */
export interface Frame extends Columns {
  readonly from: number;
  readonly to: number;
  readonly x: (tick: number) => number;
  readonly palette: Palette;
}

export function columnsOf(scene: Scene, rows: readonly number[], width: number): Columns {
  const stride = Math.ceil(rows.length / MEASURED_ROWS);
  const sample = rows.filter((_, i) => i % stride === 0 || i < 20);
  const widest = (label: (v: number) => string, least: number): number =>
    sample.reduce((most, v) => Math.max(most, textWidth(label(v))), least);
  const names = Math.min(widest((v) => shortName(scene, v), 20) + 8, width * 0.32, 240);
  const hasSpans = width >= SPAN_COLUMN_FROM_WIDTH;
  const spans = hasSpans ? widest((v) => spanLabel(scene, v), 54) + GUTTER + 4 : 4;
  return { width, left: Math.ceil(names + GUTTER), right: Math.floor(width - spans), hasSpans };
}

/** All of the scene's time, with room for a dot or an arc at either end. */
export function wholeRange({ extent: [first, last], clock }: Scene, { left, right }: Columns): [number, number] {
  const margin =
    last > first ? ((last - first) * END_ROOM) / (right - left) : clock.isDaily ? 86400 / tickLength(clock) : 1;
  return [first - margin, last + margin];
}

export function frameOf(columns: Columns, [from, to]: readonly number[], palette: Palette): Frame {
  return { ...columns, from, to, palette, x: scaleLinear([from, to], [columns.left, columns.right]) };
}

export function spanLabel(scene: Scene, v: number): string {
  const span = spanOf(scene, v);
  if (span > 0) return formatTicks(scene.clock, span);
  const { length } = intervalsOf(scene, v);
  return length === 0 ? "never" : length === 1 ? "an instant" : `${length} instants`;
}

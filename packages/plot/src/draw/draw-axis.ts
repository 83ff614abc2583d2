import { axisOf } from "../axis-ticks.js";
import type { TickScale } from "../clock.js";
import { round, tag, textTag } from "../markup.js";
import { textWidth } from "../text.js";
import type { Frame } from "./frame.js";

export const AXIS_HEIGHT = 38;

/** The labels, `AXIS_HEIGHT` high, for above or below a plot, and the grid lines that go behind one of a given height. */
export function drawAxis(
  clock: TickScale,
  frame: Frame,
  height: number,
  isBelow = false,
): { labels: string; grid: string } {
  const { x, left, right, width, palette } = frame;
  const { ticks, base } = axisOf(clock, frame.from, frame.to, right - left);
  const [outer, inner, edge] = isBelow ? [33, 18, 0.5] : [13, 28, AXIS_HEIGHT - 0.5];
  const centred = (text: string, tick: number): [number, number] => {
    const half = textWidth(text) / 2;
    return [Math.max(half, Math.min(x(tick), (frame.hasSpans ? right + 12 : width) - half)), half];
  };

  let labels = ticks
    .map(({ tick, label }) => textTag("text", { x: centred(label, tick)[0], y: inner }, label))
    .join("");
  // From the right, so that the start of a day or a year wins over the remainder of the one before.
  let taken = Infinity;
  for (const { tick, context } of ticks.toReversed()) {
    if (!context) continue;
    const [at, half] = centred(context, tick);
    if (at + half + 6 > taken) continue;
    labels += textTag("text", { x: at, y: outer, fill: palette.text }, context);
    taken = at - half;
  }
  if (base !== undefined) {
    const at = Math.max(0, Math.min(left, width - textWidth(`from ${base}`)));
    labels += textTag("text", { x: at, y: outer, "text-anchor": "start", fill: palette.text }, `from ${base}`);
  }
  if (frame.hasSpans) {
    labels += textTag("text", { x: width - 4, y: outer, "text-anchor": "end" }, "active");
    labels += textTag("text", { x: width - 4, y: inner, "text-anchor": "end" }, "for");
  }

  const lines = (top: number, length: number): string =>
    ticks.map(({ tick }) => `M${round(x(tick))} ${top}v${length}`).join("");
  const rule = tag("path", {
    d: `M${left} ${edge}H${right}${lines(edge, isBelow ? 5 : -5)}`,
    stroke: palette.other,
  });
  return {
    labels: tag("g", { class: "axis", fill: palette.muted, "text-anchor": "middle" }, labels + rule),
    grid: ticks.length === 0 ? "" : tag("path", { d: lines(0, height), stroke: palette.grid }),
  };
}

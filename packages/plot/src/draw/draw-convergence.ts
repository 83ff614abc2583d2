import type { Progress } from "@tc/model";
import { spanUnit } from "@tc/model/internal";
import { scaleLinear } from "d3-scale";
import type { TickScale } from "../clock.js";
import { formatSpan } from "../duration.js";
import { round, tag, textTag } from "../markup.js";
import { FONT_SIZE, textWidth } from "../text.js";
import { THEMED } from "./palette.js";

const [WIDTH, HEIGHT, TOP, BOTTOM, RIGHT] = [340, 160, 32, 138, 324];
const MOST_POINTS = 400;

/** The best value and the lower bound against running time, as an SVG element; empty while there is no cover. */
export function drawConvergence(history: readonly Progress[], clock: TickScale, valueName: string): string {
  const known = history.filter(({ span }) => Number.isFinite(span));
  if (known.length === 0) return "";
  const stride = Math.ceil(known.length / MOST_POINTS);
  const points = known.filter((_, i) => i % stride === 0 || i === known.length - 1);
  const last = points[points.length - 1];

  const most = Math.max(...points.map(({ span }) => span));
  // The 0 before the first bound would flatten the part where the two lines meet.
  const bounded = last.lowerBound > 0 ? points.filter(({ lowerBound }) => lowerBound > 0) : points;
  const least = Math.min(...bounded.map(({ lowerBound }) => lowerBound));
  const { symbol: unit, seconds } =
    clock.unit === undefined ? { symbol: "", seconds: 1 } : spanUnit(most * clock.unit, "brief");
  const size = seconds / (clock.unit ?? 1);
  const y = scaleLinear([least < most ? least / size : 0, most / size || 1], [BOTTOM, TOP]).nice(3);
  const yLabel = (value: number): string =>
    value === 0 ? "0" : `${y.tickFormat(3, most / size >= 1e6 ? "s" : ",~f")(value)} ${unit}`.trim();
  const left = Math.max(...y.ticks(3).map((value) => textWidth(yLabel(value)))) + 8;
  const x = scaleLinear([0, last.elapsed || 0.001], [left, RIGHT]);

  const steps = (reports: readonly Progress[], figure: "span" | "lowerBound"): string[] =>
    reports.map((report, i) => {
      const until = reports[i + 1] ?? report;
      return `${round(x(report.elapsed))} ${round(y(report[figure] / size))}H${round(x(until.elapsed))}`;
    });
  const [spans, bounds] = [steps(points, "span"), steps(bounded, "lowerBound")];
  const spanLabel = `${valueName} ${formatSpan(clock, last.span)}`;
  const boundLabel =
    last.lowerBound === 0 && last.span > 0 ? "no bound" : `bound ${formatSpan(clock, last.lowerBound)}`;
  const series = (path: string[], value: number, label: string, at: number, color: string, dashes?: string): string =>
    tag("path", {
      d: `M${path.join("L")}M${round(at)} 10h18`,
      fill: "none",
      stroke: color,
      "stroke-width": 2,
      "stroke-dasharray": dashes,
    }) +
    tag("circle", { cx: x(last.elapsed), cy: y(value / size), r: 3, fill: color }) +
    textTag("text", { x: at + 24, y: 14, fill: THEMED.text }, label);

  const content = [
    ...y
      .ticks(3)
      .map(
        (value) =>
          tag("path", { d: `M${round(left)} ${round(y(value))}H${RIGHT}`, stroke: THEMED.grid }) +
          textTag("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, yLabel(value)),
      ),
    ...x
      .ticks(4)
      .map((value) => textTag("text", { x: x(value), y: HEIGHT - 4, "text-anchor": "middle" }, `${value} s`)),
    series(spans, last.span, spanLabel, 0, THEMED.accent),
    series(bounds, last.lowerBound, boundLabel, textWidth(spanLabel) + 40, THEMED.selected, "5 2"),
  ];
  const label = `While solving: ${spanLabel}, ${boundLabel}`;
  const style = {
    class: "tc-convergence",
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    "font-size": FONT_SIZE,
    fill: THEMED.muted,
  };
  return tag("svg", { ...style, role: "img", "aria-label": label }, content.join(""));
}

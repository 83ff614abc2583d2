import { spanInUnits } from "@tc/model/internal";
import { scaleLinear } from "d3-scale";
import type { TickScale } from "../clock.js";
import { round, tag, textTag } from "../markup.js";
import type { Series } from "../series.js";
import { textWidth } from "../text.js";
import { AXIS_HEIGHT, drawAxis } from "./draw-axis.js";
import { badge, badgeWidth } from "./draw-events.js";
import { type Frame, frameOf } from "./frame.js";
import type { Palette } from "./palette.js";
import { type Block, moved, stack } from "./sheet.js";

const LANE_HEIGHT = 20;
const MOST_LANES = 3;
/** Bars at least this wide get a gap between them. */
const WIDE_BAR = 5;

/** A story's time. */
interface Mark {
  readonly id: number;
  readonly start: number;
  readonly end: number;
}

export interface SeriesLook {
  readonly clock: TickScale;
  readonly palette: Palette;
  /** Of the whole block, and of the bars with the marks above them. */
  readonly width: number;
  readonly height: number;
  /** The story whose bars stand out. Among `marks` it always has a number, and a band. */
  readonly chosen?: Mark;
  /** Stories to number above the bars, as many as fit, the first ones first. */
  readonly marks?: readonly Mark[];
  /** Leaves out the axis of time. */
  readonly isSmall?: boolean;
}

/** What a series counts, as in "mails per 6 h". */
export function describeStep(clock: TickScale, { width }: Series, what: string): string {
  const step = spanInUnits(width * clock.tickSpan, clock.unit, "words");
  return `${what} per ${(clock.unit === undefined ? `${step} time unit${step === "1" ? "" : "s"}` : step).replace(/^1 /, "")}`;
}

/** Bars over time, with a dashed line for what is usual. */
export function drawSeries(series: Series, look: SeriesLook): Block {
  const { start, width: step, counts, usual = [] } = series;
  const { clock, palette, width, chosen, marks, isSmall } = look;
  const y = scaleLinear([0, Math.max(...counts, ...usual) || 1], [0, 1]);
  const levels = y
    .ticks(isSmall ? 1.5 : look.height / 38)
    .filter((level) => level > 0 && (level % 1 === 0 || y.domain()[1] < 1));
  const labelOf = (level: number): string =>
    level.toLocaleString("en-US", { notation: level >= 1e4 ? "compact" : undefined });
  const left = Math.max(30, ...levels.map((level) => textWidth(labelOf(level)) + 6));
  const frame = frameOf(
    { width, left, right: width - 2, hasSpans: false },
    [start, start + counts.length * step],
    palette,
  );
  const lanes = drawLanes(look, frame);
  const height = look.height - lanes.height;
  y.range([height, 6]);
  const edge = (i: number): number => round(frame.x(start + i * step));
  const gap = edge(1) - edge(0) >= WIDE_BAR ? 1 : 0;

  const isChosen = (i: number): boolean =>
    chosen !== undefined && start + i * step <= chosen.end && start + (i + 1) * step > chosen.start;
  const bars = (inside: boolean): string => {
    const bar = (count: number, i: number): string =>
      count > 0 && isChosen(i) === inside
        ? `M${edge(i)} ${height}V${round(Math.min(height - 1, y(count)))}H${round(edge(i + 1) - gap)}V${height}z`
        : "";
    const [name, fill] = inside ? ["rise", palette.rise] : ["counts", palette.bar];
    return tag("path", { class: name, d: counts.map(bar).join(""), fill });
  };
  const line = usual.map((level, i) => `${i === 0 ? `M${edge(0)} ` : "V"}${round(y(level))}H${edge(i + 1)}`).join("");
  const dashes = { d: line, fill: "none", "stroke-width": 1.5 };
  const scale = levels.map(
    (level) =>
      tag("path", { d: `M${round(left)} ${round(y(level))}H${frame.right}`, stroke: palette.grid }) +
      textTag("text", { x: left - 5, y: y(level) + 4, "text-anchor": "end", fill: palette.muted }, labelOf(level)),
  );
  const plot = [
    ...scale,
    bars(false),
    bars(true),
    // A pale line under the dashes keeps them legible on a bar.
    line && tag("path", { ...dashes, stroke: palette.page, opacity: 0.8 }),
    line && tag("path", { ...dashes, class: "usual", stroke: palette.text, "stroke-dasharray": "4 2" }),
  ];
  const floor = isSmall
    ? { markup: tag("path", { d: `M${round(left)} 0.5H${frame.right}`, stroke: palette.other }), height: 1 }
    : { markup: drawAxis(clock, frame, 0, true).labels, height: AXIS_HEIGHT };
  const { markup, height: whole } = stack([lanes, { markup: plot.join(""), height }, floor]);
  return { markup: (marks && chosen ? band(chosen, frame, whole - floor.height) : "") + markup, height: whole };
}

function band({ start, end }: Mark, { x, palette }: Frame, height: number): string {
  const place = { x: x(start) - 1.5, width: x(end) - x(start) + 3, height };
  return tag("rect", { ...place, fill: palette.rise, opacity: 0.16 });
}

/** Each mark is a number on a line as long as its story, in the lowest lane with room. Its `data-story` is its id. */
function drawLanes({ marks, chosen, height: floor }: SeriesLook, frame: Frame): Block {
  if (marks === undefined) return { markup: "", height: 0 };
  const { x, width, palette } = frame;
  const placesOf = (all: readonly Mark[]): { mark: Mark; middle: number; lane: number }[] => {
    const lanes = Array.from({ length: MOST_LANES }, (): [number, number][] => []);
    return all.flatMap((mark) => {
      const half = badgeWidth(mark.id) / 2;
      const middle = Math.min(width - half, x((mark.start + mark.end) / 2));
      const [from, to] = [Math.min(x(mark.start), middle - half), Math.max(x(mark.end), middle + half)];
      const lane = lanes.findIndex((taken) => taken.every(([a, b]) => to + 2 < a || from - 2 > b));
      lanes[lane]?.push([from, to]);
      return lane < 0 ? [] : [{ mark, middle, lane }];
    });
  };
  // A mark that is chosen by a click must stay under the pointer.
  const usual = placesOf(marks);
  const isPlaced = chosen === undefined || usual.some(({ mark }) => mark === chosen);
  const placed = isPlaced ? usual : placesOf([chosen, ...marks.filter((mark) => mark !== chosen)]);
  const used = Math.max(0, ...placed.map(({ lane }) => lane + 1));
  const height = LANE_HEIGHT * used;
  const yOf = (lane: number): number => height - (lane + 0.5) * LANE_HEIGHT;
  const stems = placed.map(({ middle, lane }) => `M${round(middle)} ${yOf(lane)}V${floor}`).join("");
  const drawn = placed.map(({ mark, middle, lane }) => {
    const own = chosen === undefined || mark === chosen ? palette : { ...palette, selected: palette.muted };
    const length = tag("path", {
      d: `M${round(x(mark.start))} 0H${round(x(mark.end))}`,
      stroke: own.selected,
      "stroke-width": 3,
    });
    return tag("g", { "data-story": mark.id }, moved(length + badge(mark.id, middle, 0, own), 0, yOf(lane)));
  });
  return { markup: (stems && tag("path", { d: stems, stroke: palette.other, opacity: 0.4 })) + drawn.join(""), height };
}

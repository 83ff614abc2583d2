import type { GraphInput, Timeline } from "@tc/model";
import { describeCover, describeRows, describeValue } from "./describe.js";
import { AXIS_HEIGHT, drawAxis } from "./draw/draw-axis.js";
import { drawBadges, drawEventList } from "./draw/draw-events.js";
import { drawLegend } from "./draw/draw-legend.js";
import { drawArcs } from "./draw/draw-links.js";
import { drawRows } from "./draw/draw-rows.js";
import { columnsOf, frameOf, ROW_HEIGHT, wholeRange } from "./draw/frame.js";
import { PAPER } from "./draw/palette.js";
import { tag, textTag } from "./markup.js";
import { checkOptions, type PlotOptions, type PlottedResult, resultOf } from "./options.js";
import { isByEvents, rowsOf } from "./rows.js";
import { type Scene, sceneOf } from "./scene.js";
import { displayName, FONT, FONT_SIZE, fitText, wrapText } from "./text.js";

const MARGIN = 20;
const TITLE_SIZE = 17;

/** A part of the picture, drawn from y = 0. Parts are stacked from the top. */
interface Block {
  readonly markup: string;
  readonly height: number;
}

/** Draws the top events, who was active when, and which interactions that explains, as the text of an SVG file. */
export function plotTimeline(input: GraphInput, plotted: Timeline | PlottedResult, options: PlotOptions = {}): string {
  checkOptions(options);
  const { title, top = 5, maxRows = 50, width = 880 } = options;
  const result = resultOf(plotted);
  const scene = sceneOf(input, result, { ...options, top });
  const sort = options.sort ?? (scene.groups ? "group" : "start");
  const rows = rowsOf(scene, sort, maxRows);
  const inner = width - 2 * MARGIN;
  const caption = [
    describeCover(scene),
    describeValue(scene, result),
    describeRows(scene, rows.length, isByEvents(scene, sort)),
  ];

  const blocks = [
    ...(title ? [heading(title, inner)] : []),
    ...(scene.events.length === 0 ? [] : findings(scene, inner)),
    ...(rows.length === 0 ? [] : chart(scene, rows, inner, sort === "group")),
    paragraph(caption.join(" ").trim(), inner),
  ];
  let [y, body] = [MARGIN - 4, ""];
  for (const { markup, height } of blocks) {
    body += `${tag("g", { transform: `translate(${MARGIN} ${y})` }, markup)}\n`;
    y += height;
  }

  const height = y + MARGIN - 8;
  const head =
    textTag("title", {}, displayName(title || "Activity timeline")) + textTag("desc", {}, describeCover(scene));
  // Its own background keeps the picture legible on a dark page.
  const paper = tag("rect", { width, height, rx: 8, fill: PAPER.page });
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const font = { "font-family": FONT, "font-size": FONT_SIZE };
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", ...font }, `${head}${paper}\n${body}`)}\n`;
}

function heading(title: string, width: number): Block {
  const style = { y: TITLE_SIZE, "font-size": TITLE_SIZE, "font-weight": "bold", fill: PAPER.text };
  return { markup: textTag("text", style, fitText(displayName(title), width, TITLE_SIZE * 1.08)), height: 26 };
}

function paragraph(text: string, width: number): Block {
  const lines = wrapText(text, width).map((line, i) => textTag("text", { y: 13 + 17 * i, fill: PAPER.text }, line));
  return { markup: lines.join(""), height: 17 * lines.length + 7 };
}

function findings(scene: Scene, width: number): Block[] {
  const list = drawEventList(scene, width, PAPER);
  return [paragraph(scene.share, width), { ...list, height: list.height + 14 }];
}

function chart(scene: Scene, rows: readonly number[], width: number, isGrouped: boolean): Block[] {
  const columns = columnsOf(scene, rows, width);
  const frame = frameOf(columns, wholeRange(scene, columns), PAPER);
  const height = rows.length * ROW_HEIGHT;
  const { labels, grid } = drawAxis(scene.clock, frame, height + 4);
  const { markup, isDensity } = drawRows(scene, rows, frame, { hasTitles: true, isGrouped });
  const place = (v: number): number | undefined =>
    rows.includes(v) ? (rows.indexOf(v) + 0.5) * ROW_HEIGHT : undefined;
  const legend = drawLegend(scene, isDensity, width, PAPER);
  return [
    { ...legend, height: legend.height + 12 },
    { markup: labels, height: AXIS_HEIGHT },
    { markup: grid, height: 4 },
    { markup: drawArcs(scene, frame, place) + markup + drawBadges(scene.events, frame, place), height: height + 12 },
  ];
}

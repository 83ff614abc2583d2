import type { GraphInput, Timeline } from "@tc/model";
import { tickOf } from "./clock.js";
import { describeCover, describeRows, describeValue } from "./describe.js";
import { describeEvent, describeShare } from "./describe-event.js";
import { AXIS_HEIGHT, drawAxis } from "./draw/draw-axis.js";
import { drawBadges, drawEventList } from "./draw/draw-events.js";
import { drawLegend } from "./draw/draw-legend.js";
import { drawArcs } from "./draw/draw-links.js";
import { drawRows } from "./draw/draw-rows.js";
import { columnsOf, frameOf, ROW_HEIGHT, wholeRange } from "./draw/frame.js";
import { PAPER } from "./draw/palette.js";
import { type Block, drawSheet, MARGIN, paragraph } from "./draw/sheet.js";
import { checkOptions, type PlotOptions, type PlottedResult } from "./options.js";
import { isByEvents, rowsOf } from "./rows.js";
import { type Scene, type Stretch, stage } from "./scene.js";

/** Draws the top events, who was active when, and which interactions that explains, as the text of an SVG file. */
export function plotTimeline(input: GraphInput, plotted: Timeline | PlottedResult, options: PlotOptions = {}): string {
  checkOptions(options);
  const { title, top = 5, order, maxRows = 50, width = 880 } = options;
  const { scene, graph, result, list } = stage(input, plotted, options, { top, order });
  const events = list.events.map((event) => {
    const [start, end] = [tickOf(graph, event.start), tickOf(graph, event.end)];
    const words = describeEvent(event, start, scene.clock, (key) => scene.names[graph.indexOf(key)]);
    return { ...event, vertex: graph.indexOf(event.vertex), start, end, words };
  });
  const sort = options.sort ?? (scene.groups ? "group" : "start");
  const rows = rowsOf(scene, sort, maxRows);
  const inner = width - 2 * MARGIN;
  const caption = [
    describeCover(scene),
    describeValue(scene, result),
    describeRows(scene, rows.length, isByEvents(scene, sort)),
  ];

  const table = events.length === 0 ? undefined : drawEventList(events, scene.clock, inner, PAPER);
  const blocks = [
    ...(table ? [paragraph(describeShare(list), inner), { ...table, height: table.height + 14 }] : []),
    ...(rows.length === 0 ? [] : chart(scene, events, rows, inner, sort === "group")),
    paragraph(caption.join(" ").trim(), inner),
  ];
  return drawSheet(blocks, { width, title, subject: "Activity timeline", description: describeCover(scene) });
}

function chart(
  scene: Scene,
  events: readonly (Stretch & { id: number })[],
  rows: readonly number[],
  width: number,
  isGrouped: boolean,
): Block[] {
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
    { markup: drawArcs(scene, frame, place) + markup + drawBadges(events, frame, place), height: height + 12 },
  ];
}

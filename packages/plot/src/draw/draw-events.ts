import { counted } from "@tc/model/internal";
import type { TickScale } from "../clock.js";
import { describeStart, describeTie, type EventWords, fitPartners } from "../describe-event.js";
import { tag, textTag } from "../markup.js";
import type { Stretch } from "../scene.js";
import { BOLD, fitText, textWidth, wrapText } from "../text.js";
import type { RowPlace } from "./draw-links.js";
import { BAR_HEIGHT, BAR_REACH } from "./draw-rows.js";
import type { Frame } from "./frame.js";
import type { Palette } from "./palette.js";

const LINE_HEIGHT = 19;
const COLUMN_GAP = 14;
const BADGE_RADIUS = 8;
/** With less room than this, the partners get lines of their own. */
const LEAST_PARTNERS_WIDTH = 200;

/** A table of events, a line for each where the width allows it. */
export function drawEventList(
  events: readonly { id: number; interactions: number; words: EventWords }[],
  clock: TickScale,
  width: number,
  palette: Palette,
): { markup: string; height: number } {
  const indent = badgeWidth(events.reduce((most, { id }) => Math.max(most, id), 0)) + 8;
  const table = events.map(({ words, interactions }) => [
    fitText(words.who, Math.min(220, width - indent) / BOLD),
    describeStart(clock, words),
    `for ${words.lasting}`,
    counted(interactions, "interaction"),
  ]);
  const widths = table[0].map((_, i) =>
    table.reduce((most, cells) => Math.max(most, textWidth(cells[i]) * (i === 0 ? BOLD : 1)), 0),
  );
  const places = flow([...widths, LEAST_PARTNERS_WIDTH], indent, width);
  const last = places[widths.length];

  let [top, markup] = [0, ""];
  for (const [i, { id, words }] of events.entries()) {
    const sentence = (partners: string): string => `with ${partners}${describeTie(words)}`;
    const fits = (partners: string): boolean => textWidth(sentence(partners)) <= width - last.x;
    const lines = wrapText(sentence(fitPartners(words, fits)), width - last.x);
    const text = (content: string, x: number, line: number, style: Record<string, string> = {}): string =>
      textTag("text", { x, y: top + 13 + line * LINE_HEIGHT, ...style }, content);
    const cells = [
      badge(id, (indent - 8) / 2, top + 9, palette),
      ...table[i].map((cell, j) => text(cell, places[j].x, places[j].line, j === 0 ? { "font-weight": "bold" } : {})),
      ...lines.map((line, j) => text(fitText(line, width - last.x), last.x, last.line + j, { fill: palette.muted })),
    ];
    markup += tag("g", { class: "event", fill: palette.text }, cells.join(""));
    top += (last.line + lines.length) * LINE_HEIGHT + 1;
  }
  return { markup, height: top };
}

/** Lays columns side by side, and begins a new line where the next does not fit. */
function flow(widths: readonly number[], indent: number, width: number): { x: number; line: number }[] {
  let [x, line] = [indent, 0];
  return widths.map((each) => {
    if (x > indent && x + each > width) [x, line] = [indent, line + 1];
    const place = { x, line };
    x += each + COLUMN_GAP;
    return place;
  });
}

/** Outlines each event's bar, and puts its number at the start, or else at the end. Where two would touch, the first stays. */
export function drawBadges(events: readonly (Stretch & { id: number })[], frame: Frame, place: RowPlace): string {
  const { x, from, to, left, right, palette } = frame;
  const drawn: [x: number, y: number][] = [];
  let markup = "";
  for (const { id, vertex, start, end } of events) {
    const y = place(vertex);
    if (y === undefined || end < from || start > to) continue;
    const reach = badgeWidth(id) / 2 + 3;
    const isFree = (at: number): boolean =>
      at - reach >= left - 8 &&
      at + reach <= right + 8 &&
      drawn.every((other) => other[1] !== y || Math.abs(other[0] - at) >= 2 * reach - 4);
    const at = [x(start) - reach, x(end) + reach, Math.max(left, x(start)) + reach].find(isFree);
    if (at === undefined) continue;
    drawn.push([at, y]);
    const [first, last] = [x(Math.max(start, from)) - BAR_REACH, x(Math.min(end, to)) + BAR_REACH];
    const box = { x: first, y: y - BAR_HEIGHT / 2, width: last - first, height: BAR_HEIGHT, rx: 3 };
    markup +=
      tag("rect", { ...box, fill: "none", stroke: palette.selected, "stroke-width": 1.5 }) + badge(id, at, y, palette);
  }
  return markup;
}

export function badge(id: number, x: number, y: number, palette: Palette): string {
  const width = badgeWidth(id);
  const box = { x: x - width / 2, y: y - BADGE_RADIUS, width, height: 2 * BADGE_RADIUS, rx: BADGE_RADIUS };
  const font = { "text-anchor": "middle", "font-size": 10, "font-weight": "bold", fill: palette.page };
  const shape = tag("rect", { ...box, fill: palette.selected, stroke: palette.page });
  return tag("g", { class: "badge" }, shape + textTag("text", { x, y: y + 3.6, ...font }, String(id)));
}

export function badgeWidth(id: number): number {
  return Math.max(2 * BADGE_RADIUS, 6 * String(id).length + 6);
}

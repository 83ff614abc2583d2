import type { Cast } from "../dossier/casebook.js";
import { bareName, paletteOfRow } from "../groups.js";
import { round, tag, textTag } from "../markup.js";
import type { Scene } from "../scene.js";
import { BOLD, fitText, textWidth } from "../text.js";
import { drawKey, groupEntries } from "./draw-legend.js";
import { THEMED } from "./palette.js";
import { type Block, stack } from "./sheet.js";

const MOST_ON_A_SIDE = 8;
const ROW = 24;
/** The ink of all lines, in lines of full weight. */
const FULL_LINES = 12;
const WIDEST_MIDDLE = 300;

/**
 * Who met whom in a story: its centres down the left of an oval and then the rest down the right, so that names never
 * collide. Each has its number as `data-vertex`.
 */
export function drawNetwork(scene: Scene, cast: Cast, width: number): Block {
  const { centres, partners, counts, meetings } = cast;
  const own = centres.slice(0, 2 * MOST_ON_A_SIDE - Math.min(partners.length, MOST_ON_A_SIDE / 2));
  const all = [...own, ...partners.slice(0, Math.min(MOST_ON_A_SIDE, 2 * MOST_ON_A_SIDE - own.length))];
  const split =
    own.length > Math.min(MOST_ON_A_SIDE, Math.ceil(all.length / 2)) ? Math.ceil(all.length / 2) : own.length;
  const sides = [all.slice(0, split), all.slice(split)];
  const height = ROW * Math.max(6, ...sides.map(({ length }) => length));
  const rooms = sides.map((side) =>
    Math.min(0.36 * width, Math.max(0, ...side.map((v) => BOLD * textWidth(bareName(scene, v)))) + 14),
  );
  const reach = Math.min(WIDEST_MIDDLE, width - rooms[0] - rooms[1]) / 2;
  const middle = (width + rooms[0] - rooms[1]) / 2;
  const dots = sides.flatMap((side, i) =>
    side.map((v, row) => {
      const level = (2 * row + 1) / side.length - 1;
      const direction = 2 * i - 1;
      const x = middle + direction * reach * Math.sqrt(1 - 0.5 * level * level);
      return { v, direction, room: rooms[i] - 14, x: round(x), y: round((height / 2) * (1 + level)) };
    }),
  );

  const pairs = dots.flatMap((a, i) => dots.slice(0, i).map((b) => ({ a, b, count: meetings(a.v, b.v) })));
  const most = Math.max(...pairs.map(({ count }) => count));
  // Where all met all, full lines would be one blot.
  const weight = Math.min(1, FULL_LINES / pairs.reduce((sum, { count }) => sum + count / most, 0));
  const edges = pairs
    .filter(({ count }) => count > 0)
    .map(({ a, b, count }) => {
      const bend = a.direction === b.direction ? -a.direction * Math.min(reach, 16 + Math.abs(a.y - b.y) / 2) : 0;
      const d = `M${a.x} ${a.y}Q${round((a.x + b.x) / 2 + bend)} ${round((a.y + b.y) / 2)} ${b.x} ${b.y}`;
      const look = {
        "stroke-width": 0.75 + (3.75 * weight * count) / most,
        opacity: 0.3 + (0.55 * weight * count) / most,
      };
      const title = textTag("title", {}, `${bareName(scene, a.v)} and ${bareName(scene, b.v)}: ${count}`);
      return tag("path", { class: "meeting", d, fill: "none", stroke: THEMED.other, ...look }, title);
    });
  const busiest = Math.max(...all.map((v) => counts.get(v) ?? 0), 1);
  const names = dots.map(({ v, direction, room, x, y }, i) => {
    const { bar, own: rim } = paletteOfRow(scene.groups, v, THEMED);
    const r = 3 + 5 * Math.sqrt((counts.get(v) ?? 0) / busiest);
    const place = { x: x + 13 * direction, y: y + 4, "text-anchor": direction < 0 ? "end" : "start" };
    const font = { fill: THEMED.text, "font-weight": i < own.length ? "bold" : undefined };
    const name = textTag(
      "text",
      { ...place, ...font },
      fitText(bareName(scene, v), (room + 1) / (i < own.length ? BOLD : 1)),
    );
    const dot = tag("circle", { cx: x, cy: y, r, fill: bar, stroke: rim });
    return tag("g", { "data-vertex": v }, textTag("title", {}, scene.names[v]) + dot + name);
  });
  const key = drawKey(groupEntries(scene, width, THEMED, all), width, THEMED);
  return stack([{ markup: edges.join("") + names.join(""), height: height + 4 }, key]);
}

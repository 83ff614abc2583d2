import { round, tag } from "../markup.js";
import { BY_ITSELF, marksWithin, type Scene, type Stretch } from "../scene.js";
import { type Frame, ROW_HEIGHT } from "./frame.js";

/** More arcs than this hide the rows behind them. */
const MOST_ARCS = 60;

/** The height of a vertex's row, which may be out of view; undefined where it has none. */
export type RowPlace = (v: number) => number | undefined;

export function hasArcs({ totals }: Scene): boolean {
  return totals.interactions > 0 && totals.interactions <= MOST_ARCS;
}

/** For a small graph, an arc between the two sides of every interaction. */
export function drawArcs(scene: Scene, frame: Frame, place: RowPlace): string {
  if (!hasArcs(scene)) return "";
  let d = "";
  for (let v = 0; v < scene.keys.length; v++) {
    const [first, end] = marksWithin(scene, v, frame.from, frame.to);
    for (let p = first; p < end; p++) {
      if (scene.neighbors[p] > v) d += arc(frame.x(scene.times[p]), place(v), place(scene.neighbors[p]));
    }
  }
  return d && tag("path", { class: "arcs", d, fill: "none", stroke: frame.palette.other, opacity: 0.55 });
}

/** Marks the interactions that a vertex explains during a stretch, in its own row and in those of its partners. */
export function drawExplained(
  scene: Scene,
  { vertex: v, start: from, end: to }: Stretch,
  frame: Frame,
  place: RowPlace,
  height: number,
): string {
  const { times, neighbors, states } = scene;
  const [first, end] = marksWithin(scene, v, Math.max(frame.from, from), Math.min(frame.to, to));
  const ticks = new Set<string>();
  const arcs: string[] = [];
  for (let p = first; p < end; p++) {
    if (states[p] !== BY_ITSELF) continue;
    const x = Math.round(2 * frame.x(times[p])) / 2;
    const y = place(neighbors[p]);
    if (y !== undefined && y > -ROW_HEIGHT && y < height + ROW_HEIGHT) ticks.add(`M${x} ${round(y - 6)}v12`);
    if (arcs.length <= MOST_ARCS) arcs.push(arc(x, place(v), y));
  }
  const stroke = frame.palette.selected;
  const lines = arcs.length > MOST_ARCS ? "" : tag("path", { d: arcs.join(""), fill: "none", stroke, opacity: 0.6 });
  return lines + tag("path", { class: "explained", d: [...ticks].join(""), stroke, "stroke-width": 2 });
}

/** It bulges with its length, so that arcs at one time stay apart. */
export function arc(x: number, from: number | undefined, to: number | undefined): string {
  if (from === undefined || to === undefined) return "";
  const bulge = Math.min(24, 2 * Math.sqrt(Math.abs(to - from)));
  return `M${round(x)} ${round(from)}q${round(bulge)} ${round((to - from) / 2)} 0 ${round(to - from)}`;
}

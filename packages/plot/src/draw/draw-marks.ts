import { round, tag } from "../markup.js";
import { BY_ITSELF, BY_NOBODY, BY_PARTNER, marksWithin, type Scene } from "../scene.js";
import type { Frame } from "./frame.js";

/** Ticks give way to density once the mean row has one in this many pixels. */
const PIXELS_PER_TICK = 5;
const DENSITY_CELL = 2;
const TICK_CELL = 0.5;
export const SHADES = [0.34, 0.54, 0.76, 1];
export const OWN_HEIGHT = 8;
export const OTHER_HEIGHT = 6;

/** Interactions of one vertex that fall on the same pixels and are explained alike. */
interface Cell {
  readonly x: number;
  readonly state: number;
  count: number;
}

export interface Marks {
  /** For each row, markup centred on y = 0. */
  readonly rows: string[];
  readonly isDensity: boolean;
}

/** The interactions of some rows: a tick for each, or shades where ticks would run together. */
export function drawMarks(scene: Scene, rows: readonly number[], frame: Frame): Marks {
  let total = 0;
  for (const v of rows) {
    const [first, end] = marksWithin(scene, v, frame.from, frame.to);
    total += end - first;
  }
  const isDensity = total * PIXELS_PER_TICK > rows.length * (frame.right - frame.left);
  const cells = rows.map((v) => cellsOf(scene, v, frame, isDensity ? DENSITY_CELL : TICK_CELL));
  const most = cells.flat().reduce((count, cell) => Math.max(count, cell.count), SHADES.length);
  const shadeOf = ({ count }: Cell): number =>
    isDensity ? SHADES[Math.floor((SHADES.length * Math.log(count)) / Math.log(most + 1))] : 1;
  return { isDensity, rows: cells.map((row) => drawCells(row, frame, shadeOf, isDensity ? DENSITY_CELL : 1.25)) };
}

function cellsOf(scene: Scene, v: number, { from, to, left, right }: Frame, size: number): Cell[] {
  const { times, states, weights } = scene;
  const [first, end] = marksWithin(scene, v, from, to);
  const cellsPerTick = (right - left) / (to - from) / size;
  const cells: Cell[] = [];
  const latest: Cell[] = [];
  for (let p = first; p < end; p++) {
    const x = left + Math.round((times[p] - from) * cellsPerTick) * size;
    const state = states[p];
    if (latest[state]?.x !== x) {
      latest[state] = { x, state, count: 0 };
      cells.push(latest[state]);
    }
    latest[state].count += weights === undefined ? 1 : weights[p];
  }
  return cells;
}

/** One path for each look, which keeps the file small and quick to paint. */
function drawCells(cells: readonly Cell[], { palette }: Frame, shadeOf: (cell: Cell) => number, width: number): string {
  const path = (state: number, shade: number, height: number, stroke: string, name: string): string => {
    const alike = cells.filter((cell) => cell.state === state && shadeOf(cell) === shade);
    const d = alike.map(({ x }) => `M${round(x)} ${-height / 2}v${height}`).join("");
    const opacity = shade < 1 ? shade : undefined;
    return d && tag("path", { class: name, d, stroke, "stroke-width": width, "stroke-opacity": opacity });
  };
  const ticks = SHADES.map(
    (shade) =>
      path(BY_PARTNER, shade, OTHER_HEIGHT, palette.other, "other") +
      path(BY_ITSELF, shade, OWN_HEIGHT, palette.own, "own"),
  );
  const crosses = cells
    .filter(({ state }) => state === BY_NOBODY)
    .map(({ x }) => crossAt(x))
    .join("");
  return (
    ticks.join("") +
    (crosses && tag("path", { class: "uncovered", d: crosses, stroke: palette.selected, "stroke-width": 1.5 }))
  );
}

export function crossAt(x: number): string {
  return `M${round(x - 3)} -3l6 6m0 -6l-6 6`;
}

import { paletteOfRow } from "../groups.js";
import { round, tag } from "../markup.js";
import { BY_ITSELF, BY_NOBODY, BY_PARTNER, instantsRecede, intervalsOf, marksWithin, type Scene } from "../scene.js";
import type { Frame } from "./frame.js";
import type { Palette } from "./palette.js";

/** Ticks give way to density once the mean row has one in this many pixels. */
const PIXELS_PER_TICK = 5;
const DENSITY_CELL = 2;
const TICK_CELL = 0.5;
export const SHADES = [0.34, 0.54, 0.76, 1];
export const OWN_HEIGHT = 8;
export const OTHER_HEIGHT = 6;
/** The opacity of what recedes behind the bursts. */
export const FAINT = 0.45;

/** Interactions of one vertex that fall on the same pixels and are explained alike. */
interface Cell {
  readonly x: number;
  readonly state: number;
  count: number;
}

interface Look {
  readonly width: number;
  readonly otherOpacity: number;
  readonly shadeOf: (cell: Cell) => number;
}

export interface Marks {
  /** For each row, markup centred on y = 0. */
  readonly rows: string[];
  readonly isDensity: boolean;
}

/** The interactions of some rows: a tick for each, or shades where ticks would run together. */
export function drawMarks(scene: Scene, rows: readonly number[], frame: Frame): Marks {
  const marks = rows.map((v) => marksWithin(scene, v, frame.from, frame.to));
  const total = marks.reduce((sum, [first, end]) => sum + end - first, 0);
  const isDensity = total * PIXELS_PER_TICK > rows.length * (frame.right - frame.left);
  const cells = marks.map((range, i) => cellsOf(scene, rows[i], range, frame, isDensity ? DENSITY_CELL : TICK_CELL));
  const most = cells.flat().reduce((count, cell) => Math.max(count, cell.count), SHADES.length);
  const shadeOf = ({ count }: Cell): number =>
    isDensity ? SHADES[Math.floor((SHADES.length * Math.log(Math.max(1, count))) / Math.log(most + 1))] : 1;
  const look = { width: isDensity ? DENSITY_CELL : 1.25, otherOpacity: instantsRecede(scene) ? FAINT : 1, shadeOf };
  return {
    isDensity,
    rows: cells.map((row, i) => drawCells(row, paletteOfRow(scene.groups, rows[i], frame.palette), look)),
  };
}

function cellsOf(
  scene: Scene,
  v: number,
  [first, end]: readonly number[],
  { from, to, left, right }: Frame,
  size: number,
): Cell[] {
  const { times, states } = scene;
  const cellsPerTick = (right - left) / (to - from) / size;
  const cells: Cell[] = [];
  const latest: Cell[] = [];
  // A faint dot stands for its interactions, whose ticks would be the darkest marks of the row.
  const instants = new Set(
    instantsRecede(scene) ? intervalsOf(scene, v).flatMap(([a, b]) => (a === b ? [a] : [])) : [],
  );
  for (let p = first; p < end; p++) {
    if (instants.has(times[p])) continue;
    const state = states[p];
    const x = left + Math.round((times[p] - from) * cellsPerTick) * size;
    if (latest[state]?.x !== x) {
      latest[state] = { x, state, count: 0 };
      cells.push(latest[state]);
    }
    latest[state].count++;
  }
  return cells;
}

/** One path for each look, which keeps the file small and quick to paint. */
function drawCells(cells: readonly Cell[], palette: Palette, { width, otherOpacity, shadeOf }: Look): string {
  const path = (state: number, shade: number, height: number, stroke: string, name: string): string => {
    const alike = cells.filter((cell) => cell.state === state && shadeOf(cell) === shade);
    const d = alike.map(({ x }) => `M${round(x)} ${-height / 2}v${height}`).join("");
    const strength = state === BY_PARTNER ? shade * otherOpacity : shade;
    const opacity = strength < 1 ? strength : undefined;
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

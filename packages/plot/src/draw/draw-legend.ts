import { paletteOfGroup } from "../groups.js";
import { tag, textTag } from "../markup.js";
import { burstSize, instantsRecede, type Scene } from "../scene.js";
import { fitText, textWidth } from "../text.js";
import { arc, hasArcs } from "./draw-links.js";
import { crossAt, OTHER_HEIGHT, OWN_HEIGHT, SHADES } from "./draw-marks.js";
import { barShape, dotShape, faintDotShape, lifetimeShape, minorBarShape } from "./draw-rows.js";
import type { Palette } from "./palette.js";
import { type Block, moved } from "./sheet.js";

const LINE_HEIGHT = 20;

type Entry = readonly [sample: string, width: number, label: string];

/** The key to the groups and the marks, wrapped to a width. */
export function drawLegend(scene: Scene, isDensity: boolean, width: number, palette: Palette): Block {
  const marks = entriesOf(scene, isDensity, scene.groups ? paletteOfGroup(undefined, palette) : palette);
  const groups = groupEntries(scene, width, palette);
  return drawKey([...groups, ...marks], width, palette, groups.length);
}

/** A new line begins at the entry `breakAt`. */
export function drawKey(entries: readonly Entry[], width: number, palette: Palette, breakAt = 0): Block {
  let [x, line, markup] = [0, 0, ""];
  for (const [i, [sample, sampleWidth, label]] of entries.entries()) {
    const length = sampleWidth + 6 + textWidth(label);
    if (x > 0 && (x + length > width || i === breakAt)) [x, line] = [0, line + 1];
    const text = textTag("text", { x: sampleWidth + 6, y: 4, fill: palette.muted }, label);
    markup += moved(sample + text, x, (line + 0.5) * LINE_HEIGHT);
    x += length + 14;
  }
  return { markup: tag("g", { class: "legend" }, markup), height: entries.length === 0 ? 0 : (line + 1) * LINE_HEIGHT };
}

/** For the groups of some vertices, or of all. */
export function groupEntries(
  { groups }: Scene,
  width: number,
  palette: Palette,
  vertices?: readonly number[],
): Entry[] {
  if (groups === undefined) return [];
  const { names, numbers } = groups;
  const present = new Set(vertices?.map((v) => numbers[v]) ?? numbers);
  const entry = (name: string, number?: number): Entry => [
    barShape(2.5, 11.5, paletteOfGroup(number, palette)),
    14,
    fitText(name, width / 2),
  ];
  const coloured = names.slice(0, palette.groups.length).map(entry);
  const entries = coloured.filter((_, number) => present.has(number));
  if (present.size > entries.length)
    entries.push(entry(names.length > coloured.length ? "other groups, or none" : "no group"));
  return entries;
}

function entriesOf(scene: Scene, isDensity: boolean, palette: Palette): Entry[] {
  const ticks = (stroke: string, height: number): string =>
    isDensity
      ? SHADES.map((opacity, i) =>
          tag("rect", { x: 3 + 4 * i, y: -height / 2, width: 4, height, fill: stroke, opacity }),
        ).join("")
      : tag("path", {
          d: [6, 10, 16].map((x) => `M${x} ${-height / 2}v${height}`).join(""),
          stroke,
          "stroke-width": 1.25,
        });
  const bar = barShape(2.5, 19.5, palette);
  const lifetime = lifetimeShape(0, 22, palette);
  const size = burstSize(scene);
  const entries: Entry[] = [[bar, 22, "active"]];
  if (size > 2 && scene.counts.some((count) => count > 1 && count < size)) {
    entries.push([minorBarShape(1, 13, palette), 14, `with under ${size} interactions`]);
  }
  if (scene.totals.instants > 0) {
    entries.push([(instantsRecede(scene) ? faintDotShape : dotShape)(5, palette), 10, "active for an instant"]);
  }
  entries.push(
    [bar + ticks(palette.own, OWN_HEIGHT), 22, `interactions it explains${isDensity ? ", by density" : ""}`],
    [lifetime + ticks(palette.other, OTHER_HEIGHT), 22, "explained by the other side"],
    [lifetime, 22, "lifetime"],
  );
  if (hasArcs(scene))
    entries.push([tag("path", { d: arc(1, -7, 7), fill: "none", stroke: palette.other }), 6, "who with whom"]);
  if (scene.totals.uncovered > 0) {
    entries.push([tag("path", { d: crossAt(4), stroke: palette.selected, "stroke-width": 1.5 }), 8, "not explained"]);
  }
  return entries;
}

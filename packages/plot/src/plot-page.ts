import type { GraphInput, Timeline } from "@tc/model";
import { PAGE_SCRIPT } from "#page-script";
import { describeLead, valueName } from "./describe.js";
import { drawConvergence } from "./draw/draw-convergence.js";
import { drawSummary } from "./draw/draw-summary.js";
import { tag, textTag } from "./markup.js";
import { checkOptions, type PageOptions, type PlottedResult, resultOf } from "./options.js";
import { packScene } from "./page/pack-scene.js";
import { rowsOf } from "./rows.js";
import { type Scene, sceneOf } from "./scene.js";
import { displayName } from "./text.js";
import { STYLE } from "./viewer/style.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
/** Unless told otherwise. They keep a page within a few megabytes. */
const MOST_ROWS = 2000;
const MOST_INTERVALS = 40_000;

/** One HTML file that needs no network: the ranked events, the timeline with zoom, hover and search, and the summary of the run. */
export function plotPage(input: GraphInput, plotted: Timeline | PlottedResult, options: PageOptions = {}): string {
  checkOptions(options);
  const { sort, maxRows, history = [] } = options;
  const title = displayName(options.title || "Activity timeline");
  const result = resultOf(plotted);
  const scene = sceneOf(input, result, options);
  const rows = maxRows === undefined ? withFewIntervals(scene, keptRows(scene, MOST_ROWS)) : keptRows(scene, maxRows);
  // No "<" may stand in a script element, where it could begin the end tag.
  const data = JSON.stringify({ scene: packScene(scene, rows), sort }).replaceAll("<", "\\u003c");
  const convergence = drawConvergence(history, scene.clock, valueName(result));

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
${textTag("title", {}, title)}
<style>${STYLE}</style>
</head>
<body>
<main class="tc-page">
${textTag("h1", {}, title)}
${textTag("p", { class: "tc-lead" }, describeLead(scene))}
<section id="timeline" class="tc-card" aria-label="Timeline"><noscript>The timeline needs JavaScript.</noscript></section>
<div class="tc-columns">
<section class="tc-card"><h2>Summary</h2>${drawSummary(scene, result)}</section>
${convergence && tag("section", { class: "tc-card" }, `<h2>While solving</h2>${convergence}<p class="tc-note">The optimum lies between the two lines.</p>`)}
</div>
</main>
<script id="scene" type="application/json">${data}</script>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
}

/** At a price, the partners of the listed events come before other vertices, so that choosing an event shows them. */
function keptRows(scene: Scene, limit: number): number[] {
  if (scene.intervalCost === 0) return rowsOf(scene, "span", limit);
  const { events } = scene;
  const listed = [...events.map(({ vertex }) => vertex), ...events.flatMap(({ partners }) => partners)];
  return [...new Set([...listed, ...rowsOf(scene, "events", limit)])].slice(0, limit);
}

/** The first rows, up to the one with which they have too many intervals. */
function withFewIntervals({ cover: { offsets } }: Scene, rows: number[]): number[] {
  let count = 0;
  for (const [i, v] of rows.entries()) {
    count += offsets[v + 1] - offsets[v];
    if (count > MOST_INTERVALS) return rows.slice(0, i + 1);
  }
  return rows;
}

import type { GraphInput, Timeline } from "@tc/model";
import { counted } from "@tc/model/internal";
import { deflate } from "pako";
import { PAGE_SCRIPT } from "#page-script";
import { describeLead, valueName } from "./describe.js";
import { pack } from "./dossier/codec.js";
import { type Dossier, dossierOf, LIMITS } from "./dossier/dossier.js";
import { drawConvergence } from "./draw/draw-convergence.js";
import { drawSummary } from "./draw/draw-summary.js";
import { tag, textTag } from "./markup.js";
import { type PageOptions, type PlottedResult, resultOf } from "./options.js";
import type { Telling } from "./telling.js";
import { displayName } from "./text.js";
import { STYLE } from "./viewer/style.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
/** A multiple of 3, so that the pieces of Base64 join. */
const PIECE = 3 << 12;

/** One HTML file that needs no network: the ranked events, the timeline with zoom, hover and search, and the summary of the run. */
export function plotPage(input: GraphInput, plotted: Timeline | PlottedResult, options: PageOptions = {}): string {
  return pageOf(input, plotted, options).html;
}

/** The page, which opens on the stories where it is given some, and how many records' texts it holds. */
export function pageOf(
  input: GraphInput,
  plotted: Timeline | PlottedResult,
  options: PageOptions,
  telling?: Telling,
): { html: string; texts: number } {
  const dossier = dossierOf(input, plotted, options, telling, LIMITS.file);
  const { scene, log } = dossier;
  const title = displayName(options.title || (telling ? "Stories" : "Activity timeline"));
  const result = resultOf(plotted);
  const convergence = drawConvergence(options.history ?? [], scene.clock, valueName(result));
  const texts = log.texts?.filter(Boolean).length ?? 0;
  const contents = `This file holds the log's names and times, and ${texts > 0 ? `the text of ${counted(texts, "record")}` : "no text of its records"}.`;

  const html = `<!doctype html>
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
${textTag("p", { class: "tc-lead" }, leadOf(dossier))}
<div id="viewer" class="tc-card"><noscript>This page needs JavaScript.</noscript></div>
<div class="tc-columns">
<section class="tc-card"><h2>The timeline in figures</h2>${drawSummary(scene, result)}</section>
${convergence && tag("section", { class: "tc-card" }, `<h2>While solving</h2>${convergence}<p class="tc-note">The optimum lies between the two lines.</p>`)}
</div>
${textTag("p", { class: "tc-note" }, `${contents} It needs no network, and sends nothing.`)}
</main>
<script id="dossier" type="application/octet-stream">${base64(deflate(pack(dossier)))}</script>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
  return { html, texts };
}

function leadOf({ scene, stories }: Dossier): string {
  if (stories === undefined) return describeLead(scene);
  const size = `${counted(scene.totals.interactions, "interaction")} among ${counted(scene.totals.vertices, "name")}`;
  return `What stood out in ${size}. In a story, a few of them were together far more active than usual.`;
}

function base64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) text += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE)));
  return text;
}

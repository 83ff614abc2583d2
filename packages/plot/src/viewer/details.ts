import { counted, formatCount } from "@tc/model/internal";
import { formatTick } from "../clock.js";
import { describeInterval } from "../describe.js";
import { describePartners, describeTie } from "../describe-event.js";
import type { Stretch } from "../draw/draw-links.js";
import type { Frame } from "../draw/frame.js";
import { formatSpan } from "../duration.js";
import { escapeText, tag, textTag } from "../markup.js";
import { BY_ITSELF, BY_NOBODY, intervalsOf, marksWithin, type Scene, weightOf } from "../scene.js";
import type { SceneEvent } from "../scene-events.js";
import { displayName } from "../text.js";

const MOST_INTERVALS = 4;
const MOST_LISTED = 60;
/** How near the pointer must be to a tick, in pixels. */
const REACH = 4;

/** A vertex's name, its intervals from about a tick on, and its share of the interactions, as HTML. */
export function vertexSummary(scene: Scene, v: number, tick = -Infinity): string {
  const intervals = intervalsOf(scene, v);
  const before = intervals.filter(([, end]) => end < tick).length;
  const first = Math.max(0, Math.min(before - 1, intervals.length - MOST_INTERVALS));
  const lines = intervals
    .slice(first, first + MOST_INTERVALS)
    .map(([start, end]) => describeInterval(scene.clock, start, end));
  if (intervals.length > MOST_INTERVALS)
    lines.push(`and in ${counted(intervals.length - MOST_INTERVALS, "more interval")}`);
  if (intervals.length === 0) lines.push("never active");
  let [all, own] = [0, 0];
  for (let p = scene.offsets[v]; p < scene.offsets[v + 1]; p++) {
    all += weightOf(scene, p);
    if (scene.states[p] === BY_ITSELF) own += weightOf(scene, p);
  }
  lines.push(`explains ${formatCount(own)} of its ${counted(all, "interaction")}`);
  return textTag("strong", {}, displayName(scene.names[v])) + lines.map((line) => textTag("div", {}, line)).join("");
}

/** An event's figures and partners, as HTML. */
export function eventSummary(scene: Scene, event: SceneEvent): string {
  const { clock } = scene;
  const { id, start, end, interactions, alone, saving, words } = event;
  const others =
    saving === 0 ? "cost the same" : `cost ${formatSpan(clock, Math.abs(saving))} ${saving > 0 ? "more" : "less"}`;
  const lines = [
    describeInterval(clock, start, end),
    `${counted(interactions, "interaction")}, with ${describePartners(words, Infinity)}${describeTie(words)}`,
    `It alone explains ${formatCount(alone)} of them; for its partners to do so would ${others}.`,
  ];
  const [first, last] = event.vertex < 0 ? [0, 0] : marksWithin(scene, event.vertex, start, end);
  if (last - first < interactions) lines.push("To stay small, this page does not mark all of them with a partner.");
  return textTag("strong", {}, `Event ${id}: ${words.who}`) + lines.map((line) => textTag("div", {}, line)).join("");
}

/** The interactions in view that a vertex explains in a stretch, as HTML. A partner is a button with `data-vertex`. */
export function explainedList(scene: Scene, stretch: Stretch, { from, to }: Frame): string {
  const [first, end] = marksWithin(scene, stretch.vertex, Math.max(from, stretch.start), Math.min(to, stretch.end));
  const items: string[] = [];
  let unlisted = 0;
  for (let p = first; p < end; p++) {
    if (scene.states[p] !== BY_ITSELF) continue;
    if (items.length === MOST_LISTED) {
      unlisted += weightOf(scene, p);
      continue;
    }
    const partner = scene.neighbors[p];
    const what =
      partner < 0
        ? escapeText(describeMark(scene, p))
        : `with ${textTag("button", { type: "button", "data-vertex": partner }, displayName(scene.names[partner]))}`;
    items.push(tag("li", {}, `at ${escapeText(formatTick(scene.clock, scene.times[p]))} ${what}`));
  }
  if (unlisted > 0) items.push(textTag("li", {}, `and ${formatCount(unlisted)} more: zoom in to list them`));
  return items.length === 0 ? "" : tag("ul", { "aria-label": "Interactions in view that it explains" }, items.join(""));
}

/** The interaction of a vertex that is drawn nearest to a tick, as HTML; empty where none is near. */
export function markNear(scene: Scene, v: number, tick: number, { from, to, left, right }: Frame): string {
  const { times, states, clock } = scene;
  const ticksPerPixel = (to - from) / (right - left);
  const [first, end] = marksWithin(
    scene,
    v,
    Math.max(from, tick - REACH * ticksPerPixel),
    Math.min(to, tick + REACH * ticksPerPixel),
  );
  if (first >= end) return "";
  let [nearest, count] = [first, 0];
  for (let p = first; p < end; p++) {
    count += weightOf(scene, p);
    if (Math.abs(times[p] - tick) < Math.abs(times[nearest] - tick)) nearest = p;
  }
  const who =
    states[nearest] === BY_ITSELF
      ? displayName(scene.names[v])
      : states[nearest] === BY_NOBODY
        ? "nobody"
        : "the other side";
  const others = count - weightOf(scene, nearest);
  const line = `at ${formatTick(clock, times[nearest])} ${describeMark(scene, nearest)}, explained by ${who}`;
  return `<hr>${escapeText(line)}${others > 0 ? `; ${formatCount(others)} more nearby` : ""}`;
}

function describeMark(scene: Scene, p: number): string {
  if (weightOf(scene, p) > 1) return `and soon after: ${counted(weightOf(scene, p), "interaction")}`;
  return `with ${scene.neighbors[p] < 0 ? "a hidden vertex" : displayName(scene.names[scene.neighbors[p]])}`;
}

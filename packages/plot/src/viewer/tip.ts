import { formatCount } from "@tc/model/internal";
import { formatTick } from "../clock.js";
import { describeInterval } from "../describe.js";
import type { Frame } from "../draw/frame.js";
import { BY_ITSELF, BY_NOBODY, intervalsOf, marksWithin, type Scene } from "../scene.js";
import { displayName } from "../text.js";

/** How near the pointer must be to a mark, in pixels. */
const REACH = 4;

/** What lies at a place in a vertex's row: its name, its interval there, and its nearest interaction. */
export function tipAt(scene: Scene, v: number, x: number, { from, to, left, right }: Frame): string[] {
  const { times, states, clock, names, neighbors } = scene;
  const tickAt = (at: number): number => from + ((at - left) / (right - left)) * (to - from);
  const [low, tick, high] = [Math.max(from, tickAt(x - REACH)), tickAt(x), Math.min(to, tickAt(x + REACH))];
  const interval = low > high ? undefined : intervalsOf(scene, v).find(([start, end]) => start <= high && end >= low);
  const lines = [displayName(names[v]), ...(interval ? [describeInterval(clock, ...interval)] : [])];
  const [first, end] = marksWithin(scene, v, low, high);
  if (first >= end) return lines;
  let p = first;
  while (p + 1 < end && Math.abs(times[p + 1] - tick) <= Math.abs(times[p] - tick)) p++;
  const who = states[p] === BY_ITSELF ? lines[0] : states[p] === BY_NOBODY ? "nobody" : "the other side";
  const others = end - first > 1 ? `; ${formatCount(end - first - 1)} more nearby` : "";
  return [
    ...lines,
    `at ${formatTick(clock, times[p])} with ${displayName(names[neighbors[p]])}, explained by ${who}${others}`,
  ];
}

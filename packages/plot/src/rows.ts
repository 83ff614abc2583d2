import type { RowOrder } from "./options.js";
import { type Scene, spanOf } from "./scene.js";

/** The vertices to draw, from the top. A `limit` keeps those that `isByEvents` says. */
export function rowsOf(scene: Scene, order: RowOrder, limit = Infinity): number[] {
  const { keys, degrees, groups } = scene;
  const spans = Float64Array.from(keys, (_, v) => spanOf(scene, v));
  const weights = Int32Array.from(keys, (_, v) => busiestOf(scene, v));
  const bySpan = (u: number, v: number): number => spans[v] - spans[u] || degrees[v] - degrees[u];
  const byEvents = (u: number, v: number): number => weights[v] - weights[u] || bySpan(u, v);

  const ranked = keys.map((_, v) => v).sort(isByEvents(scene, order) ? byEvents : bySpan);
  const rows = ranked.slice(0, limit);
  if (order === "span" || order === "events") return rows.sort(order === "span" ? bySpan : byEvents);
  const starts = new Map(rows.map((v) => [v, mainStart(scene, v, weights[v])]));
  // Bars tell the story, so rows that have only instants, or nothing, come after them.
  return rows.sort(
    (u, v) =>
      (order === "group" && groups !== undefined ? groups.numbers[u] - groups.numbers[v] : 0) ||
      Math.sign(spans[v]) - Math.sign(spans[u]) ||
      Number(starts.get(u)) - Number(starts.get(v)),
  );
}

/** Whether the rows that matter are those with the busiest events, or the longest-active ones. */
export function isByEvents({ intervalCost }: Scene, order: RowOrder): boolean {
  return order === "events" || (intervalCost > 0 && order !== "span");
}

/** The most interactions that one of a vertex's intervals holds. */
function busiestOf({ cover, counts }: Scene, v: number): number {
  let most = 0;
  for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) most = Math.max(most, counts[i]);
  return most;
}

/** The start of the first interval with half as many, so that a stray instant does not place the row. */
function mainStart({ cover, counts }: Scene, v: number, most: number): number {
  for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) if (2 * counts[i] >= most) return cover.starts[i];
  return Number.MAX_VALUE;
}

import type { RecordedGraph } from "@tc/model";
import { firstAbove, firstAtLeast } from "@tc/model/algorithm";
import type { RecordIndex } from "./record-index.js";
import type { Tally } from "./tally.js";
import type { Settings } from "./tuning.js";
import type { Usual } from "./usual.js";
import type { Evidence } from "./weigh.js";

/** What every step works from. */
export interface Scope extends RecordedGraph, Evidence {
  readonly settings: Settings;
  /** The price of an interval in ticks, which is the log's time scale. */
  readonly price: number;
  readonly usual: Usual;
  readonly index: RecordIndex;
  /** By position: the id of the event in which its own vertex is active then, or 0. */
  readonly eventIds: Int32Array;
  /** By vertex, for any step to clear and use. */
  readonly scratch: Tally;
  /** The surprise that chance alone hardly reaches in a log of this size. */
  readonly threshold: number;
}

/** In ticks, both included. */
export interface Period {
  readonly start: number;
  readonly end: number;
}

/** The positions of a vertex in a period: from the first up to, but without, the second. */
export function positionsIn(
  { graph: { offsets, times } }: Pick<Scope, "graph">,
  v: number,
  { start, end }: Period,
): [number, number] {
  const from = firstAtLeast(times, offsets[v], offsets[v + 1], start);
  return [from, firstAbove(times, from, offsets[v + 1], end)];
}

export function evidenceIn({ graph: { offsets, times }, amounts }: Scope, v: number, { start, end }: Period): number {
  const to = offsets[v + 1];
  let sum = 0;
  for (let p = firstAtLeast(times, offsets[v], to, start); p < to && times[p] <= end; p++) sum += amounts[p];
  return sum;
}

/** Whether the middle of a period lies in another. */
export function holds(outer: Period, { start, end }: Period): boolean {
  return (start + end) / 2 >= outer.start && (start + end) / 2 <= outer.end;
}

/** From the first interaction of some vertices in a period to their last. */
export function occupied(vertices: readonly number[], period: Period, scope: Scope): Period {
  let [start, end] = [Infinity, -Infinity];
  for (const v of vertices) {
    const [from, to] = positionsIn(scope, v, period);
    if (from < to) [start, end] = [Math.min(start, scope.graph.times[from]), Math.max(end, scope.graph.times[to - 1])];
  }
  return { start, end };
}

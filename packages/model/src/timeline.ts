import type { AbstractGraph } from "graphology-types";
import { addDecimals, compareDecimals, type Decimal, subtractDecimals, toNumber, ZERO } from "./decimal.js";
import { InputError } from "./errors.js";
import { requireTime } from "./lookup.js";
import { quote } from "./text.js";
import type { Time } from "./time.js";
import { nodeKey } from "./union-graph.js";

/** A closed interval. Its span is `end − start`, so an instant is free. */
export type Interval = readonly [start: Time, end: Time];

/** The intervals in which each vertex is active. A vertex that is absent has none. */
export type Timeline = ReadonlyMap<string, readonly Interval[]>;

/** The total length of a timeline's intervals; in seconds for dates. */
export function timelineSpan(timeline: Timeline): number {
  let span = ZERO;
  for (const intervals of timeline.values()) {
    for (const [start, end] of intervals) span = addDecimals(span, lengthOf(start, end));
  }
  return toNumber(span);
}

/** Whether two timelines give the same intervals to every vertex that both list. */
export function timelinesAgree(a: Timeline, b: Timeline): boolean {
  return disagreement(a, b) === undefined;
}

/** The timeline that agrees with both, which must agree with each other. */
export function unionOfTimelines(a: Timeline, b: Timeline): Timeline {
  const vertex = disagreement(a, b);
  if (vertex !== undefined) throw new InputError(`The timelines give different intervals to ${quote(vertex)}.`);
  return new Map([...a, ...b]);
}

/** Stores each node's intervals in an attribute, `"intervals"` by default. Nodes that the timeline omits get none. */
export function assignTimeline(graph: AbstractGraph, timeline: Timeline, options: { attribute?: string } = {}): void {
  const { attribute = "intervals" } = options;
  const byNode = new Map<string, readonly Interval[]>();
  const nodes = new Set(graph.nodes());
  for (const [vertex, intervals] of timeline) {
    const node = nodes.has(vertex) ? vertex : nodeKey(vertex);
    if (!nodes.has(node)) throw new InputError(`The timeline lists ${quote(vertex)}, which is no node of the graph.`);
    byNode.set(node, intervals);
  }
  for (const node of nodes) {
    const copies = (byNode.get(node) ?? []).map(([start, end]) => [start, end]);
    graph.setNodeAttribute(node, attribute, copies);
  }
}

function lengthOf(start: Time, end: Time): Decimal {
  return subtractDecimals(requireTime(end), requireTime(start));
}

function disagreement(a: Timeline, b: Timeline): string | undefined {
  const isSame = (x: Time, y: Time): boolean => compareDecimals(requireTime(x), requireTime(y)) === 0;
  for (const [vertex, ours] of a) {
    const theirs = b.get(vertex) ?? ours;
    if (ours.length !== theirs.length) return vertex;
    if (!ours.every(([start, end], i) => isSame(start, theirs[i][0]) && isSame(end, theirs[i][1]))) return vertex;
  }
  return undefined;
}

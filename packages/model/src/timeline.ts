import type { AbstractGraph } from "graphology-types";
import { addDecimals, compareDecimals, type Decimal, subtractDecimals, toNumber, ZERO } from "./decimal.js";
import { InputError, OptionError } from "./errors.js";
import { requireTime } from "./lookup.js";
import { nodeKey } from "./node-key.js";
import { quote } from "./text.js";
import type { Time } from "./time.js";

/** A closed interval. Its span is `end − start`, so an instant is free. */
export type Interval = readonly [start: Time, end: Time];

/** The intervals in which each vertex is active. A vertex that is absent has none. */
export type Timeline = ReadonlyMap<string, readonly Interval[]>;

/** The total length of a timeline's intervals; in seconds for dates. */
export function timelineSpan(timeline: Timeline): number {
  let span = ZERO;
  for (const intervals of requireTimeline(timeline).values()) {
    for (const [start, end] of intervals) span = addDecimals(span, lengthOf(start, end));
  }
  return toNumber(span);
}

/** Whether two timelines give the same intervals to every vertex that both list. */
export function timelinesAgree(a: Timeline, b: Timeline): boolean {
  return disagreement(requireTimeline(a), requireTimeline(b)) === undefined;
}

/** The timeline that agrees with both, which must agree with each other. */
export function unionOfTimelines(a: Timeline, b: Timeline): Timeline {
  const [first, second] = [a, b].map(requireTimeline);
  const vertex = disagreement(first, second);
  if (vertex !== undefined) throw new InputError(`The timelines give different intervals to ${quote(vertex)}.`);
  return new Map([...first, ...second]);
}

/** Stores each node's intervals in an attribute, `"intervals"` by default. Nodes that the timeline omits get none. */
export function assignTimeline(graph: AbstractGraph, timeline: Timeline, options: { attribute?: string } = {}): void {
  if (typeof graph?.nodes !== "function" || typeof graph.setNodeAttribute !== "function") {
    throw new InputError(`assignTimeline needs a graphology graph, not ${describeValue(graph)}.`);
  }
  const { attribute = "intervals" } = requireOptions(options);
  if (typeof attribute !== "string") throw new OptionError(`attribute must be text, not ${describeValue(attribute)}.`);
  const byNode = new Map<string, readonly Interval[]>();
  const nodes = new Set(graph.nodes());
  for (const [vertex, intervals] of requireTimeline(timeline)) {
    const node = nodes.has(vertex) ? vertex : nodeKey(String(vertex));
    if (!nodes.has(node)) throw new InputError(`The timeline lists ${quote(vertex)}, which is no node of the graph.`);
    byNode.set(node, intervals);
  }
  for (const node of nodes) {
    const copies = (byNode.get(node) ?? []).map(([start, end]) => [start, end]);
    graph.setNodeAttribute(node, attribute, copies);
  }
}

/** Checks the shape of a timeline, but not its times. Any list of a Map's entries will do. */
export function requireTimeline(timeline: Timeline): Timeline {
  const refusal = (found: string): InputError =>
    new InputError(`A timeline must be a Map from each vertex to a list of [start, end], but ${found}.`);
  if (typeof timeline !== "object" || typeof timeline?.[Symbol.iterator] !== "function") {
    throw refusal(`this is ${describeValue(timeline)}`);
  }
  const entries = timeline instanceof Map ? timeline : [...timeline];
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw refusal(`this one lists ${describeValue(entry)}`);
    const [vertex, intervals] = entry;
    if (!Array.isArray(intervals)) throw refusal(`${describeValue(vertex)} has ${describeValue(intervals)}`);
    for (const interval of intervals) {
      if (!Array.isArray(interval))
        throw refusal(`the list of ${describeValue(vertex)} holds ${describeValue(interval)}`);
    }
  }
  return entries instanceof Map ? entries : new Map(entries);
}

export function requireOptions<Options extends object>(options: Options): Options {
  if (typeof options === "object" && options !== null) return options;
  throw new OptionError(`The options must be an object, not ${describeValue(options)}.`);
}

/** A value of any type, for a message. It never calls into the value, whose `toString` may be anything. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : quote(value);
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

// Node finds only the default export of graphology 0.25.
import graphology, { type UndirectedGraph } from "graphology";
import { firstAbove, firstAtLeast } from "./binary-search.js";
import { type GraphInput, type GraphOptions, temporalGraph } from "./compile.js";
import { ticksWithin } from "./lookup.js";
import { nodeKey } from "./node-key.js";
import type { TemporalGraph } from "./temporal-graph.js";
import type { Time } from "./time.js";
import type { Interval } from "./timeline.js";

/** A static graph whose nodes carry their vertex's `name`, and whose edges carry their sorted `times`. */
export type UnionGraph = UndirectedGraph<{ name: string }, { times: Time[] }>;

/** One edge for each pair that ever interacts, labelled with its times (Dondi and Popa, Definition 2). */
export function unionGraph(input: GraphInput, options?: GraphOptions): UnionGraph {
  return unionWithin(temporalGraph(input, options), -Infinity, Infinity);
}

/** The graph at one time, or during a closed interval: all vertices, and the paper's E_t or E_I. */
export function snapshot(input: GraphInput, when: Time | Interval, options?: GraphOptions): UnionGraph {
  const graph = temporalGraph(input, options);
  const [start, end] = Array.isArray(when) ? when : [when, when];
  return unionWithin(graph, ...ticksWithin(graph, start, end));
}

function unionWithin(graph: TemporalGraph, firstTick: number, lastTick: number): UnionGraph {
  const { keys, offsets, neighbors, times, scale } = graph;
  const union: UnionGraph = new graphology.UndirectedGraph();
  const nodes = keys.map((name) => union.addNode(nodeKey(name), { name }));
  for (let v = 0; v < graph.order; v++) {
    const labels = new Map<number, Time[]>();
    const end = firstAbove(times, offsets[v], offsets[v + 1], lastTick);
    for (let p = firstAtLeast(times, offsets[v], end, firstTick); p < end; p++) {
      if (neighbors[p] < v) continue;
      if (!labels.has(neighbors[p])) labels.set(neighbors[p], []);
      labels.get(neighbors[p])?.push(scale.time(times[p]));
    }
    for (const [neighbor, label] of labels) union.addEdge(nodes[v], nodes[neighbor], { times: label });
  }
  return union;
}

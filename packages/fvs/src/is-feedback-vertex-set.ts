import type { AbstractGraph } from "graphology-types";
import { adjacencyOf } from "./adjacency.js";
import { Forest } from "./forest.js";

/** Whether removing these nodes leaves the graph without a cycle. */
export function isFeedbackVertexSet(graph: AbstractGraph, nodes: Iterable<string>): boolean {
  const adjacency = adjacencyOf(graph);
  const removed = new Set(Array.from(nodes, String));
  for (const node of removed) {
    if (!graph.hasNode(node)) throw new RangeError(`The graph has no node ${JSON.stringify(node)}.`);
  }
  const forest = new Forest(adjacency);
  return adjacency.keys.every((node, v) => removed.has(node) || forest.offer(v));
}

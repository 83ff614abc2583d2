import type { AbstractGraph, Attributes } from "graphology-types";
import { adjacencyOf } from "./adjacency.js";
import { breakCycles } from "./break-cycles.js";
import { Forest } from "./forest.js";

export interface FeedbackVertexSetOptions {
  /**
   * The node attribute that holds the weight, or a function, or null for equal weights.
   * By default it is `"weight"`, and a node without one weighs 1.
   */
  getNodeWeight?: string | ((node: string, attributes: Attributes) => number) | null;
}

/**
 * Nodes whose removal leaves no cycle, of at most twice the least weight, and none of them spare
 * (Becker and Geiger, Artificial Intelligence 83, 1996). Direction is ignored; parallel edges and self-loops are cycles.
 */
export function feedbackVertexSet(graph: AbstractGraph, options: FeedbackVertexSetOptions = {}): string[] {
  const adjacency = adjacencyOf(graph);
  const { keys } = adjacency;
  const picks = breakCycles(adjacency, weightsOf(graph, options));

  const isPicked = new Uint8Array(keys.length);
  for (const v of picks) isPicked[v] = 1;
  const forest = new Forest(adjacency);
  for (let v = 0; v < keys.length; v++) if (isPicked[v] === 0) forest.offer(v);
  // The minimality pass. The factor 2 needs it to go from the last pick to the first.
  for (const v of picks.reverse()) if (forest.offer(v)) isPicked[v] = 0;
  return keys.filter((_, v) => isPicked[v] === 1);
}

function weightsOf(graph: AbstractGraph, { getNodeWeight }: FeedbackVertexSetOptions): Float64Array {
  const weights = new Float64Array(graph.order).fill(1);
  if (getNodeWeight === null) return weights;
  const weightOf = (node: string, attributes: Attributes): unknown => {
    if (getNodeWeight === undefined) return attributes.weight ?? 1;
    return typeof getNodeWeight === "function" ? getNodeWeight(node, attributes) : attributes[getNodeWeight];
  };
  let v = 0;
  graph.forEachNode((node, attributes) => {
    const weight = weightOf(node, attributes);
    if (typeof weight !== "number" || !Number.isFinite(weight) || weight < 0) {
      const found = typeof weight === "string" ? JSON.stringify(weight) : String(weight);
      throw new RangeError(
        `Node ${JSON.stringify(node)} has the weight ${found}. Give it a finite number, 0 or more, or set getNodeWeight.`,
      );
    }
    weights[v++] = weight;
  });
  return weights;
}

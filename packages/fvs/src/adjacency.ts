import type { AbstractGraph } from "graphology-types";

/** A graph's edges between numbered nodes, without direction. */
export interface Adjacency {
  readonly keys: readonly string[];
  /** Node `v` has the neighbours from `offsets[v]` up to, but without, `offsets[v + 1]`: one for each end of an edge. */
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

export function adjacencyOf(graph: AbstractGraph): Adjacency {
  if (typeof graph?.forEachEdge !== "function")
    throw new TypeError(`Expected a graphology graph, not ${typeof graph}.`);
  const keys = graph.nodes();
  const numbers = new Map<string, number>();
  for (let v = 0; v < keys.length; v++) numbers.set(keys[v], v);

  const ends = new Int32Array(2 * graph.size);
  let length = 0;
  graph.forEachEdge((_edge, _attributes, source, target) => {
    ends[length++] = numbers.get(source) as number;
    ends[length++] = numbers.get(target) as number;
  });

  const offsets = new Int32Array(keys.length + 1);
  for (let i = 0; i < length; i++) offsets[ends[i] + 1]++;
  for (let v = 0; v < keys.length; v++) offsets[v + 1] += offsets[v];
  const neighbors = new Int32Array(length);
  const next = offsets.slice();
  for (let i = 0; i < length; i++) neighbors[next[ends[i]]++] = ends[i ^ 1];
  return { keys, offsets, neighbors };
}

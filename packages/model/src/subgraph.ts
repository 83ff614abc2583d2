import { sharedFloat64, sharedInt32 } from "./arrays.js";
import type { GraphIndex } from "./graph-index.js";
import { TemporalGraph } from "./temporal-graph.js";

export interface Subindex {
  readonly index: GraphIndex;
  /** The parent's number for each vertex. */
  readonly vertices: Int32Array;
}

/** The interactions whose positions are marked in `keep`, both twins alike, on the vertices that still have one. */
export function subindex(parent: GraphIndex, keep: Uint8Array): Subindex {
  const numbers = new Int32Array(parent.order);
  const kept: number[] = [];
  const ends = [0];
  let length = 0;
  for (let v = 0; v < parent.order; v++) {
    for (let p = parent.offsets[v]; p < parent.offsets[v + 1]; p++) length += keep[p];
    if (length === ends[kept.length]) continue;
    numbers[v] = kept.push(v) - 1;
    ends.push(length);
  }
  const vertices = Int32Array.from(kept);
  if (length === keep.length && kept.length === parent.order) return { index: parent, vertices };

  const offsets = Int32Array.from(ends);
  const [neighbors, times, twins] = [sharedInt32(length), sharedFloat64(length), sharedInt32(length)];
  const movedTo = new Int32Array(keep.length);
  let size = 0;
  for (let p = 0, at = 0; p < keep.length; p++) {
    if (keep[p] === 0) continue;
    neighbors[at] = numbers[parent.neighbors[p]];
    times[at] = parent.times[p];
    movedTo[p] = at++;
    if (parent.twins[p] > p) continue;
    twins[movedTo[p]] = movedTo[parent.twins[p]];
    twins[twins[movedTo[p]]] = movedTo[p];
    size++;
  }
  return { index: { order: kept.length, size, offsets, neighbors, times, twins }, vertices };
}

/** Gives part of a graph its names and its time scale back. */
export function subgraph(parent: TemporalGraph, { index, vertices }: Subindex): TemporalGraph {
  if (index === parent) return parent;
  return new TemporalGraph({ keys: Array.from(vertices, (v) => parent.keys[v]), scale: parent.scale, index });
}

/** The interactions that pass a test, on the same ticks. The vertices that still have one are numbered afresh. */
export function filterInteractions(
  graph: TemporalGraph,
  isKept: (u: number, v: number, tick: number) => boolean,
): TemporalGraph {
  const { neighbors, times, twins } = graph;
  const keep = new Uint8Array(twins.length);
  for (let p = 0; p < keep.length; p++) {
    keep[p] = twins[p] < p ? keep[twins[p]] : Number(isKept(neighbors[twins[p]], neighbors[p], times[p]));
  }
  return subgraph(graph, subindex(graph, keep));
}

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
  const kept: number[] = [];
  const ends = [0];
  let length = 0;
  for (let v = 0; v < parent.order; v++) {
    for (let p = parent.offsets[v]; p < parent.offsets[v + 1]; p++) length += keep[p];
    if (length === ends[kept.length]) continue;
    kept.push(v);
    ends.push(length);
  }
  const vertices = Int32Array.from(kept);
  if (length === keep.length && kept.length === parent.order) return { index: parent, vertices };
  const positions = new Int32Array(length);
  for (let p = 0, at = 0; at < length; at += keep[p++]) positions[at] = p;
  return { index: indexOfPositions(parent, positions, Int32Array.from(ends)), vertices };
}

/**
 * A copy of some positions, which `offsets` groups into vertices. Each comes with its twin, unless it becomes a
 * self-loop. A caller that copies many small parts passes the same `places`, room for a number at each position.
 */
export function indexOfPositions(
  parent: GraphIndex,
  positions: Int32Array,
  offsets: Int32Array,
  { places = new Int32Array(parent.times.length), becomesLoop = (_: number): boolean => false } = {},
): GraphIndex {
  const { length } = positions;
  const [neighbors, times, twins] = [sharedInt32(length), sharedFloat64(length), sharedInt32(length)];
  for (let at = 0; at < length; at++) places[positions[at]] = at;
  let size = 0;
  for (let v = 0; v + 1 < offsets.length; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      times[at] = parent.times[positions[at]];
      twins[at] = becomesLoop(positions[at]) ? at : places[parent.twins[positions[at]]];
      neighbors[twins[at]] = v;
      if (twins[at] >= at) size++;
    }
  }
  return { order: offsets.length - 1, size, offsets, neighbors, times, twins };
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

import { firstAbove, firstAtLeast } from "./binary-search.js";
import type { GraphIndex } from "./graph-index.js";

/**
 * A timeline in ticks, over numbered vertices. Vertex `v` has the intervals from `offsets[v]` up to, but without,
 * `offsets[v + 1]`, sorted and disjoint. Algorithms pass these around; `solution` turns one into a result.
 */
export interface Cover {
  readonly offsets: Int32Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** Collects intervals in any order, and joins those of one vertex that overlap. */
export class CoverBuilder {
  private readonly vertices: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(private readonly order: number) {}

  /** Adds an interval, unless its ends cross. */
  add(vertex: number, start: number, end: number): this {
    if (start <= end) {
      this.vertices.push(vertex);
      this.starts.push(start);
      this.ends.push(end);
    }
    return this;
  }

  /** Adds the cover of a part, whose vertex `v` is `vertices[v]` here; a negative number leaves it out. */
  addCover({ offsets, starts, ends }: Cover, vertices?: ArrayLike<number>): this {
    for (let v = 0; v + 1 < offsets.length; v++) {
      const vertex = vertices === undefined ? v : vertices[v];
      for (let i = offsets[v]; vertex >= 0 && i < offsets[v + 1]; i++) this.add(vertex, starts[i], ends[i]);
    }
    return this;
  }

  build(): Cover {
    const { vertices, order } = this;
    const sorted = vertices.map((_, i) => i);
    sorted.sort((a, b) => vertices[a] - vertices[b] || this.starts[a] - this.starts[b]);
    const offsets = new Int32Array(order + 1);
    const starts = new Float64Array(sorted.length);
    const ends = new Float64Array(sorted.length);
    let count = 0;
    for (const i of sorted) {
      if (offsets[vertices[i] + 1] > 0 && this.starts[i] <= ends[count - 1]) {
        ends[count - 1] = Math.max(ends[count - 1], this.ends[i]);
      } else {
        offsets[vertices[i] + 1]++;
        starts[count] = this.starts[i];
        ends[count++] = this.ends[i];
      }
    }
    for (let v = 0; v < order; v++) offsets[v + 1] += offsets[v];
    return { offsets, starts: starts.slice(0, count), ends: ends.slice(0, count) };
  }
}

/** The cover with one interval for each vertex, and none where `starts[v] > ends[v]`. */
export function singleIntervalCover(starts: Float64Array, ends: Float64Array): Cover {
  const builder = new CoverBuilder(starts.length);
  for (let v = 0; v < starts.length; v++) builder.add(v, starts[v], ends[v]);
  return builder.build();
}

/** The cover's intervals for some vertices, renumbered in that order; a negative number gets none. */
export function restrictCover({ offsets, starts, ends }: Cover, vertices: ArrayLike<number>): Cover {
  const builder = new CoverBuilder(vertices.length);
  for (let v = 0; v < vertices.length; v++) {
    if (vertices[v] < 0) continue;
    for (let i = offsets[vertices[v]]; i < offsets[vertices[v] + 1]; i++) builder.add(v, starts[i], ends[i]);
  }
  return builder.build();
}

/** The total span in ticks; rounded above 2^53, where only `exactCoverSpan` may back a proof. */
export function coverSpan({ starts, ends }: Cover): number {
  let span = 0;
  for (let i = 0; i < starts.length; i++) span += ends[i] - starts[i];
  return span;
}

export function exactCoverSpan({ starts, ends }: Cover): bigint {
  let span = 0n;
  for (let i = 0; i < starts.length; i++) span += BigInt(ends[i] - starts[i]);
  return span;
}

/** The span of the longest interval, in ticks. */
export function coverMaxSpan({ starts, ends }: Cover): number {
  let longest = 0;
  for (let i = 0; i < starts.length; i++) longest = Math.max(longest, ends[i] - starts[i]);
  return longest;
}

/** For each position of the index, 1 if its own vertex is active then. */
export function activePositions({ order, offsets, times }: GraphIndex, cover: Cover): Uint8Array {
  const active = new Uint8Array(times.length);
  for (let v = 0; v < order; v++) {
    for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
      const first = firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[i]);
      active.fill(1, first, firstAbove(times, first, offsets[v + 1], cover.ends[i]));
    }
  }
  return active;
}

/** One position of each interaction that has no active endpoint. */
export function uncoveredPositions(index: GraphIndex, cover: Cover): number[] {
  const { twins } = index;
  const active = activePositions(index, cover);
  const uncovered: number[] = [];
  for (let p = 0; p < twins.length; p++) {
    if (active[p] === 0 && twins[p] >= p && active[twins[p]] === 0) uncovered.push(p);
  }
  return uncovered;
}

import { grown, nextCapacity } from "./arrays.js";
import { firstAbove, firstAtLeast } from "./binary-search.js";
import type { GraphIndex } from "./graph-index.js";

/**
 * A timeline in ticks, over numbered vertices. Vertex `v` has the intervals from `offsets[v]` up to, but without,
 * `offsets[v + 1]`, sorted and disjoint. Algorithms pass these around; `Run.finish` turns one into a result.
 */
export interface Cover {
  readonly offsets: Int32Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** Collects intervals in any order, and joins those of one vertex that overlap. */
export class CoverBuilder {
  private count = 0;
  private vertices = new Int32Array(8);
  private starts = new Float64Array(8);
  private ends = new Float64Array(8);

  constructor(private readonly order: number) {}

  /** Adds an interval, unless its ends cross. */
  add(vertex: number, start: number, end: number): this {
    if (!(start <= end)) return this;
    if (this.count === this.vertices.length) {
      const capacity = nextCapacity(this.count);
      this.vertices = grown(this.vertices, capacity);
      this.starts = grown(this.starts, capacity);
      this.ends = grown(this.ends, capacity);
    }
    this.vertices[this.count] = vertex;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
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
    const sorted = this.sorted();
    const offsets = new Int32Array(this.order + 1);
    const starts = new Float64Array(sorted.length);
    const ends = new Float64Array(sorted.length);
    let count = 0;
    for (let at = 0; at < sorted.length; at++) {
      const i = sorted[at];
      if (offsets[this.vertices[i] + 1] > 0 && this.starts[i] <= ends[count - 1]) {
        ends[count - 1] = Math.max(ends[count - 1], this.ends[i]);
      } else {
        offsets[this.vertices[i] + 1]++;
        starts[count] = this.starts[i];
        ends[count++] = this.ends[i];
      }
    }
    for (let v = 0; v < this.order; v++) offsets[v + 1] += offsets[v];
    if (count === sorted.length) return { offsets, starts, ends };
    return { offsets, starts: starts.slice(0, count), ends: ends.slice(0, count) };
  }

  /** The intervals' numbers, by vertex and then by start. Most come in order, so few need a comparison sort. */
  private sorted(): Int32Array {
    const { order, count, vertices, starts } = this;
    const next = new Int32Array(order + 1);
    for (let i = 0; i < count; i++) next[vertices[i] + 1]++;
    for (let v = 0; v < order; v++) next[v + 1] += next[v];
    const sorted = new Int32Array(count);
    for (let i = 0; i < count; i++) sorted[next[vertices[i]]++] = i;
    for (let v = 0, from = 0; v < order; from = next[v++]) {
      let at = from + 1;
      while (at < next[v] && starts[sorted[at - 1]] <= starts[sorted[at]]) at++;
      if (at < next[v]) sorted.subarray(from, next[v]).sort((a, b) => starts[a] - starts[b]);
    }
    return sorted;
  }
}

/** Makes some vertices active from the graph's first time to its last: the paper's [1, T]. */
export function alwaysActive({ order, times }: GraphIndex, vertices: Iterable<number>): Cover {
  let [first, last] = [Infinity, -Infinity];
  for (let p = 0; p < times.length; p++) {
    first = Math.min(first, times[p]);
    last = Math.max(last, times[p]);
  }
  const builder = new CoverBuilder(order);
  for (const v of vertices) builder.add(v, first, last);
  return builder.build();
}

/** Every vertex from its first interaction to its last: a cover that takes no pass over the interactions. */
export function activeThroughout({ order, offsets, times }: GraphIndex): Cover {
  const cover = new CoverBuilder(order);
  for (let v = 0; v < order; v++)
    if (offsets[v] < offsets[v + 1]) cover.add(v, times[offsets[v]], times[offsets[v + 1] - 1]);
  return cover.build();
}

/** The cover's intervals for some vertices, renumbered in that order; a negative number gets none. */
export function restrictCover({ offsets, starts, ends }: Cover, vertices: ArrayLike<number>): Cover {
  const own = new Int32Array(vertices.length + 1);
  for (let v = 0; v < vertices.length; v++) {
    own[v + 1] = own[v] + (vertices[v] < 0 ? 0 : offsets[vertices[v] + 1] - offsets[vertices[v]]);
  }
  const part = {
    offsets: own,
    starts: new Float64Array(own[vertices.length]),
    ends: new Float64Array(own[vertices.length]),
  };
  for (let v = 0; v < vertices.length; v++) {
    for (let at = own[v], i = offsets[vertices[v]]; at < own[v + 1]; at++, i++) {
      part.starts[at] = starts[i];
      part.ends[at] = ends[i];
    }
  }
  return part;
}

/** The total span in ticks; rounded above 2^53, where only `exactCoverSpan` may back a proof. */
export function coverSpan({ starts, ends }: Cover): number {
  let span = 0;
  for (let i = 0; i < starts.length; i++) span += ends[i] - starts[i];
  return span;
}

export function exactCoverSpan({ starts, ends }: Cover): bigint {
  let [span, part] = [0n, 0];
  for (let i = 0; i < starts.length; i++) {
    if (part + (ends[i] - starts[i]) > Number.MAX_SAFE_INTEGER) [span, part] = [span + BigInt(part), 0];
    part += ends[i] - starts[i];
  }
  return span + BigInt(part);
}

/** The span of the longest interval, in ticks. */
export function coverMaxSpan({ starts, ends }: Cover): number {
  let longest = 0;
  for (let i = 0; i < starts.length; i++) longest = Math.max(longest, ends[i] - starts[i]);
  return longest;
}

/** How far a time is from the nearest interval of a vertex: 0 within one, and Infinity if it has none. */
export function distanceToCover({ offsets, starts, ends }: Cover, v: number, time: number): number {
  const next = firstAtLeast(ends, offsets[v], offsets[v + 1], time);
  const behind = next > offsets[v] ? time - ends[next - 1] : Infinity;
  return Math.min(behind, next < offsets[v + 1] ? Math.max(0, starts[next] - time) : Infinity);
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

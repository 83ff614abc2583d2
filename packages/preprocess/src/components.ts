import type { Clock, GraphIndex } from "@tc/model/algorithm";
import { SLICE, type Subindex, sharedFloat64, sharedInt32 } from "@tc/model/internal";

/**
 * Numbers the connected components by their least vertex. A vertex with no interaction is a component.
 * If the clock stops it, all that are left count as one.
 */
export function componentLabels(
  { order, offsets, neighbors }: GraphIndex,
  clock?: Clock,
): { count: number; labels: Int32Array } {
  const labels = new Int32Array(order).fill(-1);
  const stack = new Int32Array(order);
  let count = 0;
  for (let root = 0, work = 0; root < order; root++) {
    if (labels[root] >= 0) continue;
    labels[root] = count;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const v = stack[--height];
      if (work > SLICE && clock?.interruption)
        return { count: count + 1, labels: labels.map((c) => (c < 0 ? count : c)) };
      work = (work > SLICE ? 0 : work) + offsets[v + 1] - offsets[v];
      for (let p = offsets[v]; p < offsets[v + 1]; p++) {
        if (labels[neighbors[p]] >= 0) continue;
        labels[neighbors[p]] = count;
        stack[height++] = neighbors[p];
      }
    }
    count++;
  }
  return { count, labels };
}

/** The connected components, numbered as by `componentLabels`. Each is copied out only when it is asked for. */
export class Components {
  readonly count: number;
  /** For each component, its positions. */
  readonly lengths: Int32Array;
  /** Component `c` has the vertices from `firsts[c]` up to, but without, `firsts[c + 1]`. */
  private readonly firsts: Int32Array;
  private readonly members: Int32Array;
  /** For each vertex, its number in its component, and how far its positions move there. */
  private readonly numbers: Int32Array;
  private readonly shifts: Int32Array;

  constructor(private readonly index: GraphIndex) {
    const { order, offsets } = index;
    const { count, labels } = componentLabels(index);
    const [firsts, lengths] = [new Int32Array(count + 1), new Int32Array(count)];
    [this.numbers, this.shifts, this.members] = [new Int32Array(order), new Int32Array(order), new Int32Array(order)];
    for (let v = 0; v < order; v++) {
      this.numbers[v] = firsts[labels[v] + 1]++;
      this.shifts[v] = lengths[labels[v]] - offsets[v];
      lengths[labels[v]] += offsets[v + 1] - offsets[v];
    }
    for (let c = 0; c < count; c++) firsts[c + 1] += firsts[c];
    for (let v = 0; v < order; v++) this.members[firsts[labels[v]] + this.numbers[v]] = v;
    [this.count, this.firsts, this.lengths] = [count, firsts, lengths];
  }

  verticesOf(c: number): Int32Array {
    return this.members.slice(this.firsts[c], this.firsts[c + 1]);
  }

  /** A component as an index of its own. A connected graph is not copied. */
  at(c: number): Subindex {
    const { index, numbers, shifts } = this;
    const [vertices, length] = [this.verticesOf(c), this.lengths[c]];
    if (this.count === 1) return { index, vertices };
    const offsets = new Int32Array(vertices.length + 1);
    const [neighbors, times, twins] = [sharedInt32(length), sharedFloat64(length), sharedInt32(length)];
    let size = 0;
    for (let v = 0, at = 0; v < vertices.length; v++) {
      for (let p = index.offsets[vertices[v]]; p < index.offsets[vertices[v] + 1]; p++, at++) {
        neighbors[at] = numbers[index.neighbors[p]];
        times[at] = index.times[p];
        twins[at] = index.twins[p] + shifts[index.neighbors[p]];
        if (twins[at] >= at) size++;
      }
      offsets[v + 1] = at;
    }
    return { index: { order: vertices.length, size, offsets, neighbors, times, twins }, vertices };
  }
}

export function components(index: GraphIndex): Subindex[] {
  const all = new Components(index);
  return Array.from({ length: all.count }, (_, c) => all.at(c));
}

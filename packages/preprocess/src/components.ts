import type { Clock, GraphIndex } from "@tc/model/algorithm";
import { indexOfPositions, SLICE, type Subindex } from "@tc/model/internal";

/**
 * Numbers the connected components by their least vertex. A vertex with no interaction is a component.
 * If the clock stops it, all that are left count as one.
 */
function componentLabels(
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
  private places: Int32Array<ArrayBuffer> | undefined;

  constructor(
    private readonly index: GraphIndex,
    clock?: Clock,
  ) {
    const { order, offsets } = index;
    const { count, labels } = componentLabels(index, clock);
    const [firsts, lengths, members] = [new Int32Array(count + 1), new Int32Array(count), new Int32Array(order)];
    for (let v = 0; v < order; v++) {
      firsts[labels[v]]++;
      lengths[labels[v]] += offsets[v + 1] - offsets[v];
    }
    for (let c = 0; c < count; c++) firsts[c + 1] += firsts[c];
    for (let v = order - 1; v >= 0; v--) members[--firsts[labels[v]]] = v;
    [this.count, this.firsts, this.lengths, this.members] = [count, firsts, lengths, members];
  }

  verticesOf(c: number): Int32Array {
    return this.members.slice(this.firsts[c], this.firsts[c + 1]);
  }

  /** A component as an index of its own. A connected graph is not copied. */
  at(c: number): Subindex {
    const { index } = this;
    const vertices = this.verticesOf(c);
    if (this.count === 1) return { index, vertices };
    const [offsets, positions] = [new Int32Array(vertices.length + 1), new Int32Array(this.lengths[c])];
    for (let v = 0, at = 0; v < vertices.length; offsets[++v] = at) {
      for (let p = index.offsets[vertices[v]]; p < index.offsets[vertices[v] + 1]; p++) positions[at++] = p;
    }
    this.places ??= new Int32Array(index.times.length);
    return { index: indexOfPositions(index, positions, offsets, { places: this.places }), vertices };
  }
}

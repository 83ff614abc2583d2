import type { GraphIndex } from "@tc/model/algorithm";
import { type Subindex, sharedFloat64, sharedInt32 } from "@tc/model/internal";

/** Numbers the connected components by their least vertex. A vertex with no interaction is a component. */
export function componentLabels({ order, offsets, neighbors }: GraphIndex): { count: number; labels: Int32Array } {
  const labels = new Int32Array(order).fill(-1);
  const stack = new Int32Array(order);
  let count = 0;
  for (let root = 0; root < order; root++) {
    if (labels[root] >= 0) continue;
    labels[root] = count;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const v = stack[--height];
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

/** Each connected component as an index of its own, in the order of `componentLabels`. A connected graph is not copied. */
export function components(index: GraphIndex): Subindex[] {
  const { order, offsets } = index;
  const { count, labels } = componentLabels(index);
  const [orders, lengths] = [new Int32Array(count), new Int32Array(count)];
  const [numbers, shifts] = [new Int32Array(order), new Int32Array(order)];
  for (let v = 0; v < order; v++) {
    numbers[v] = orders[labels[v]]++;
    shifts[v] = lengths[labels[v]] - offsets[v];
    lengths[labels[v]] += offsets[v + 1] - offsets[v];
  }
  const members = Array.from(orders, (length) => new Int32Array(length));
  for (let v = 0; v < order; v++) members[labels[v]][numbers[v]] = v;

  const extract = (vertices: Int32Array, length: number): GraphIndex => {
    const ownOffsets = new Int32Array(vertices.length + 1);
    const [neighbors, times, twins] = [sharedInt32(length), sharedFloat64(length), sharedInt32(length)];
    let size = 0;
    let at = 0;
    for (const v of vertices) {
      for (let p = offsets[v]; p < offsets[v + 1]; p++, at++) {
        neighbors[at] = numbers[index.neighbors[p]];
        times[at] = index.times[p];
        twins[at] = index.twins[p] + shifts[index.neighbors[p]];
        if (twins[at] >= at) size++;
      }
      ownOffsets[numbers[v] + 1] = at;
    }
    return { order: vertices.length, size, offsets: ownOffsets, neighbors, times, twins };
  };
  return members.map((vertices, c) => ({ index: count === 1 ? index : extract(vertices, lengths[c]), vertices }));
}

import type { GraphIndex } from "./graph-index.js";

/**
 * The time from each vertex's first interaction to its last, less the gaps above `cost`. No cover that is cheaper
 * bridges those, so a far time does not set the scale of a search.
 */
export function lifetimes({ order, offsets, times }: GraphIndex, cost: number): Float64Array {
  const lengths = new Float64Array(order);
  for (let v = 0; v < order; v++) {
    if (offsets[v] < offsets[v + 1]) lengths[v] = times[offsets[v + 1] - 1] - times[offsets[v]];
    for (let p = offsets[v] + 1; lengths[v] > cost && p < offsets[v + 1]; p++) {
      if (times[p] - times[p - 1] > cost) lengths[v] -= times[p] - times[p - 1];
    }
  }
  return lengths;
}

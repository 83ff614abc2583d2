import type { Cover, GraphIndex } from "@tc/model/algorithm";
import { singleIntervalCover } from "@tc/model/internal";

/** Makes a cover of at most one interval a vertex: an uncovered interaction goes to the party that stretches less. */
export function complete({ order, offsets, neighbors, times }: GraphIndex, hint: Cover): Cover {
  const starts = new Float64Array(order).fill(Infinity);
  const ends = new Float64Array(order).fill(-Infinity);
  for (let v = 0; v < order; v++) {
    if (hint.offsets[v] === hint.offsets[v + 1]) continue;
    starts[v] = hint.starts[hint.offsets[v]];
    ends[v] = hint.ends[hint.offsets[v]];
  }
  // A first instant is free, but is not spent on what is covered already.
  const stretch = (v: number, time: number): number =>
    starts[v] > ends[v] ? 0.5 : Math.max(0, starts[v] - time, time - ends[v]);
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (neighbors[p] < v) continue;
      const taker = stretch(neighbors[p], times[p]) < stretch(v, times[p]) ? neighbors[p] : v;
      starts[taker] = Math.min(starts[taker], times[p]);
      ends[taker] = Math.max(ends[taker], times[p]);
    }
  }
  return singleIntervalCover(starts, ends);
}

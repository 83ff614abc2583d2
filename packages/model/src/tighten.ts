import { firstAbove, firstAtLeast } from "./binary-search.js";
import { activePositions, type Cover, CoverBuilder } from "./cover.js";
import type { GraphIndex } from "./graph-index.js";

/** Drops slack: vertex by vertex, each interval shrinks to the interactions that only it covers, or goes. */
export function tighten(index: GraphIndex, cover: Cover): Cover {
  const { order, offsets, times, twins } = index;
  const active = activePositions(index, cover);
  const isSpare = (p: number): boolean => twins[p] !== p && active[twins[p]] === 1;
  const tight = new CoverBuilder(order);
  for (let v = 0; v < order; v++) {
    for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
      let first = firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[i]);
      let last = firstAbove(times, first, offsets[v + 1], cover.ends[i]) - 1;
      while (first <= last && isSpare(first)) active[first++] = 0;
      while (first <= last && isSpare(last)) active[last--] = 0;
      if (first > last) continue;
      // The ends still cover every other interaction at their own times.
      while (first > offsets[v] && times[first - 1] === times[first]) active[--first] = 1;
      while (last + 1 < offsets[v + 1] && times[last + 1] === times[last]) active[++last] = 1;
      tight.add(v, times[first], times[last]);
    }
  }
  return tight.build();
}

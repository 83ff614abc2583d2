import type { Cover, GraphIndex } from "@tc/model/algorithm";
import { activePositions, bestClosure, coverOfPositions, type Implications } from "@tc/model/internal";
import { WORK } from "./tuning.js";

/**
 * Fusion where a vertex may have any number of intervals. A run is then a stretch of one vertex's positions at which
 * the two covers differ, with no pause as long as the price.
 */
export function fuseAtPrice(
  index: GraphIndex,
  base: Cover,
  other: Cover,
  price: number,
): { cover: Cover; work: number } {
  const { order, offsets, times, twins } = index;
  const [inBase, inOther] = [activePositions(index, base), activePositions(index, other)];
  const runs = new Int32Array(times.length);
  const gains: number[] = [];
  const implications: Implications = { from: [], to: [] };
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (inBase[p] === inOther[p]) continue;
      // What two neighbouring positions save by both being active.
      const before = p > offsets[v] ? Math.max(0, price - (times[p] - times[p - 1])) : 0;
      const after = p + 1 < offsets[v + 1] ? Math.max(0, price - (times[p + 1] - times[p])) : 0;
      if (before === 0 || inBase[p - 1] === inOther[p - 1]) gains.push(0);
      runs[p] = gains.length - 1;
      let gain = (inBase[p] - inOther[p]) * price;
      if (before > 0) gain -= before * (inBase[p] * inBase[p - 1] - inOther[p] * inOther[p - 1]);
      if (after > 0 && inBase[p + 1] + inOther[p + 1] === 2) gain -= after * (inBase[p] - inOther[p]);
      gains[runs[p]] += gain;
    }
  }

  const lastImpliedBy = new Int32Array(gains.length).fill(-1);
  for (let p = 0; p < times.length; p++) {
    if (inBase[p] <= inOther[p] || inBase[twins[p]] === 1 || lastImpliedBy[runs[twins[p]]] === runs[p]) continue;
    lastImpliedBy[runs[twins[p]]] = runs[p];
    implications.from.push(runs[p]);
    implications.to.push(runs[twins[p]]);
  }
  const { chosen, work } = bestClosure(Float64Array.from(gains), implications);
  for (let p = 0; p < times.length; p++) if (inBase[p] !== inOther[p] && chosen[runs[p]] === 1) inBase[p] = inOther[p];
  return {
    cover: coverOfPositions(index, inBase, price),
    work: WORK.read * times.length + WORK.bound * base.starts.length + work,
  };
}

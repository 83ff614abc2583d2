import { type Cover, type GraphIndex, tighten } from "@tc/model/algorithm";
import { coverOfPositions } from "@tc/model/internal";
import { TUNING } from "./tuning.js";

/** A quick cover at a price: each interaction goes to the party whose interactions are closer together around it. */
export function busierSides(index: GraphIndex, price: number): Cover {
  const { order, offsets, times, twins } = index;
  const paces = new Float32Array(times.length);
  for (let v = 0; v < order; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    for (let p = from; p < to; p++) {
      let pace = 0;
      for (let k = 1; k <= TUNING.paceReach; k++) {
        pace += p - k < from ? price : Math.min(price, times[p] - times[p - k]);
        pace += p + k >= to ? price : Math.min(price, times[p + k] - times[p]);
      }
      paces[p] = pace;
    }
  }
  const active = new Uint8Array(times.length);
  for (let p = 0; p < times.length; p++) {
    if (twins[p] >= p) active[paces[p] <= paces[twins[p]] ? p : twins[p]] = 1;
  }
  return tighten(index, coverOfPositions(index, active, price));
}

// What follows from the price for one pause of a vertex. `Problem` defines the cost of a whole cover.
import { type Cover, CoverBuilder } from "./cover.js";
import type { GraphIndex } from "./graph-index.js";

/** What a vertex saves by staying active through a pause, in place of paying for a new interval after it. */
export function savingAcross(pause: number, price: number): number {
  return pause < price ? price - pause : 0;
}

/** Whether that is anything. No best cover leaves such a pause between two intervals. */
export function isShortPause(pause: number, price: number): boolean {
  return pause < price;
}

/** The cover of the marked positions: marks with a short pause between them share an interval. */
export function coverOfPositions({ order, offsets, times }: GraphIndex, active: Uint8Array, price: number): Cover {
  const cover = new CoverBuilder(order);
  for (let v = 0; v < order; v++) {
    let start = Infinity;
    let end = -Infinity;
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (active[p] === 0) continue;
      if (!isShortPause(times[p] - end, price)) {
        cover.add(v, start, end);
        start = times[p];
      }
      end = times[p];
    }
    cover.add(v, start, end);
  }
  return cover.build();
}

/** Joins each vertex's intervals across its short pauses, which lowers the cost. */
export function withoutShortPauses({ offsets, starts, ends }: Cover, price: number): Cover {
  const joined = new CoverBuilder(offsets.length - 1);
  for (let v = 0; v + 1 < offsets.length; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const isJoined = i > offsets[v] && isShortPause(starts[i] - ends[i - 1], price);
      joined.add(v, isJoined ? ends[i - 1] : starts[i], ends[i]);
    }
  }
  return joined.build();
}

import { type Cover, firstAbove, firstAtLeast, type GraphIndex } from "@tc/model/algorithm";

/** Picks one of the sorted times at the positions `[from, to)`. */
export type PointRule = (times: Float64Array, from: number, to: number) => number;

/** Shrinks each interval to an inner point. It must hold an interaction of its vertex. */
export function innerPoints({ order, offsets, times }: GraphIndex, pieces: Cover, rule: PointRule): Cover {
  const points = new Float64Array(pieces.starts.length);
  for (let v = 0; v < order; v++) {
    for (let i = pieces.offsets[v]; i < pieces.offsets[v + 1]; i++) {
      const from = firstAtLeast(times, offsets[v], offsets[v + 1], pieces.starts[i]);
      points[i] = rule(times, from, firstAbove(times, from, offsets[v + 1], pieces.ends[i]));
    }
  }
  return { offsets: pieces.offsets, starts: points, ends: points };
}

export function nearestToMean(times: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let p = from; p < to; p++) sum += times[p] - times[from];
  return nearest(times, from, to, times[from] + sum / (to - from));
}

export function nearestToMiddle(times: Float64Array, from: number, to: number): number {
  return nearest(times, from, to, times[from] + (times[to - 1] - times[from]) / 2);
}

function nearest(times: Float64Array, from: number, to: number, target: number): number {
  const after = firstAtLeast(times, from, to - 1, target);
  return after > from && target - times[after - 1] < times[after] - target ? times[after - 1] : times[after];
}

import { type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";

/** Each vertex's lifetime less its `count − 1` widest gaps: the shortest `count` intervals that hold all its times. */
export function cutAtWidestGaps({ order, offsets, times }: GraphIndex, count: number): Cover {
  const pieces = new CoverBuilder(order);
  for (let v = 0; v < order; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    if (from === to) continue;
    let first = from;
    for (const cut of widestGaps(times, from, to, count - 1)) {
      pieces.add(v, times[first], times[cut - 1]);
      first = cut;
    }
    pieces.add(v, times[first], times[to - 1]);
  }
  return pieces.build();
}

/** The positions that follow the widest gaps, in order. A gap of 0 is none. */
function widestGaps(times: Float64Array, from: number, to: number, count: number): number[] {
  if (count === 0) return [];
  const gapBefore = (p: number): number => times[p] - times[p - 1];
  const cuts: number[] = [];
  let threshold = 0;
  const prune = (): void => {
    cuts.sort((a, b) => gapBefore(b) - gapBefore(a) || a - b);
    cuts.length = count;
    threshold = gapBefore(cuts[count - 1]);
  };
  for (let p = from + 1; p < to; p++) {
    if (gapBefore(p) > threshold && cuts.push(p) === 2 * count) prune();
  }
  if (cuts.length > count) prune();
  return cuts.sort((a, b) => a - b);
}

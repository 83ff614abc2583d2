import { type Cover, CoverBuilder, type GraphIndex, type Problem, uncoveredPositions } from "@tc/model/algorithm";
import { distanceToCover, withoutShortPauses } from "@tc/model/internal";

/**
 * Makes a cover of intervals that need not be one. An uncovered interaction goes to the party that it costs less, and a
 * vertex that then has too many intervals closes its narrowest gaps.
 */
export function complete(index: GraphIndex, problem: Problem, hint: Cover): Cover {
  const { order, neighbors, times, twins } = index;
  const { intervalsPerVertex, intervalCost } = problem;
  const added = new Int32Array(order);
  const costAt = (v: number, time: number): number => {
    const hasSpare = hint.offsets[v + 1] - hint.offsets[v] + added[v] < intervalsPerVertex;
    return Math.min(distanceToCover(hint, v, time), hasSpare ? intervalCost : Infinity);
  };
  const builder = new CoverBuilder(order).addCover(hint);
  for (const p of uncoveredPositions(index, hint)) {
    const [u, v] = [neighbors[p], neighbors[twins[p]]];
    const taker = costAt(u, times[p]) < costAt(v, times[p]) ? u : v;
    builder.add(taker, times[p], times[p]);
    added[taker]++;
  }
  return withinLimit(withoutShortPauses(builder.build(), intervalCost), intervalsPerVertex);
}

/** Each vertex that has more intervals than the limit keeps only its widest gaps. */
export function withinLimit({ offsets, starts, ends }: Cover, limit: number): Cover {
  const builder = new CoverBuilder(offsets.length - 1);
  for (let v = 0; v + 1 < offsets.length; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    for (let i = from; i < to; i++) builder.add(v, starts[i], ends[i]);
    if (to - from <= limit) continue;
    const after = Int32Array.from({ length: to - from - 1 }, (_, i) => from + 1 + i);
    after.sort((a, b) => starts[a] - ends[a - 1] - (starts[b] - ends[b - 1]));
    for (const i of after.subarray(0, to - from - limit)) builder.add(v, ends[i - 1], starts[i]);
  }
  return builder.build();
}

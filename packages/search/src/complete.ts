import { type Cover, CoverBuilder, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { activePositions, Completion, distanceToCover, ownerOf } from "@tc/model/internal";

/** Makes a cover of intervals that need not be one. An uncovered interaction goes to the party that it costs less. */
export function completionOf(index: GraphIndex, problem: Problem, draft: Cover): Completion {
  const { order, neighbors, times } = index;
  const { intervalsPerVertex, intervalCost } = problem;
  const added = new Int32Array(order);
  const costAt = (v: number, time: number): number => {
    const hasSpare = draft.offsets[v + 1] - draft.offsets[v] + added[v] < intervalsPerVertex;
    return Math.min(distanceToCover(draft, v, time), hasSpare ? intervalCost : Infinity);
  };
  return new Completion(index, problem, activePositions(index, draft), (p) => {
    const isLeft = costAt(neighbors[p], times[p]) < costAt(ownerOf(index, p), times[p]);
    added[isLeft ? neighbors[p] : ownerOf(index, p)]++;
    return isLeft;
  });
}

/** The best cover, with the hint's intervals in place of its own wherever the hint has any. */
export function overlaid(best: Cover, hint: Cover): Cover {
  const { offsets } = hint;
  const others = offsets.subarray(1).map((end, v) => (end === offsets[v] ? v : -1));
  return new CoverBuilder(others.length).addCover(hint).addCover(best, others).build();
}

import { type Cover, firstAbove, firstAtLeast, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { distanceToCover } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";
import type { RowPool } from "./row-pool.js";

/**
 * The warm start. A cover's interval is as long as the first and the last interaction that it alone covers make it,
 * so those two get rows, weighted by what letting go would save. Self-loops get rows too.
 */
export function* addFirstRows(
  index: GraphIndex,
  problem: Problem,
  cover: Cover,
  pool: RowPool,
  surcharges: Float64Array,
): Task {
  const { order, offsets, neighbors, times, twins } = index;
  const cost = problem.cost(cover);
  const positions = new Int32Array(2);
  const add = (p: number, weight: number): void => {
    positions[0] = p;
    positions[1] = twins[p];
    const size = twins[p] === p ? 1 : 2;
    pool.add({ size, misses: size - 1, firsts: positions, lasts: positions }, weight);
  };
  const priceFor = (v: number): number => problem.intervalCost + surcharges[v];
  const distanceToNeighbor = (p: number): number => distanceToCover(cover, neighbors[p], times[p]);
  const isDuty = (p: number): boolean => twins[p] === p || distanceToNeighbor(p) > 0;

  yield* eachInPieces(order, (v) => {
    const loops: number[] = [];
    for (let p = offsets[v]; p < offsets[v + 1]; p++) if (twins[p] === p) loops.push(p);
    // With this weight, no interval is worth missing a self-loop for.
    const weight =
      problem.intervalCost + 1 + (problem.hasLimit ? Math.min(cost, times[offsets[v + 1] - 1] - times[offsets[v]]) : 0);
    for (const p of loops) add(p, weight);
    return WORK.vertex + offsets[v + 1] - offsets[v];
  });
  yield* eachInPieces(order, (v) => {
    for (let i = cover.offsets[v], end = offsets[v]; i < cover.offsets[v + 1]; i++) {
      let first = firstAtLeast(times, end, offsets[v + 1], cover.starts[i]);
      end = firstAbove(times, first, offsets[v + 1], cover.ends[i]);
      let last = end - 1;
      while (first <= last && !isDuty(first)) first++;
      while (first < last && !isDuty(last)) last--;
      const saving = first <= last ? times[last] - times[first] + priceFor(v) : 0;
      for (const p of first < last ? [first, last] : [first]) {
        if (saving === 0 || twins[p] === p) continue;
        const anew = problem.hasOneFreeInterval ? Infinity : priceFor(neighbors[p]);
        add(p, Math.min(saving, distanceToNeighbor(p), anew));
      }
    }
    return WORK.vertex + WORK.window * (cover.offsets[v + 1] - cover.offsets[v]);
  });
}

/** The first price of each vertex's limit: what one interval fewer would add to the cover's span, at the least. */
export function firstSurcharges(problem: Problem, { offsets, starts, ends }: Cover): Float64Array {
  return new Float64Array(offsets.length - 1).map((_, v) => {
    if (offsets[v + 1] - offsets[v] < Math.max(2, problem.intervalsPerVertex)) return 0;
    let narrowest = Infinity;
    for (let i = offsets[v] + 1; i < offsets[v + 1]; i++) narrowest = Math.min(narrowest, starts[i] - ends[i - 1]);
    return TUNING.firstSurcharge * Math.max(0, narrowest - problem.intervalCost);
  });
}

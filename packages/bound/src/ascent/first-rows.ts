import type { Cover, GraphIndex } from "@tc/model/algorithm";
import type { RowPool } from "./row-pool.js";
import { lifetime } from "./schedule.js";
import { inPieces, type Task } from "./work.js";

/**
 * The warm start. A cover's interval is as long as the first and the last interaction that it alone covers make it,
 * so those two get rows, weighted by what letting go would save. A vertex's first and last self-loop get rows too.
 */
export function* addFirstRows(index: GraphIndex, cover: Cover, pool: RowPool): Task {
  const { neighbors, times, twins } = index;
  const positions = new Int32Array(2);
  const add = (p: number, weight: number): void => {
    positions[0] = p;
    positions[1] = twins[p];
    const size = twins[p] === p ? 1 : 2;
    pool.add({ size, misses: size - 1, firsts: positions, lasts: positions }, weight);
  };
  const distanceToNeighbor = (p: number): number => {
    const at = cover.offsets[neighbors[p]];
    if (at === cover.offsets[neighbors[p] + 1]) return Infinity;
    return Math.max(0, cover.starts[at] - times[p], times[p] - cover.ends[at]);
  };

  yield* eachHull(
    index,
    (p) => twins[p] === p,
    (v, first, last) => {
      add(first, lifetime(index, v) + 1);
      if (last > first) add(last, lifetime(index, v) + 1);
    },
  );
  yield* eachHull(
    index,
    (p) => twins[p] === p || distanceToNeighbor(p) > 0,
    (_, first, last) => {
      const length = times[last] - times[first];
      for (const p of [first, last]) {
        if (length > 0 && twins[p] !== p) add(p, Math.min(length, distanceToNeighbor(p)));
      }
    },
  );
}

/** Visits the first and the last position of each vertex that pass a test. */
function* eachHull(
  { offsets, times }: GraphIndex,
  passes: (position: number) => boolean,
  visit: (vertex: number, first: number, last: number) => void,
): Task {
  let [vertex, first, last] = [0, -1, -1];
  yield* inPieces(times.length, 3, (from, to) => {
    for (let p = from; p < to; p++) {
      while (p === offsets[vertex + 1]) vertex++;
      if (passes(p)) {
        if (first < 0) first = p;
        last = p;
      }
      if (p + 1 < offsets[vertex + 1] || first < 0) continue;
      visit(vertex, first, last);
      first = -1;
    }
  });
}

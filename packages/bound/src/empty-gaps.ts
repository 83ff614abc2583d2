import type { GraphIndex, Problem } from "@tc/model/algorithm";
import type { Reduction } from "@tc/preprocess/internal";

/**
 * A bit for each position of the core: the vertex's next position has a later time, and the input has none between.
 * Two windows that part there can hold all of the vertex's times in the input, not only those in the core.
 * At a price they do not conflict, and with several intervals such a row is hardly ever tight, so there are none then.
 */
export function emptyGaps(
  input: GraphIndex,
  { core, vertices }: Pick<Reduction, "core" | "vertices">,
  problem: Problem,
): Uint8Array | undefined {
  if (!problem.hasOneFreeInterval) return undefined;
  const bits = new Uint8Array((core.times.length >> 3) + 1);
  for (let v = 0; v < core.order; v++) {
    let next = input.offsets[vertices[v]];
    for (let p = core.offsets[v]; p + 1 < core.offsets[v + 1]; p++) {
      if (core.times[p + 1] === core.times[p]) continue;
      while (input.times[next] <= core.times[p]) next++;
      if (input.times[next] === core.times[p + 1]) bits[p >> 3] |= 1 << (p & 7);
    }
  }
  return bits;
}

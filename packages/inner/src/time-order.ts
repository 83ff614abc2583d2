import type { GraphIndex } from "@tc/model/algorithm";

/** How many interactions are listed between two questions whether to stop, less 1. */
const CHECK_MASK = 0xffff;

/**
 * The interactions, in an order in which every vertex meets its own by time. A sweep needs no more than that, and it
 * takes linear time where a sort would not. Each has its two endpoints in `pairs`, and the first one's position in
 * `positions`. If it is stopped, it gives the start of the list.
 */
export function timeOrder(
  { order, size, offsets, neighbors, times, twins }: GraphIndex,
  shouldStop?: () => boolean,
): { pairs: Int32Array; positions: Int32Array } {
  const [pairs, positions] = [new Int32Array(2 * size), new Int32Array(size)];
  const isListed = new Uint8Array(times.length);
  const heads = offsets.slice(0, order);
  // Each vertex on the stack waits for the next to catch up with it. Their times fall, so none is there twice.
  const waiting = new Int32Array(order);
  let length = 0;
  for (let root = 0; root < order; root++) {
    let v = root;
    let until = Infinity;
    for (let depth = 0; ; ) {
      const p = heads[v];
      if (p === offsets[v + 1] || times[p] >= until) {
        if (depth === 0) break;
        v = waiting[--depth];
        until = depth === 0 ? Infinity : times[heads[waiting[depth - 1]]];
      } else if (isListed[p] === 1) {
        heads[v]++;
      } else if (heads[neighbors[p]] !== twins[p] && times[heads[neighbors[p]]] < times[p]) {
        waiting[depth++] = v;
        until = times[p];
        v = neighbors[p];
      } else {
        const u = neighbors[p];
        pairs[2 * length] = v;
        pairs[2 * length + 1] = u;
        positions[length++] = p;
        if ((length & CHECK_MASK) === 0 && shouldStop?.()) {
          return { pairs: pairs.subarray(0, 2 * length), positions: positions.subarray(0, length) };
        }
        heads[v]++;
        if (heads[u] === twins[p]) heads[u]++;
        else isListed[twins[p]] = 1;
      }
    }
  }
  return { pairs, positions };
}

/** Implications between nodes: choosing `from[i]` means choosing `to[i]`. */
export interface Implications {
  readonly from: number[];
  readonly to: number[];
}

/**
 * The set of nodes of greatest total gain that respects the implications, as a minimum cut (Picard, 1976), by
 * Dinic's method. Gains flow along implications to losses; what a leftover gain still reaches is chosen.
 */
export function bestClosure(gains: Float64Array, { from, to }: Implications): { chosen: Uint8Array; work: number } {
  const count = gains.length;
  const offsets = new Int32Array(count + 1);
  for (let i = 0; i < from.length; i++) {
    offsets[from[i] + 1]++;
    offsets[to[i] + 1]++;
  }
  for (let node = 0; node < count; node++) offsets[node + 1] += offsets[node];
  const heads = new Int32Array(2 * from.length);
  const reverse = new Int32Array(2 * from.length);
  const room = new Float64Array(2 * from.length);
  const next = offsets.slice(0, count);
  for (let i = 0; i < from.length; i++) {
    const forward = next[from[i]]++;
    const backward = next[to[i]]++;
    heads[forward] = to[i];
    heads[backward] = from[i];
    reverse[forward] = backward;
    reverse[backward] = forward;
    room[forward] = Infinity;
  }

  const excess = gains.slice();
  const levels = new Int32Array(count);
  const queue = new Int32Array(count);
  const path = new Int32Array(count);
  let work = 0;

  /** Levels by distance from the leftover gains. Returns how many of those there are, or 0 if they reach no loss. */
  const layer = (): number => {
    let size = 0;
    let reachesLoss = false;
    for (let node = 0; node < count; node++) {
      levels[node] = excess[node] > 0 ? 1 : 0;
      if (excess[node] > 0) queue[size++] = node;
    }
    const sources = size;
    for (let i = 0; i < size; i++) {
      const node = queue[i];
      if (excess[node] < 0) reachesLoss = true;
      next[node] = offsets[node];
      work += 4 + offsets[node + 1] - offsets[node];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        if (room[arc] === 0 || levels[heads[arc]] !== 0) continue;
        levels[heads[arc]] = levels[node] + 1;
        queue[size++] = heads[arc];
      }
    }
    work += count;
    return reachesLoss ? sources : 0;
  };

  const drain = (source: number): void => {
    let depth = 0;
    let node = source;
    while (excess[source] > 0) {
      if (excess[node] < 0) {
        let amount = Math.min(excess[source], -excess[node]);
        for (let i = 0; i < depth; i++) amount = Math.min(amount, room[path[i]]);
        for (let i = 0; i < depth; i++) {
          room[path[i]] -= amount;
          room[reverse[path[i]]] += amount;
        }
        excess[source] -= amount;
        excess[node] += amount;
        depth = 0;
        node = source;
      } else if (next[node] === offsets[node + 1]) {
        if (depth === 0) return;
        node = heads[reverse[path[--depth]]];
        next[node]++;
      } else if (room[next[node]] > 0 && levels[heads[next[node]]] === levels[node] + 1) {
        path[depth++] = next[node];
        node = heads[next[node]];
      } else {
        next[node]++;
      }
    }
  };

  for (let sources = layer(); sources > 0; sources = layer()) {
    for (let i = 0; i < sources; i++) drain(queue[i]);
  }
  return { chosen: Uint8Array.from(levels, (level) => (level > 0 ? 1 : 0)), work: 4 * work };
}

import FlatQueue from "flatqueue";
import type { Adjacency } from "./adjacency.js";

/**
 * The first phase of Becker and Geiger's modified greedy algorithm: picks the node with the least weight for its
 * degree until no cycle is left. Each edge that goes with a pick takes the pick's ratio off its endpoints' weights,
 * which is what makes the factor 2 hold. Returns the picks in order, and overwrites the weights.
 */
export function breakCycles({ offsets, neighbors }: Adjacency, weights: Float64Array): number[] {
  const order = weights.length;
  const degrees = new Int32Array(order).map((_, v) => offsets[v + 1] - offsets[v]);
  const isGone = new Uint8Array(order);
  const leaving = new Int32Array(order);

  // Removes a node, and after it every node that is left with one edge, since that is on no cycle.
  const remove = (node: number, edgeCost: number): void => {
    isGone[node] = 1;
    leaving[0] = node;
    for (let height = 1; height > 0; ) {
      const v = leaving[--height];
      for (let p = offsets[v]; p < offsets[v + 1]; p++) {
        const neighbor = neighbors[p];
        if (isGone[neighbor] === 1) continue;
        weights[neighbor] -= edgeCost;
        if (--degrees[neighbor] > 1) continue;
        isGone[neighbor] = 1;
        leaving[height++] = neighbor;
      }
    }
  };

  const picks: number[] = [];
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; p < offsets[v + 1] && isGone[v] === 0; p++) {
      if (neighbors[p] !== v) continue;
      picks.push(v);
      remove(v, 0);
    }
  }
  for (let v = 0; v < order; v++) if (isGone[v] === 0 && degrees[v] < 2) remove(v, 0);

  // A ratio never falls, so a node's place in the queue need only be corrected when it comes to the front.
  const queue = new FlatQueue<number>();
  for (let v = 0; v < order; v++) if (isGone[v] === 0) queue.push(v, weights[v] / degrees[v]);
  while (queue.length > 0) {
    const queuedRatio = queue.peekValue() as number;
    const v = queue.pop() as number;
    if (isGone[v] === 1) continue;
    const ratio = weights[v] / degrees[v];
    if (ratio > queuedRatio) {
      queue.push(v, ratio);
    } else {
      picks.push(v);
      remove(v, ratio);
    }
  }
  return picks;
}

import type { f64 } from "./numbers.js";
import type { RowPool } from "./row-pool.js";

/** The weights that gave the highest bound so far, with their rows as the pool had them. */
export class BestRows {
  bound: f64 = 0;
  weights: Float64Array = new Float64Array(0);
  offsets: Int32Array = new Int32Array(1);
  misses: Int32Array = new Int32Array(0);
  firsts: Int32Array = new Int32Array(0);
  lasts: Int32Array = new Int32Array(0);

  /** Keeps the pool's weights if their bound is the best. */
  offer(bound: f64, pool: RowPool): void {
    if (!(bound > this.bound)) return;
    const { count, windows, weights, offsets } = pool;
    this.weights = weights.slice(0, count);
    this.offsets = offsets.slice(0, count + 1);
    this.misses = pool.misses.slice(0, count);
    this.firsts = pool.firsts.slice(0, windows);
    this.lasts = pool.lasts.slice(0, windows);
    this.bound = bound;
  }
}

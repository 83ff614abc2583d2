import type { GraphIndex } from "@tc/model/algorithm";
import { allocateRows, finestExponent, ownerOf, type Rows } from "@tc/model/internal";
import { TUNING } from "../tuning.js";
import type { RowPool } from "./row-pool.js";

type Shape = Pick<RowPool, "offsets" | "misses" | "firsts" | "lasts">;

/** The weights that gave the highest bound so far, with their rows. */
export class BestRows {
  bound = 0;
  private count = 0;
  /** The weight on all windows together. */
  private load = 0;
  private weights = new Float64Array(0);
  /** The pool itself, until its rows change. */
  private shape: Shape;

  constructor(private readonly pool: RowPool) {
    this.shape = pool;
  }

  /** Keeps the pool's weights if their bound is the best. */
  offer(bound: number): void {
    if (!(bound > this.bound)) return;
    const { pool } = this;
    if (this.weights.length < pool.count) this.weights = new Float64Array(pool.weights.length);
    this.weights.set(pool.weights.subarray(0, pool.count));
    this.bound = bound;
    this.count = pool.count;
    this.shape = pool;
    this.load = 0;
    for (let r = 0; r < pool.count; r++) this.load += pool.weights[r] * (pool.offsets[r + 1] - pool.offsets[r]);
  }

  /** Call this before the pool drops rows. */
  detach(): void {
    const { pool, count } = this;
    if (this.shape !== pool) return;
    this.shape = {
      offsets: pool.offsets.slice(0, count + 1),
      misses: pool.misses.slice(0, count),
      firsts: pool.firsts.slice(0, pool.offsets[count]),
      lasts: pool.lasts.slice(0, pool.offsets[count]),
    };
  }

  /** A figure that the rows surely prove, whatever doubles have added to `bound` or rounding takes from it. */
  safeBound(magnitude: number): number {
    const operations = 8 * this.shape.offsets[this.count];
    const error = Number.EPSILON * operations * (this.load + magnitude);
    return Math.max(0, this.bound - error - Math.max(1, TUNING.precision * this.bound));
  }

  /** The rows, with their weights rounded to short decimals. */
  rows(index: GraphIndex): Rows {
    const { times } = index;
    const { offsets, misses, firsts, lasts } = this.shape;
    const exponent = this.exponent();
    const weights = this.weights.subarray(0, this.count).map((weight) => Math.round(weight / 10 ** exponent));
    let [count, windows] = [0, 0];
    for (let r = 0; r < weights.length; r++) {
      if (weights[r] === 0) continue;
      count++;
      windows += offsets[r + 1] - offsets[r];
    }

    const rows = allocateRows(count, windows, exponent);
    for (let r = 0, row = 0, at = 0; r < weights.length; r++) {
      if (weights[r] === 0) continue;
      for (let i = offsets[r]; i < offsets[r + 1]; i++, at++) {
        rows.vertices[at] = ownerOf(index, firsts[i]);
        rows.starts[at] = times[firsts[i]];
        rows.ends[at] = times[lasts[i]];
      }
      rows.misses[row] = misses[r];
      rows.weights[row] = weights[r];
      rows.offsets[++row] = at;
    }
    return rows;
  }

  /** The decimal place to round at. Few rows get digits enough to lose no tick, since they may prove an optimum. */
  private exponent(): number {
    const { offsets } = this.shape;
    const windows = offsets[this.count];
    if (windows === 0) return 0;
    const tolerance = windows < 10_000 ? 0.1 : Math.max(0.1, TUNING.precision * this.bound);
    return Math.max(Math.floor(Math.log10(tolerance / windows)), finestExponent(this.load));
  }
}

import type { GraphIndex } from "@tc/model/algorithm";
import { allocateRows, finestExponent, loadOf, ownerOf, type Rows, selectRows } from "@tc/model/internal";
import { TUNING } from "../tuning.js";
import type { PoolRows } from "./running-engine.js";

/** A figure that some windows surely prove, whatever sums of this size have added to `bound` or rounding takes. */
export function safeBound(bound: number, magnitude: number, windows: number): number {
  const operations = 8 * windows;
  return Math.max(0, bound - Number.EPSILON * operations * magnitude - Math.max(1, TUNING.precision * bound));
}

/** The rows, with their weights rounded to short decimals. */
export function roundedRows(index: GraphIndex, pool: PoolRows, bound: number): Rows {
  const { offsets, firsts, lasts } = pool;
  const exponent = exponentFor(firsts.length, bound, loadOf(pool));
  const unit = 10 ** exponent;
  const all = { ...allocateRows(0, firsts.length, exponent), offsets, misses: new Uint8Array(pool.misses) };
  for (let i = 0; i < firsts.length; i++) {
    all.vertices[i] = ownerOf(index, firsts[i]);
    all.starts[i] = index.times[firsts[i]];
    all.ends[i] = index.times[lasts[i]];
  }
  const weights = pool.weights.map((weight) => Math.round(weight / unit));
  const weighted = Array.from(weights, (_, r) => r).filter((r) => weights[r] > 0);
  return selectRows({ ...all, weights }, weighted);
}

/** The decimal place to round at. Few rows get digits enough to lose no tick, since they may prove an optimum. */
function exponentFor(windows: number, bound: number, load: number): number {
  if (windows === 0) return 0;
  const tolerance = windows < 10_000 ? 0.1 : Math.max(0.1, TUNING.precision * bound);
  return Math.max(Math.floor(Math.log10(tolerance / windows)), finestExponent(load));
}

import type { GraphIndex } from "@tc/model/algorithm";
import { allocateRows, finestExponent, ownerOf, type Rows } from "@tc/model/internal";
import { TUNING } from "../tuning.js";
import type { PoolRows } from "./running-engine.js";

/** A figure that some windows surely prove, whatever sums of this size have added to `bound` or rounding takes. */
export function safeBound(bound: number, magnitude: number, windows: number): number {
  const operations = 8 * windows;
  return Math.max(0, bound - Number.EPSILON * operations * magnitude - Math.max(1, TUNING.precision * bound));
}

/** The rows, with their weights rounded to short decimals. `load` is the weight on all windows together. */
export function roundedRows(index: GraphIndex, pool: PoolRows, bound: number, load: number): Rows {
  const { times } = index;
  const { offsets, misses, firsts, lasts } = pool;
  const exponent = exponentFor(firsts.length, bound, load);
  const unit = 10 ** exponent;
  const weights = pool.weights.map((weight) => Math.round(weight / unit));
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
function exponentFor(windows: number, bound: number, load: number): number {
  if (windows === 0) return 0;
  const tolerance = windows < 10_000 ? 0.1 : Math.max(0.1, TUNING.precision * bound);
  return Math.max(Math.floor(Math.log10(tolerance / windows)), finestExponent(load));
}

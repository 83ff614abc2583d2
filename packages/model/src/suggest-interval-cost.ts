import type { Decimal } from "./decimal.js";
import type { TemporalGraph } from "./temporal-graph.js";

const PRICE_IN_MEDIAN_GAPS = 20n;
const MOST_SAMPLES = 10_000;

/** The price that `intervalCost: "auto"` stands for: a multiple of the median pause between a vertex's times. */
export function suggestIntervalCost({ neighbors, twins, times, scale }: TemporalGraph): Decimal {
  const gaps: bigint[] = [];
  const stride = Math.ceil(times.length / MOST_SAMPLES);
  for (let p = 1; p < times.length; p++) {
    if (times[p] === times[p - 1] || neighbors[twins[p]] !== neighbors[twins[p - 1]]) continue;
    gaps.push(scale.exact(times[p]).digits - scale.exact(times[p - 1]).digits);
    p += stride - 1;
  }
  gaps.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  return { digits: PRICE_IN_MEDIAN_GAPS * (gaps[gaps.length >> 1] ?? 1n), exponent: scale.exponent };
}

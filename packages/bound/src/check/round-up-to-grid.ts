import type { TemporalGraph } from "@tc/model";
import { bigCommonDivisor, type Decimal, digitsAt, ZERO } from "@tc/model/internal";

/** The optimum is a sum of interval costs and of differences between the input's times, so their divisor divides it. */
export function roundUpToGrid(graph: TemporalGraph, intervalCost: Decimal, value: Decimal): Decimal {
  if (value.digits <= 0n) return ZERO;
  const exponent = Math.min(graph.scale.exponent, intervalCost.exponent);
  const timeGrid = digitsAt({ digits: divisorOfTimes(graph), exponent: graph.scale.exponent }, exponent);
  const grid = bigCommonDivisor(timeGrid, digitsAt(intervalCost, exponent));
  if (grid === 0n) return value;
  const places = -digitsAt({ digits: -value.digits, exponent: value.exponent }, exponent);
  return { digits: ((places + grid - 1n) / grid) * grid, exponent };
}

/** In the times' last decimal place; 0 if they are all the same. */
function divisorOfTimes({ times, scale }: TemporalGraph): bigint {
  let divisor = 0n;
  for (let p = 1, ticks = 0; p < times.length && divisor !== 1n && ticks !== 1; p++) {
    // Where ticks are exact, most times are settled without a bigint.
    if (times[p] === times[p - 1] || (times[p] - times[0]) % ticks === 0) continue;
    const difference = scale.exact(times[p]).digits - scale.exact(times[0]).digits;
    divisor = bigCommonDivisor(difference < 0n ? -difference : difference, divisor);
    if (scale.table === undefined) ticks = Number(divisor / scale.step);
  }
  return divisor;
}

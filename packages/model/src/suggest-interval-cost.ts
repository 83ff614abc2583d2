import { firstAbove } from "./binary-search.js";
import type { Decimal } from "./decimal.js";
import { bigCommonDivisor } from "./greatest-common-divisor.js";
import { roundCounts } from "./round-counts.js";
import { distance, samplePauses } from "./sample-pauses.js";
import type { TemporalGraph } from "./temporal-graph.js";

/** Random arrivals pause for longer than this many medians once in 256 times. A lower price cuts most bursts apart. */
const LEAST_PRICE_IN_MEDIANS = 8;
/** At one median, an interval would cost as much as the instants that it replaces. */
const LEAST_CEILING_IN_MEDIANS = 2;
/** A pause is near a price within this factor. A wider one moves the valley past the best price of a busy log. */
const NEAR = Math.SQRT2;
/** Added to both counts of a rate, so that the last few pauses make no valley by chance. */
const DOUBT = 2;
/** A valley ends where the rate has grown by this factor. Lesser dips are common, and mean little. */
const RISE = 2;
/** The share of distinct times at each end that does not count towards the log's length, since it may be far off. */
const TRIMMED_SHARE = 0.05;
/** Keeps every length, and a small multiple of it, finite as a double. */
const MOST_STEPS = 1e300;

/**
 * The price that `intervalCost: "auto"` stands for: the length that best parts the pauses within a vertex's bursts from
 * those between them. The project's `docs/price.md` gives the reasons.
 */
export function suggestIntervalCost(graph: TemporalGraph): Decimal {
  const sample = samplePauses(graph);
  const ticks = Float64Array.from(sample.ticks)
    .sort()
    .filter((tick, i, sorted) => tick !== sorted[i - 1]);
  // Where no vertex comes back, every price gives the same timeline.
  const all = sample.pauses.length > 0 ? sample.pauses : stepsBetween(graph, ticks);
  const { step, exponent, table } = graph.scale;
  if (all.length === 0) return { digits: step, exponent };

  const length = trimmedLength(graph, ticks);
  const near = all.filter((pause) => pause <= length);
  const pauses = near.length > 0 ? near : all.sort((a, b) => Number(a - b)).slice(0, 1);
  // All else is counted in steps of the pauses' own grid, so a change of the time unit changes nothing.
  const grid = pauses.reduce(bigCommonDivisor);
  const steps = (span: bigint): number => Math.min(MOST_STEPS, Number(span / grid));
  const count = priceInSteps(Float64Array.from(pauses.map(steps)).sort(), steps(length));
  return { digits: count * grid * (table === undefined ? step : 1n), exponent };
}

/** The first valley among the pauses, but no nearer to the log's length than to the median pause, by ratio. */
function priceInSteps(pauses: Float64Array, length: number): bigint {
  const median = pauses[pauses.length >> 1];
  const ceiling = median * Math.max(LEAST_CEILING_IN_MEDIANS, Math.sqrt(length / median));
  const prices = roundCounts(Math.max(length, ceiling));
  const candidates = prices.filter((price) => price >= LEAST_PRICE_IN_MEDIANS * median);
  const valley = firstValley(pauses, candidates);
  const excess = (price: bigint): number => Math.abs(Math.log(Number(price) / ceiling));
  const highest = prices.reduce((best, price) => (excess(price) < excess(best) ? price : best));
  return valley !== undefined && valley < highest ? valley : highest;
}

/** The price at which a pause that has lasted about so long is least likely to end, before that grows likely again. */
function firstValley(pauses: Float64Array, prices: readonly bigint[]): bigint | undefined {
  const longerThan = (length: number): number => pauses.length - firstAbove(pauses, 0, pauses.length, length);
  let valley: bigint | undefined;
  // The rate is 1 past the longest pause, so only a lower one than this can rise enough.
  let least = 1 / RISE;
  for (const price of prices) {
    const lasting = longerThan(Number(price) / NEAR);
    const ending = lasting - longerThan(Number(price) * NEAR);
    const rate = (ending + DOUBT) / (lasting + DOUBT);
    if (rate < least) [valley, least] = [price, rate];
    else if (rate > RISE * least) break;
  }
  return valley;
}

function trimmedLength(graph: TemporalGraph, ticks: Float64Array): bigint {
  const trimmed = Math.ceil(TRIMMED_SHARE * ticks.length);
  return ticks.length > 2 * trimmed ? distance(graph, ticks[trimmed], ticks[ticks.length - 1 - trimmed]) : 0n;
}

function stepsBetween(graph: TemporalGraph, ticks: Float64Array): bigint[] {
  return Array.from(ticks.subarray(1), (tick, i) => distance(graph, ticks[i], tick));
}

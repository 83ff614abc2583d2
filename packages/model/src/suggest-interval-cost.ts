import { firstAbove } from "./binary-search.js";
import type { Decimal } from "./decimal.js";
import { bigCommonDivisor } from "./greatest-common-divisor.js";
import { roundCounts } from "./round-counts.js";
import { distance, PAUSES_IN_A_STRETCH, samplePauses } from "./sample-pauses.js";
import type { TemporalGraph } from "./temporal-graph.js";

/** In typical pauses. Random arrivals pause for longer once in 256 times, and a lower price cuts most bursts apart. */
const LEAST_VALLEY = 8;
/** In typical pauses. At one, an interval would cost as much as the instants that it replaces. */
const LEAST_CEILING = 2;
/** Times are coarse where the typical pause has at most this many steps. Records at one time then mostly come of rounding. */
const COARSE_STEPS = 8;
/** A pause is near a price within this factor. A wider one moves the valley past the best price of a busy log. */
const NEAR = Math.SQRT2;
/** Added to both counts of a rate, so that the last few pauses make no valley by chance. */
const DOUBT = 2;
/** Within one day of contacts the rate stays above this at every length, so its lowest point would be chance. */
const HIGHEST_VALLEY = 0.35;
/** A higher price must lower the rate by this many standard deviations, or chance moves a small log's valley up. */
const CLEAR_DEVIATIONS = 1.5;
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
  const lengths = Float64Array.from(pauses.map(steps)).sort();
  const stretches = sample.stretches.filter((stretch) => stretch <= length).map((stretch) => steps(BigInt(stretch)));
  const pace = median(Float64Array.from(stretches).sort()) / PAUSES_IN_A_STRETCH;
  const count = priceInSteps(lengths, pace, steps(length));
  return { digits: count * grid * (table === undefined ? step : 1n), exponent };
}

/** The first valley among the pauses, but no nearer to the log's length than to the typical pause, by ratio. */
function priceInSteps(pauses: Float64Array, pace: number, length: number): bigint {
  // Records that come in twos or threes, as a call and its answer do, shorten the median pause but hardly the pace.
  const typical = Math.max(median(pauses), pace);
  const ceiling = typical * Math.max(LEAST_CEILING, Math.sqrt(length / typical));
  // Coarse times hide the short pauses, which the pace counts as 0. They are about half a step.
  const floor = LEAST_VALLEY * (typical <= COARSE_STEPS ? Math.max(pace, 0.5) : typical);
  const prices = roundCounts(Math.max(length, ceiling));
  const valley = firstValley(
    pauses,
    prices.filter((price) => price >= floor),
  );
  const excess = (price: bigint): number => Math.abs(Math.log(Number(price) / ceiling));
  const highest = prices.reduce((best, price) => (excess(price) < excess(best) ? price : best));
  return valley !== undefined && valley < highest ? valley : highest;
}

/** The price at which a pause that has lasted about so long is least likely to end, before that grows likely again. */
function firstValley(pauses: Float64Array, prices: readonly bigint[]): bigint | undefined {
  const longerThan = (length: number): number => pauses.length - firstAbove(pauses, 0, pauses.length, length);
  let valley: { price: bigint; rate: number } | undefined;
  let toBeat = HIGHEST_VALLEY;
  for (const price of prices) {
    const lasting = longerThan(Number(price) / NEAR);
    const ending = lasting - longerThan(Number(price) * NEAR);
    const rate = (ending + DOUBT) / (lasting + DOUBT);
    if (valley !== undefined && rate > RISE * valley.rate) break;
    if (rate >= toBeat) continue;
    valley = { price, rate };
    toBeat = rate - (CLEAR_DEVIATIONS * Math.sqrt(ending)) / (lasting + DOUBT);
  }
  return valley?.price;
}

function trimmedLength(graph: TemporalGraph, ticks: Float64Array): bigint {
  const trimmed = Math.ceil(TRIMMED_SHARE * ticks.length);
  return ticks.length > 2 * trimmed ? distance(graph, ticks[trimmed], ticks[ticks.length - 1 - trimmed]) : 0n;
}

function stepsBetween(graph: TemporalGraph, ticks: Float64Array): bigint[] {
  return Array.from(ticks.subarray(1), (tick, i) => distance(graph, ticks[i], tick));
}

function median(sorted: Float64Array): number {
  return sorted[sorted.length >> 1] ?? 0;
}

import { firstAtLeast, type GraphIndex } from "@tc/model/algorithm";
import { type Decimal, digitsAt } from "@tc/model/internal";
import type { Rows } from "./rows.js";

/** The bound that rows prove, in exact arithmetic, rounded up to whole ticks. */
export function provenTicks({ order }: GraphIndex, rows: Rows): bigint {
  return wholeBound(exactValue(order, rows));
}

/** A bound on a sum of whole numbers, rounded up, and at least 0. */
export function wholeBound({ digits, exponent }: Decimal): bigint {
  return digits > 0n ? -digitsAt({ digits: -digits, exponent }, 0) : 0n;
}

/** The certificate's formula, in ticks. */
export function exactValue(order: number, rows: Rows): Decimal {
  const { offsets, weights, vertices } = rows;
  const exponent = Math.min(rows.exponent, 0);
  const [weightUnit, tickUnit] = [10n ** BigInt(rows.exponent - exponent), 10n ** BigInt(-exponent)];

  // Chains each vertex's windows.
  const heads = new Int32Array(order).fill(-1);
  const links = new Int32Array(vertices.length);
  const windowWeights = new Float64Array(vertices.length);
  let digits = 0n;
  for (let r = 0; r < weights.length; r++) {
    digits -= BigInt(weights[r] * rows.misses[r]) * weightUnit;
    for (let i = offsets[r]; i < offsets[r + 1]; i++) {
      windowWeights[i] = weights[r];
      links[i] = heads[vertices[i]];
      heads[vertices[i]] = i;
    }
  }

  for (let v = 0; v < order; v++) {
    const windows: number[] = [];
    for (let i = heads[v]; i >= 0; i = links[i]) windows.push(i);
    if (windows.length > 1) digits += leastCost(rows, windows, windowWeights, weightUnit, tickUnit);
  }
  return { digits, exponent };
}

/** The least of an interval's length plus the weights of the windows that it misses. */
function leastCost(rows: Rows, windows: number[], weights: Float64Array, weightUnit: bigint, tickUnit: bigint): bigint {
  const points = Float64Array.from(windows, (i) => rows.ends[i]).sort();
  const opens = windows.sort((i, j) => rows.starts[i] - rows.starts[j]);
  // Weights are small enough for their sums to be exact as doubles.
  const closing = new Float64Array(points.length);
  let ahead = 0;
  for (const i of windows) {
    closing[firstAtLeast(points, 0, points.length, rows.ends[i])] += weights[i];
    ahead += weights[i];
  }

  // Some best interval starts at a window's end, and ends there or at a later window's start.
  let least = BigInt(ahead) * weightUnit;
  let bestStart: bigint | undefined;
  for (let at = 0, next = 0, behind = 0; next < opens.length || at < points.length; ) {
    const isOpening = next < opens.length && rows.starts[opens[next]] <= points[at];
    const time = BigInt(isOpening ? rows.starts[opens[next]] : points[at]) * tickUnit;
    if (isOpening) ahead -= weights[opens[next++]];
    const start = BigInt(behind) * weightUnit - time;
    if (bestStart === undefined || start < bestStart) bestStart = start;
    const cost = bestStart + time + BigInt(ahead) * weightUnit;
    if (cost < least) least = cost;
    if (!isOpening) behind += closing[at++];
  }
  return least;
}

import { greatestCommonDivisor } from "@tc/model/internal";
import type { Program } from "../models/program.js";

/** Up to this sum, one unit of cost stays hundreds of times above highs's tolerances and a double's rounding. */
const MOST_TOTAL = 2 ** 31;
/** highs's simplex method is unreliable with larger coefficients. */
const MOST_COEFFICIENT = 2 ** 19;

/** A program's costs as whole numbers that highs can tell apart. None is above the true cost. */
export interface WholeCosts {
  /** For each column, its whole units times `scale`. */
  readonly coefficients: Float64Array;
  /** For each column, 0 if it alone would cost more than the ceiling, else 1. */
  readonly uppers: Float64Array;
  /** A power of two, so that scaling rounds nothing. */
  readonly scale: number;
  readonly ticksPerUnit: bigint;
}

/** Divides by the common divisor, and rounds down to a coarser unit only where the costs are still too large. */
export function wholeCosts({ gapStarts, gapEnds }: Program, ceiling?: bigint): WholeCosts {
  const ticks = gapEnds.map((end, column) => end - gapStarts[column]);
  const uppers = ticks.map((cost) => (ceiling !== undefined && cost > ceiling ? 0 : 1));
  const costs = ticks.map((cost, column) => cost * uppers[column]);
  const divisor = costs.reduce(greatestCommonDivisor, 0) || 1;
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  let unit = divisor;
  while (total / unit > MOST_TOTAL) unit *= 2;

  const units = costs.map((cost) => (cost - (cost % unit)) / unit);
  const largest = units.reduce((a, b) => Math.max(a, b), 0);
  let scale = 1;
  while (largest * scale > MOST_COEFFICIENT) scale /= 2;
  return { coefficients: units.map((count) => count * scale), uppers, scale, ticksPerUnit: BigInt(unit) };
}

/** A dual bound from highs, in ticks. It is rounded up to a whole unit only past a margin for highs's own error. */
export function ticksOfBound(dualBound: number, { scale, ticksPerUnit }: WholeCosts): bigint {
  return dualBound > 0 && dualBound < Infinity ? BigInt(Math.ceil(dualBound / scale - 0.25)) * ticksPerUnit : 0n;
}

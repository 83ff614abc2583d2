import { type Decimal, digitsAt } from "@tc/model/internal";
import type { Row, Window } from "./read-claims.js";

/** Σ over vertices of the least (length + missed weight) of an interval, less Σ over rows of weight × misses. */
export function formula(rows: readonly Row[]): Decimal {
  const byVertex = new Map<number, Window[]>();
  let exponent = 0;
  for (const { weight, windows } of rows) {
    exponent = Math.min(exponent, weight.exponent);
    for (const window of windows) {
      exponent = Math.min(exponent, window.start.value.exponent, window.end.value.exponent);
      if (byVertex.get(window.vertex)?.push(window) === undefined) byVertex.set(window.vertex, [window]);
    }
  }

  let digits = 0n;
  for (const windows of byVertex.values()) digits += cheapestInterval(windows, exponent);
  for (const { weight, misses } of rows) digits -= digitsAt(weight, exponent) * BigInt(misses);
  return { digits, exponent };
}

/** Sweeps the windows' ends in order: some cheapest interval has both of its own among them. */
function cheapestInterval(windows: readonly Window[], exponent: number): bigint {
  const events = new Map<bigint, { opening: bigint; closing: bigint }>();
  const eventAt = (time: bigint): { opening: bigint; closing: bigint } => {
    const event = events.get(time) ?? { opening: 0n, closing: 0n };
    events.set(time, event);
    return event;
  };
  let notOpened = 0n;
  for (const window of windows) {
    const weight = digitsAt(window.weight, exponent);
    eventAt(digitsAt(window.start.value, exponent)).opening += weight;
    eventAt(digitsAt(window.end.value, exponent)).closing += weight;
    notOpened += weight;
  }

  const sorted = [...events].sort(([a], [b]) => (a < b ? -1 : 1));
  let cheapest = notOpened;
  let closed = 0n;
  let cheapestLeft = -sorted[0][0];
  for (const [time, { opening, closing }] of sorted) {
    notOpened -= opening;
    if (closed - time < cheapestLeft) cheapestLeft = closed - time;
    if (cheapestLeft + time + notOpened < cheapest) cheapest = cheapestLeft + time + notOpened;
    closed += closing;
  }
  return cheapest;
}

import { POWERS_OF_TEN } from "@tc/model/internal";

/** A decimal with fewer digits than this is what its nearest double prints as. */
const SHORT = 1e15;

/** The number of decimal places that a number prints with, or −1 unless it has at most 15 digits in all. */
export function decimalPlaces(value: number): number {
  for (let places = 0; places < POWERS_OF_TEN.length; places++) {
    const digits = Math.round(value * POWERS_OF_TEN[places]);
    if (!(Math.abs(digits) < SHORT)) break;
    if (digits / POWERS_OF_TEN[places] === value) return places;
  }
  return -1;
}

const powersOfTen: bigint[] = [];

/** Multiplies by a power of ten. Most numbers need no shift, and a product would allocate. */
export function shifted(digits: bigint, places: number): bigint {
  if (places === 0) return digits;
  powersOfTen[places] ??= 10n ** BigInt(places);
  return digits * powersOfTen[places];
}

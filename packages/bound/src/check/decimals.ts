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

export function powerOfTen(power: number): bigint {
  powersOfTen[power] ??= 10n ** BigInt(power);
  return powersOfTen[power];
}

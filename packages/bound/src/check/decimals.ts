import { type Decimal, POWERS_OF_TEN } from "@tc/model/internal";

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

/** Exact decimals in flat arrays. Number `i` is `digits[i] × 10^exponents[i]`, unless its digits are NaN there. */
export class Decimals {
  readonly digits: Float64Array;
  readonly exponents: Int16Array;
  private wideDigits: bigint[] | undefined;

  constructor(length: number) {
    this.digits = new Float64Array(length);
    this.exponents = new Int16Array(length);
  }

  /** Takes a number for which `decimalPlaces` gave `places`. */
  setShort(i: number, value: number, places: number): void {
    this.digits[i] = Math.round(value * POWERS_OF_TEN[places]);
    this.exponents[i] = -places;
  }

  set(i: number, { digits, exponent }: Decimal): void {
    this.exponents[i] = exponent;
    this.digits[i] = Number(digits);
    if (Number.isSafeInteger(this.digits[i])) return;
    this.digits[i] = Number.NaN;
    this.wideDigits ??= new Array(this.digits.length);
    this.wideDigits[i] = digits;
  }

  exactDigits(i: number): bigint {
    return this.wideDigits?.[i] ?? BigInt(this.digits[i]);
  }
}

const powersOfTen: bigint[] = [];

export function powerOfTen(power: number): bigint {
  powersOfTen[power] ??= 10n ** BigInt(power);
  return powersOfTen[power];
}

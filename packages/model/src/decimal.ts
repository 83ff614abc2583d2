/** The exact number `digits × 10^exponent`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export const ZERO: Decimal = { digits: 0n, exponent: 0 };

/** Those that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const DECIMAL = /^([+-]?)(\d{0,400})(?:\.(\d{0,400}))?(?:e([+-]?\d{1,3}))?$/i;

/** Reads plain or scientific notation; undefined for any other text. */
export function parseDecimal(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (match === null) return undefined;
  const [, sign, whole, fraction = "", power = "0"] = match;
  if (whole === "" && fraction === "") return undefined;
  return { digits: BigInt(sign + whole + fraction), exponent: Number(power) - fraction.length };
}

/** Plain notation, with no trailing zeros after the point. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  if (exponent >= 0) return String(digits * 10n ** BigInt(exponent));
  const text = String(digits < 0n ? -digits : digits).padStart(1 - exponent, "0");
  const fraction = text.slice(exponent).replace(/0+$/, "");
  return `${digits < 0n ? "-" : ""}${text.slice(0, exponent)}${fraction === "" ? "" : "."}${fraction}`;
}

/** The nearest double. */
export function toNumber({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}

/** A number where it prints as the same value, else a decimal string. */
export function spellDecimal(value: Decimal): number | string {
  const number = toNumber(value);
  const printed = parseDecimal(String(number));
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return isSafe && printed !== undefined && compareDecimals(printed, value) === 0 ? number : formatDecimal(value);
}

/** The value in whole units of `10^exponent`, rounded down. */
export function digitsAt(value: Decimal, exponent: number): bigint {
  const shift = value.exponent - exponent;
  if (shift === 0) return value.digits;
  return shift > 0 ? value.digits * 10n ** BigInt(shift) : floorDivide(value.digits, 10n ** BigInt(-shift));
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  return { digits: digitsAt(a, exponent) + digitsAt(b, exponent), exponent };
}

export function subtractDecimals(a: Decimal, b: Decimal): Decimal {
  return addDecimals(a, { digits: -b.digits, exponent: b.exponent });
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const { digits } = subtractDecimals(a, b);
  return digits < 0n ? -1 : digits > 0n ? 1 : 0;
}

/** The greatest multiple of a positive `step` that is at most `value`. */
export function floorToMultiple(value: Decimal, step: Decimal): Decimal {
  const exponent = Math.min(value.exponent, step.exponent);
  const count = floorDivide(digitsAt(value, exponent), digitsAt(step, exponent));
  return { digits: count * step.digits, exponent: step.exponent };
}

/** Division by a positive divisor that rounds down, where `/` rounds towards zero. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return quotient * divisor > dividend ? quotient - 1n : quotient;
}

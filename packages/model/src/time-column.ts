import { grown } from "./arrays.js";
import { type Decimal, digitsAt, floorToMultiple, formatDecimal } from "./decimal.js";
import { InputError, quote } from "./errors.js";
import type { TimeKind } from "./time.js";
import { TimeScale } from "./time-scale.js";

export interface Ticks {
  readonly ticks: Float64Array;
  readonly scale: TimeScale;
}

const LOW_PART = 10n ** 15n;
const MAX_DIGITS = 30;
/** Leaves room to add two ticks exactly. */
const MAX_TICK = 2 ** 52;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Collects exact times in flat arrays, then finds the scale on which they are whole ticks. */
export class TimeColumn {
  length = 0;
  // Time i is (highs[i] × 10^15 + lows[i]) × 10^exponents[i]. Whole numbers of ordinary size need only `lows`.
  private lows = new Float64Array(1024);
  private highs: Float64Array | undefined;
  private exponents: Int16Array | undefined;
  private finest = 0;

  /** Appends `digits × 10^exponent`, for `digits` a safe integer. */
  push(digits: number, exponent: number): void {
    if (this.length === this.lows.length) this.grow();
    for (; exponent < 0 && digits % 10 === 0; exponent++) digits /= 10;
    if (exponent !== 0) {
      this.exponents ??= new Int16Array(this.lows.length);
      this.exponents[this.length] = exponent;
      if (exponent < this.finest) this.finest = exponent;
    }
    this.lows[this.length++] = digits;
  }

  pushDecimal(time: Decimal): void {
    let { digits, exponent } = time;
    for (; !Number.isSafeInteger(Number(digits)) && digits % 10n === 0n; exponent++) digits /= 10n;
    if (Number.isSafeInteger(Number(digits))) {
      this.push(Number(digits), exponent);
      return;
    }
    const high = Number(digits / LOW_PART);
    if (Math.abs(high) >= 1e15) {
      throw new InputError(`the time ${quote(formatDecimal(time))} has more than ${MAX_DIGITS} significant digits.`);
    }
    this.pushWide(high, Number(digits % LOW_PART), exponent);
  }

  /** Appends `(high × 10^15 + low) × 10^exponent`, for parts of one sign that are below 10^15. */
  pushWide(high: number, low: number, exponent: number): void {
    // Trailing zeros go, as far as they make the time finer than it is or wider than a double.
    while (low % 10 === 0 && (exponent < 0 || !Number.isSafeInteger(high * 1e15 + low))) {
      low = low / 10 + (high % 10) * 1e14;
      high = Math.trunc(high / 10);
      exponent++;
    }
    const isNarrow = Number.isSafeInteger(high * 1e15 + low);
    this.push(isNarrow ? high * 1e15 + low : low, exponent);
    if (isNarrow) return;
    this.highs ??= new Float64Array(this.lows.length);
    this.highs[this.length - 1] = high;
  }

  /** Turns the times into ticks, in place, after rounding them down to multiples of `resolution`. */
  toTicks(kind: TimeKind, resolution?: Decimal): Ticks {
    const column = resolution === undefined ? this : this.roundedDown(resolution);
    return column.ticksInDoubles(kind) ?? column.ticksInBigints(kind);
  }

  private grow(): void {
    const capacity = 2 * this.length;
    this.lows = grown(this.lows, capacity);
    this.highs &&= grown(this.highs, capacity);
    this.exponents &&= grown(this.exponents, capacity);
  }

  private at(i: number): Decimal {
    const digits = BigInt(this.highs?.[i] ?? 0) * LOW_PART + BigInt(this.lows[i]);
    return { digits, exponent: this.exponents?.[i] ?? 0 };
  }

  private roundedDown(resolution: Decimal): TimeColumn {
    const rounded = new TimeColumn();
    for (let i = 0; i < this.length; i++) rounded.pushDecimal(floorToMultiple(this.at(i), resolution));
    return rounded;
  }

  /** The common case: every time is a safe integer at the finest decimal place. */
  private ticksInDoubles(kind: TimeKind): Ticks | undefined {
    if (this.highs !== undefined) return undefined;
    const { exponents, finest, length } = this;
    const ticks = this.lows.subarray(0, length);
    let [least, most] = length === 0 ? [0, 0] : [Infinity, -Infinity];
    for (let i = 0; i < length; i++) {
      const value = exponents === undefined ? ticks[i] : ticks[i] * POWERS_OF_TEN[exponents[i] - finest];
      if (!Number.isSafeInteger(value)) return undefined;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    if (most - least > MAX_TICK) return undefined;
    for (let i = 0; i < length; i++) {
      ticks[i] = (exponents === undefined ? ticks[i] : ticks[i] * POWERS_OF_TEN[exponents[i] - finest]) - least;
    }
    return { ticks, scale: new TimeScale({ kind, origin: BigInt(least), step: 1n, exponent: finest }) };
  }

  private ticksInBigints(kind: TimeKind): Ticks {
    const { finest: exponent, length } = this;
    const digitsOf = (i: number): bigint => digitsAt(this.at(i), exponent);
    const first = digitsOf(0);
    let [origin, most, divisor] = [first, first, 0n];
    for (let i = 1; i < length; i++) {
      const digits = digitsOf(i);
      if (digits < origin) origin = digits;
      if (digits > most) most = digits;
      if (divisor !== 1n) divisor = greatestCommonDivisor(divisor, digits > first ? digits - first : first - digits);
    }

    const ticks = this.lows.subarray(0, length);
    const step = most - origin <= MAX_TICK ? 1n : divisor;
    if ((most - origin) / step <= MAX_TICK) {
      for (let i = 0; i < length; i++) ticks[i] = Number((digitsOf(i) - origin) / step);
      return { ticks, scale: new TimeScale({ kind, origin, step, exponent }) };
    }

    const times = Array.from({ length }, (_, i) => digitsOf(i));
    const scale = tabulatedScale(times, kind, exponent);
    for (let i = 0; i < length; i++) ticks[i] = scale.floorTick({ digits: times[i], exponent });
    return { ticks, scale };
  }
}

/** Gives each distinct time its own tick, as near to its place as order allows. */
function tabulatedScale(times: readonly bigint[], kind: TimeKind, exponent: number): TimeScale {
  const digits = [...times]
    .sort((a, b) => (a < b ? -1 : a > b ? 1 : 0))
    .filter((time, i, sorted) => i === 0 || time !== sorted[i - 1]);
  const origin = digits[0];
  const step = (digits[digits.length - 1] - origin) / BigInt(MAX_TICK / 16) + 1n;
  const ticks = new Float64Array(digits.length);
  let error = 1;
  for (let i = 1; i < digits.length; i++) {
    const place = Number((digits[i] - origin) / step);
    ticks[i] = Math.max(place, ticks[i - 1] + 1);
    error = Math.max(error, ticks[i] - place);
  }
  return new TimeScale({ kind, origin, step, exponent, table: { ticks, digits, error } });
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

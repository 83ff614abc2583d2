import { firstAtLeast } from "./binary-search.js";
import { type Decimal, digitsAt, floorDivide, POWERS_OF_TEN, toNumber } from "./decimal.js";
import { type Time, type TimeKind, timeOfKind } from "./time.js";

/** The true values of times that need more than 53 bits, beside the ticks that stand in for them. */
export interface TimeTable {
  readonly ticks: Float64Array;
  readonly digits: readonly bigint[];
  /** No tick is further than this many ticks from its true value. */
  readonly error: number;
}

export interface TimeScaleData {
  readonly kind: TimeKind;
  readonly origin: bigint;
  readonly step: bigint;
  readonly exponent: number;
  readonly table?: TimeTable;
}

/**
 * Maps whole ticks to the caller's times: tick `i` is `(origin + i × step) × 10^exponent`. A tick is the finest
 * decimal place of the input, at most 1, unless the times then span more than 2^53 ticks.
 *
 * Where even their common divisor is too fine, ticks keep the order of the times but only approximate their
 * distances, and a table holds the true values. Covers and spans stay exact; bounds give up `error` for each end.
 */
export class TimeScale implements TimeScaleData {
  readonly kind: TimeKind;
  readonly origin: bigint;
  readonly step: bigint;
  readonly exponent: number;
  readonly table?: TimeTable;
  /** The origin as a double where times are plain numbers, one to a tick; otherwise NaN. */
  readonly #plainOrigin: number;

  constructor(data: TimeScaleData) {
    this.kind = data.kind;
    this.origin = data.origin;
    this.step = data.step;
    this.exponent = data.exponent;
    this.table = data.table;
    const isPlain = data.kind === "number" && data.step === 1n && data.table === undefined;
    this.#plainOrigin = isPlain && Number.isSafeInteger(Number(data.origin)) ? Number(data.origin) : Number.NaN;
  }

  /** How many ticks a tick may be off; 0 unless there is a table. */
  get error(): number {
    return this.table?.error ?? 0;
  }

  /** The time at a tick, in the form in which the caller gave times. */
  time(tick: number): Time {
    // Up to 15 digits, one division gives the double that prints as this decimal.
    const digits = this.#plainOrigin + tick;
    if (Math.abs(digits) < 1e15 && -this.exponent < POWERS_OF_TEN.length) return digits / POWERS_OF_TEN[-this.exponent];
    return timeOfKind(this.exact(tick), this.kind);
  }

  /** The exact time at a tick. */
  exact(tick: number): Decimal {
    const { table, exponent } = this;
    if (table !== undefined) {
      const at = firstAtLeast(table.ticks, 0, table.ticks.length, tick);
      if (table.ticks[at] === tick) return { digits: table.digits[at], exponent };
    }
    return { digits: this.origin + BigInt(tick) * this.step, exponent };
  }

  /** A number of ticks in the caller's units, to double precision. */
  duration(ticks: number): number {
    return toNumber(this.exactDuration(BigInt(Math.round(ticks))));
  }

  exactDuration(ticks: bigint): Decimal {
    return { digits: ticks * this.step, exponent: this.exponent };
  }

  /** A time or a span as a whole number of the times' last decimal place, rounded down. */
  digitsOf(value: Decimal): bigint {
    return digitsAt(value, this.exponent);
  }

  /** The last tick at or before a time. */
  floorTick(time: Decimal): number {
    const digits = this.digitsOf(time);
    if (this.table === undefined) return Number(floorDivide(digits - this.origin, this.step));
    return this.table.ticks[countBelow(this.table, digits + 1n) - 1] ?? -Infinity;
  }

  /** The first tick at or after a time. */
  ceilTick(time: Decimal): number {
    const digits = -digitsAt({ digits: -time.digits, exponent: time.exponent }, this.exponent);
    if (this.table === undefined) return Number(-floorDivide(this.origin - digits, this.step));
    return this.table.ticks[countBelow(this.table, digits)] ?? Infinity;
  }
}

function countBelow({ digits }: TimeTable, limit: bigint): number {
  let [low, high] = [0, digits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (digits[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

import { grown, nextCapacity } from "./arrays.js";
import { type Decimal, floorToMultiple, formatDecimal, POWERS_OF_TEN } from "./decimal.js";
import { InputError } from "./errors.js";
import { bigCommonDivisor } from "./greatest-common-divisor.js";
import { sortByTime } from "./sort-by-time.js";
import { quote } from "./text.js";
import type { TimeKind } from "./time.js";
import { TimeScale, type TimeTable } from "./time-scale.js";

export interface Ticks {
  readonly ticks: Float64Array;
  readonly scale: TimeScale;
}

const LOW_PART = 10n ** 15n;
const MAX_DIGITS = 30;
/** Leaves room to add two ticks exactly. */
const MAX_TICK = 2 ** 52;
/** Times too fine for ticks are kept as bigints, which must fit in the heap. */
const MAX_TABULATED = 20_000_000;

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
    // The remainder of a large double is slow to take.
    for (; exponent < 0 && Math.trunc(digits / 10) * 10 === digits; exponent++) digits /= 10;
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
    if (resolution !== undefined) this.roundDown(resolution);
    return this.ticksInDoubles(kind) ?? this.ticksInBigints(kind);
  }

  private grow(): void {
    const capacity = nextCapacity(this.length);
    this.lows = grown(this.lows, capacity);
    this.highs &&= grown(this.highs, capacity);
    this.exponents &&= grown(this.exponents, capacity);
  }

  /** In place: an edge is read before it is written again. */
  private roundDown(resolution: Decimal): void {
    const { lows, highs, exponents, length } = this;
    const step = Number(resolution.digits);
    [this.length, this.finest, this.highs, this.exponents] = [0, 0, undefined, undefined];
    for (let i = 0; i < length; i++) {
      const high = highs?.[i] ?? 0;
      const exponent = exponents?.[i] ?? 0;
      const shift = exponent - resolution.exponent;
      const value = shift > 0 ? lows[i] * POWERS_OF_TEN[shift] : lows[i];
      const divisor = shift < 0 ? step * POWERS_OF_TEN[-shift] : step;
      if (high === 0 && Math.abs(value) <= MAX_TICK && divisor <= MAX_TICK) {
        // Below 2^52, a quotient is never rounded up to the next whole number.
        this.push(Math.floor(value / divisor) * step, resolution.exponent);
      } else this.pushDecimal(floorToMultiple({ digits: wideDigits(high, lows[i]), exponent }, resolution));
    }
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
    const { finest: exponent, length, lows, highs, exponents } = this;
    const powers: bigint[] = [];
    const digitsOf = (i: number): bigint => {
      const shift = (exponents?.[i] ?? 0) - exponent;
      powers[shift] ??= 10n ** BigInt(shift);
      return wideDigits(highs?.[i] ?? 0, lows[i]) * powers[shift];
    };
    const first = digitsOf(0);
    let [origin, most, divisor] = [first, first, 0n];
    for (let i = 1; i < length; i++) {
      const digits = digitsOf(i);
      if (digits < origin) origin = digits;
      if (digits > most) most = digits;
      if (divisor !== 1n) divisor = bigCommonDivisor(digits > first ? digits - first : first - digits, divisor);
    }

    const ticks = lows.subarray(0, length);
    const step = most - origin <= MAX_TICK ? 1n : divisor;
    if ((most - origin) / step <= MAX_TICK) {
      for (let i = 0; i < length; i++) ticks[i] = Number((digitsOf(i) - origin) / step);
      return { ticks, scale: new TimeScale({ kind, origin, step, exponent }) };
    }
    const coarse = { origin, step: (most - origin) / BigInt(MAX_TICK / 16) + 1n };
    return { ticks, scale: new TimeScale({ kind, ...coarse, exponent, table: tabulate(ticks, digitsOf, coarse) }) };
  }
}

function wideDigits(high: number, low: number): bigint {
  return high === 0 ? BigInt(low) : BigInt(high) * LOW_PART + BigInt(low);
}

/** Gives each distinct time its own tick, as near to its place as order allows. Writing `ticks[i]` ends `digitsOf(i)`. */
function tabulate(
  ticks: Float64Array,
  digitsOf: (i: number) => bigint,
  { origin, step }: { origin: bigint; step: bigint },
): TimeTable {
  const { length } = ticks;
  const places = ticks.map((_, i) => Number((digitsOf(i) - origin) / step));
  const edges = new Int32Array(length).map((_, i) => i);
  const [spare, tableTicks] = [new Int32Array(length), new Float64Array(length)];
  sortByTime({ sources: edges, targets: edges, ticks: places }, { sources: spare, targets: spare, ticks: tableTicks });

  const digits: bigint[] = [];
  let [tick, error] = [-1, 1];
  for (let first = 0, end = 0; first < length; first = end) {
    const sharers: { edge: number; time: bigint }[] = [];
    for (; end < length && places[end] === places[first]; end++)
      sharers.push({ edge: edges[end], time: digitsOf(edges[end]) });
    sharers.sort((a, b) => (a.time < b.time ? -1 : a.time > b.time ? 1 : 0));
    for (const { edge, time } of sharers) {
      if (time !== digits.at(-1)) {
        tick = Math.max(places[first], tick + 1);
        error = Math.max(error, tick - places[first]);
        tableTicks[digits.push(time) - 1] = tick;
      }
      ticks[edge] = tick;
    }
    if (digits.length > MAX_TABULATED) {
      const limit = MAX_TABULATED.toLocaleString("en");
      throw new InputError(`More than ${limit} distinct times need over 15 digits each. Round them with a resolution.`);
    }
  }
  return { ticks: tableTicks.slice(0, digits.length), digits, error };
}

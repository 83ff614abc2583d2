import { bigCommonDivisor } from "./greatest-common-divisor.js";

/** A length that covers pay for, such as the gap between two times, and how often one cover can pay it at most. */
export interface Length {
  readonly length: bigint;
  readonly uses: bigint;
}

/** Rounding is harmless while the median length keeps this many ticks. */
const COARSE_ENOUGH = 64n;
/** Otherwise the median gets up to this many, and the longest lengths are cut short. */
const FINE_ENOUGH = 1n << 20n;

/**
 * Gives lengths that do not fit in a double a number of ticks each, so that a bound in ticks proves a true bound.
 *
 * Where a length is above all that the shorter ones can add up to, as the gap before a far time is, ticks are like
 * digits: the low one counts the short lengths exactly, and `upper` counts the long ones in a unit of their own. Sums
 * of ticks then compare as the true sums do. Lengths that still do not fit are rounded down or cut short.
 */
export class TickLadder {
  constructor(
    /** The true length of one tick. */
    readonly unit: bigint,
    /** By how many ticks a cover's cost can be overstated, since no length gets less than one tick. */
    private readonly doubt = 0n,
    /** The most ticks that a length gets. */
    private readonly cap?: bigint,
    /** Lengths from `from` on are counted by `ladder`, in multiples of `base` ticks. */
    private readonly upper?: { from: bigint; base: bigint; ladder: TickLadder },
  ) {}

  /** For lengths in rising order, whose ticks may add up to `room`, with no tick shorter than `leastUnit`. */
  static fit(lengths: readonly Length[], room: bigint, leastUnit = 1n): TickLadder {
    let split: { count: number; unit: bigint; base: bigint; room: bigint } | undefined;
    let [unit, sum, most] = [0n, 0n, 0n];
    for (let count = 1; count <= lengths.length; count++) {
      const { length, uses } = lengths[count - 1];
      if (unit !== 1n) unit = bigCommonDivisor(length, unit);
      sum += length;
      most += length * uses;
      if (unit < leastUnit || sum / unit > room) break;
      if (count === lengths.length) return new TickLadder(unit);
      if (lengths[count].length < most + unit) continue;
      const [base, rest] = [most / unit + 1n, lengths.length - count];
      const upperRoom = (room - sum / unit) / base;
      // A few short lengths, such as floating-point dust, are not worth the precision of many long ones.
      if (upperRoom >= BigInt(rest) * (count >= rest ? 1n : FINE_ENOUGH))
        split = { count, unit, base, room: upperRoom };
    }
    if (split === undefined) return lengths.length === 0 ? new TickLadder(1n) : rounded(lengths, room, leastUnit);
    const { count, base } = split;
    const ladder = TickLadder.fit(lengths.slice(count), split.room, base * split.unit);
    return new TickLadder(split.unit, 0n, undefined, { from: lengths[count].length, base, ladder });
  }

  ticksOf(length: bigint): bigint {
    const { unit, cap, upper } = this;
    if (upper !== undefined && length >= upper.from) return upper.base * upper.ladder.ticksOf(length);
    return length < unit ? 1n : cap !== undefined && length / unit > cap ? cap : length / unit;
  }

  /** The highest digit that a number of ticks reaches: how many ticks make one of it, and its true length. */
  highestDigit(ticks: bigint): { base: bigint; unit: bigint } {
    const { upper } = this;
    if (upper === undefined || ticks < upper.base) return { base: 1n, unit: this.unit };
    const { base, unit } = upper.ladder.highestDigit(ticks / upper.base);
    return { base: base * upper.base, unit };
  }

  /** The least true cost of a cover that costs at least this many ticks. */
  bound(ticks: bigint): bigint {
    const { unit, doubt, upper } = this;
    if (upper === undefined || ticks < upper.base) return ticks > doubt ? (ticks - doubt) * unit : 0n;
    // A cover with a greater high digit must cost more than any low digit could add.
    const [high, low] = [ticks / upper.base, (ticks % upper.base) * unit];
    const least = upper.ladder.bound(high);
    return least + low <= upper.ladder.bound(high + 1n) ? least + low : least;
  }
}

function greatest(...values: bigint[]): bigint {
  return values.reduce((a: bigint, b: bigint) => (a > b ? a : b));
}

function rounded(lengths: readonly Length[], room: bigint, leastUnit: bigint): TickLadder {
  const count = BigInt(lengths.length);
  const median = lengths[(lengths.length - 1) >> 1].length;
  const coarse = lengths.reduce((sum, { length }) => sum + length, 0n) / greatest(1n, room - count) + 1n;
  let unit = greatest(coarse, leastUnit);
  if (coarse * COARSE_ENOUGH > median) {
    const grid = lengths.reduce((divisor, { length }) => bigCommonDivisor(length, divisor), 0n);
    const needed = greatest(median / FINE_ENOUGH, (2n * median * count) / room, leastUnit);
    unit = greatest(grid, needed);
  }

  let [doubt, left] = [0n, room];
  for (const [i, { length, uses }] of lengths.entries()) {
    const [ticks, share] = [greatest(1n, length / unit), left / (count - BigInt(i))];
    if (length < unit) doubt += uses;
    else if (ticks > share) return new TickLadder(unit, doubt, share);
    left -= ticks;
  }
  return new TickLadder(unit, doubt);
}

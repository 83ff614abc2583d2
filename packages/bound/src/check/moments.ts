import { compareDecimals, type Decimal, exactTime, POWERS_OF_TEN, type TimeScale } from "@tc/model/internal";
import { decimalPlaces } from "./decimals.js";

/** A time that a certificate names. Most are exactly the time of a tick, and are only that number. */
export type Moment = number | OffTick;

export interface OffTick {
  readonly value: Decimal;
  /** The last tick before it, and the first after it. */
  readonly floor: number;
  readonly ceiling: number;
}

/** As `toISOString` writes it, on a day that every month has: `Date.parse` would move 30 February into March. */
const PLAIN_DATE = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T\d\d:\d\d:\d\d\.\d{3}Z$/;
const MOST_REMEMBERED = 1 << 20;

/** Places a certificate's times among the ticks of a graph. */
export class Moments {
  private readonly known = new Map<unknown, Moment>();
  /** NaN where ticks are not simply the times' last decimal place, counted from an origin that a double holds. */
  private readonly origin: number;

  constructor(private readonly scale: TimeScale) {
    const isPlain = scale.table === undefined && scale.step === 1n && Number.isSafeInteger(Number(scale.origin));
    this.origin = isPlain ? Number(scale.origin) : Number.NaN;
  }

  /** Undefined for what is no time. */
  read(time: unknown): Moment | undefined {
    if (typeof time === "number") {
      const places = Number.isSafeInteger(time) ? 0 : decimalPlaces(time);
      const tick = places < 0 ? Number.NaN : this.plainTick(Math.round(time * POWERS_OF_TEN[places]), places);
      if (!Number.isNaN(tick)) return tick;
    }
    const known = this.known.get(time);
    if (known !== undefined) return known;
    const tick = typeof time === "string" && PLAIN_DATE.test(time) ? this.plainTick(Date.parse(time), 3) : Number.NaN;
    const moment = Number.isNaN(tick) ? this.exactMoment(time) : tick;
    if (moment !== undefined && this.known.size < MOST_REMEMBERED) this.known.set(time, moment);
    return moment;
  }

  isAfter(a: Moment, b: Moment): boolean {
    if (typeof a === "number" && typeof b === "number") return a > b;
    const [x, y] = [a, b].map((moment) => (typeof moment === "number" ? this.scale.exact(moment) : moment.value));
    return compareDecimals(x, y) > 0;
  }

  /** The tick at `digits / 10^places`, or NaN unless doubles find one exactly. */
  private plainTick(digits: number, places: number): number {
    const shift = -this.scale.exponent - places;
    if (shift < 0 && digits % POWERS_OF_TEN[-shift] !== 0) return Number.NaN;
    const scaled = shift < 0 ? digits / POWERS_OF_TEN[-shift] : digits * POWERS_OF_TEN[shift];
    const tick = scaled - this.origin;
    return Number.isSafeInteger(scaled) && Number.isSafeInteger(tick) ? tick : Number.NaN;
  }

  private exactMoment(time: unknown): Moment | undefined {
    const value = exactTime(time);
    if (value === undefined) return undefined;
    const [floor, ceiling] = [this.scale.floorTick(value), this.scale.ceilTick(value)];
    const isTick =
      floor === ceiling && Number.isSafeInteger(floor) && compareDecimals(this.scale.exact(floor), value) === 0;
    return isTick ? floor : { value, floor, ceiling };
  }
}

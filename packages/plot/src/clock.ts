import { InputError, OptionError, type TemporalGraph, type Time } from "@tc/model";
import {
  addDecimals,
  type Decimal,
  digitsAt,
  exactTime,
  formatDecimal,
  kindOf,
  quote,
  requireTime,
  secondsIn,
  subtractDecimals,
  TIME_UNITS,
  toNumber,
  ZERO,
} from "@tc/model/internal";
import { utcFormat } from "d3-time-format";
import type { ClockOptions } from "./options.js";

/** What ticks mean, as plain JSON: tick `i` is `(origin + i × step) × 10^exponent`, in seconds since 1970 for dates. */
export interface TickScale {
  readonly origin: string;
  readonly step: string;
  readonly exponent: number;
  readonly isDate: boolean;
  /** The seconds in the caller's unit, where that is known. */
  readonly unit?: number;
  /** A tick in the caller's unit. */
  readonly tickSpan: number;
  readonly timeZone: string;
  /** Ticks only approximate the times, which have too many digits. */
  readonly isRough: boolean;
  /** Every time is a midnight, so the time of day says nothing. */
  readonly isDaily: boolean;
  /** Times are numbers of a unit below a day, and run over several days. */
  readonly countsDays: boolean;
}

/** Seconds from 1970 that a Date can hold, less room for margins. */
const FARTHEST_DATE = 4e12;
const OFFSET = /^(?:GMT|UTC)?(?:([+-])(\d\d?):?(\d\d)?(?::(\d\d))?)?$/;
const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** The clock of a graph whose picture spans the ticks of `extent`. */
export function clockOf(graph: TemporalGraph, options: ClockOptions, extent = [0, lastTick(graph)]): TickScale {
  const { scale } = graph;
  const { timeUnit, unixTime = false, timeOrigin, timeZone = "UTC" } = options;
  checkClockOptions(options);
  const isDate = scale.kind === "date" || unixTime || timeOrigin !== undefined;
  const unitName = scale.kind === "date" ? "s" : (timeUnit ?? (isDate ? "s" : undefined));
  const unit = unitName && secondsIn(unitName);
  const inUnitsOf = (factor: Decimal, zero = ZERO): Omit<TickScale, "isDate"> => ({
    ...gridOf(scale, factor, zero),
    unit,
    tickSpan: scale.duration(1),
    timeZone,
    isRough: scale.error > 0,
    isDaily: false,
    countsDays: unit !== undefined && unit < 86400 && (extent[1] - extent[0]) * scale.duration(1) * unit > 86400,
  });
  const dates = { ...inUnitsOf(requireTime(unit ?? 1), scale.kind === "date" ? ZERO : exactTime(timeOrigin)), isDate };
  if (!isDate || extent.some((tick) => Math.abs(toNumber(timeAt(dates, tick))) > FARTHEST_DATE)) {
    return { ...inUnitsOf(requireTime(1)), isDate: false };
  }
  const [first, length] = [toNumber(timeAt(dates, 0)), tickLength(dates)];
  const startsAtMidnight = (first + zoneOffset(timeZone, first * 1000) / 1000) % 86400 === 0;
  return { ...dates, isDaily: startsAtMidnight && graph.times.every((tick) => (tick * length) % 86400 === 0) };
}

/** The graph's ticks, scaled by a factor and counted from another zero. */
function gridOf(
  scale: TemporalGraph["scale"],
  factor: Decimal,
  zero: Decimal,
): Pick<TickScale, "origin" | "step" | "exponent"> {
  const [first, step] = [scale.origin, scale.step].map((digits) => ({
    digits: digits * factor.digits,
    exponent: scale.exponent + factor.exponent,
  }));
  const { digits, exponent } = zero.digits === 0n ? first : addDecimals(first, zero);
  return { origin: String(digits), step: String(digitsAt(step, exponent)), exponent };
}

export function lastTick({ times }: TemporalGraph): number {
  return times.reduce((last, tick) => Math.max(last, tick), 0);
}

function checkClockOptions({ timeUnit = "s", timeOrigin, timeZone = "UTC" }: ClockOptions): void {
  if (timeOrigin !== undefined && (exactTime(timeOrigin) === undefined || kindOf(timeOrigin) !== "date")) {
    throw new OptionError(`timeOrigin must be a Date or a date in ISO 8601, not ${quote(timeOrigin)}.`);
  }
  if (!TIME_UNITS.includes(timeUnit)) {
    throw new OptionError(`timeUnit must be one of ${TIME_UNITS.join(", ")}, not ${quote(timeUnit)}.`);
  }
  try {
    zoneOffset(timeZone, 0);
  } catch {
    throw new OptionError(`timeZone must be a zone such as "Europe/Paris" or "+02:00", not ${quote(timeZone)}.`);
  }
}

/** Unlike a solver's tick, this keeps a time that lies between two ticks where it is. */
export function tickOf({ scale }: TemporalGraph, time: Time): number {
  const exact = requireTime(time);
  const tick = scale.floorTick(exact);
  if (!Number.isFinite(tick)) throw new InputError(`The time ${quote(time)} is too far from the graph's to draw.`);
  return tick + toNumber(subtractDecimals(exact, scale.exact(tick))) / scale.duration(1);
}

/** The time at a tick, which may be fractional. */
export function timeAt({ origin, step, exponent }: TickScale, tick: number): Decimal {
  const whole = Math.floor(tick);
  const millionths = BigInt(whole) * 1_000_000n + BigInt(Math.round((tick - whole) * 1e6));
  return { digits: BigInt(origin) * 1_000_000n + millionths * BigInt(step), exponent: exponent - 6 };
}

export function tickAt(clock: TickScale, time: Decimal): number {
  return toNumber(subtractDecimals(time, timeAt(clock, 0))) / tickLength(clock);
}

export function tickLength({ step, exponent }: TickScale): number {
  return Number(`${step}e${exponent}`);
}

/** The time at a tick, with all its digits. */
export function formatTick(clock: TickScale, tick: number): string {
  return `${clock.isRough ? "≈ " : ""}${formatTime(clock, timeAt(clock, tick))}`;
}

/** When something began, with its day. A date loses its seconds where the span is a minute or more. */
export function formatStart(clock: TickScale, tick: number, span: number): string {
  const day = dayAt(clock, tick);
  if (!clock.isDate) return formatTick(clock, tick) + (day === undefined ? "" : ` (${day})`);
  const weekday = utcFormat("%a")(wallClock(clock, digitsAt(timeAt(clock, tick), 0)));
  const text = formatTick(clock, tick);
  return `${weekday} ${span * (clock.unit ?? 1) < 60 ? text : text.replace(/(\d\d:\d\d):[\d.]+$/, "$1")}`;
}

/** The day of a time that is a number, where that helps: day 1 begins at time 0. */
function dayAt(clock: TickScale, tick: number): string | undefined {
  const day = Math.floor((toNumber(timeAt(clock, tick)) * (clock.unit ?? 0)) / 86400) + 1;
  return clock.countsDays && !clock.isDate && day > 0 ? `day ${day}` : undefined;
}

export function formatTime(clock: TickScale, time: Decimal): string {
  if (!clock.isDate) return formatDecimal(time);
  const seconds = digitsAt(time, 0);
  const fraction = formatDecimal(subtractDecimals(time, { digits: seconds, exponent: 0 })).slice(1);
  const wall = wallClock(clock, seconds);
  const timeOfDay = utcFormat(", %H:%M:%S")(wall) + fraction;
  const day = utcFormat("%-d %b %Y")(wall);
  if (clock.isDaily && timeOfDay === ", 00:00:00") return day;
  return day + timeOfDay.replace(/:00$/, "");
}

/** The Date that reads in UTC as the zone's clocks do. */
function wallClock({ timeZone }: TickScale, seconds: bigint): Date {
  return new Date(Number(seconds) * 1000 + zoneOffset(timeZone, Number(seconds) * 1000));
}

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export function zoneOffset(timeZone: string, milliseconds: number): number {
  let match = OFFSET.exec(timeZone);
  if (match === null) {
    const format =
      zoneFormats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    zoneFormats.set(timeZone, format);
    match = OFFSET.exec(format.format(milliseconds).replace(/^.* /, ""));
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
  return (sign === "-" ? -1000 : 1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
}

import {
  addDecimals,
  type Decimal,
  floorToMultiple,
  formatCount,
  formatDecimal,
  parseDecimal,
  spanUnit,
  toNumber,
  ZERO,
} from "@tc/model/internal";
import { scaleLinear, scaleUtc } from "d3-scale";
import { utcDay, utcMinute, utcMonth, utcSecond, utcYear } from "d3-time";
import { utcFormat } from "d3-time-format";
import { formatTime, type TickScale, tickAt, tickLength, timeAt, zoneOffset } from "./clock.js";
import { DAY, roundSeconds } from "./duration.js";
import { textWidth } from "./text.js";

export interface AxisTick {
  readonly tick: number;
  readonly label: string;
  /** The larger unit, such as the day of an hour, where it changes. */
  readonly context?: string;
}

export interface Axis {
  readonly ticks: readonly AxisTick[];
  /** What labels such as "+5" count from. */
  readonly base?: string;
}

const PIXELS_PER_TICK = 85;
/** The shares of that many ticks to try, in turn. */
const SHARES = [1, 0.8, 0.6, 0.45, 1.5, 2.5];
/** Labels count from a base once the times are this many times larger than the range in view. */
const BASE_FROM_RATIO = 1e5;
/** Past this day, times do not count from the start of the log. */
const FARTHEST_DAY = 10_000;

/** Round times between two ticks, as many as fit a width in pixels. */
export function axisOf(clock: TickScale, from: number, to: number, width: number): Axis {
  const isCalendar = clock.isDate && (to - from) * tickLength(clock) >= 0.05;
  const isElapsed = !clock.isDate && clock.countsDays && (to - from) * tickLength(clock) * (clock.unit ?? 0) >= 600;
  const axisFor = isCalendar ? dateAxis : isElapsed ? elapsedAxis : numberAxis;
  const gapAt = (ticks: readonly AxisTick[], i: number): number =>
    ((ticks[i].tick - ticks[i - 1].tick) / (to - from)) * width - textWidth(ticks[i].label);
  const isLegible = ({ ticks }: Axis): boolean => ticks.every((_, i) => i === 0 || gapAt(ticks, i) >= 8);

  // One label gives no scale. Where the round times that fit are so few, every second or third of finer ones serves.
  const wanted = Math.max(3, width / PIXELS_PER_TICK);
  const tries: Axis[] = [];
  let best: Axis = { ticks: [] };
  for (let n = 0; n < 4 * SHARES.length && best.ticks.length < 2; n++) {
    const [i, stride] = [n % SHARES.length, 1 + Math.floor(n / SHARES.length)];
    tries[i] ??= axisFor(clock, from, to, SHARES[i] * wanted);
    const axis = { ...tries[i], ticks: tries[i].ticks.filter((_, at) => at % stride === 0) };
    if (axis.ticks.length > best.ticks.length && isLegible(axis)) best = axis;
  }
  const { ticks, base } = best;
  return {
    base,
    ticks: ticks.map((each, i) => (each.context === ticks[i - 1]?.context ? { ...each, context: undefined } : each)),
  };
}

/** Numbers of a known unit that run over days. Ticks divide the day, so that each day is named where it begins. */
function elapsedAxis(clock: TickScale, from: number, to: number, count: number): Axis {
  const unit = clock.unit ?? 1;
  const [start, end] = [from, to].map((tick) => toNumber(timeAt(clock, tick)) * unit);
  if (timeAt(clock, 0).digits < 0n || end > FARTHEST_DAY * DAY) return numberAxis(clock, from, to, count);
  const step = roundSeconds((end - start) / count / 1.3);
  const ticks: AxisTick[] = [];
  // Day 100 begins after 99 days.
  const lead = step > DAY ? DAY : 0;
  for (let time = Math.ceil((Math.max(0, start) + lead) / step) * step - lead; time <= end; time += step) {
    const [day, rest] = [`day ${formatCount(Math.floor(time / DAY) + 1)}`, time % DAY];
    const hours = `+${Math.floor(rest / 3600)}${step < 3600 ? utcFormat(":%M")(new Date(1000 * rest)) : ""} h`;
    const tick = from + ((time - start) / (end - start)) * (to - from);
    // A day that began out of view is named above its first tick.
    ticks.push(
      rest === 0 ? { tick, label: day } : { tick, label: hours, context: ticks.length === 0 ? day : undefined },
    );
  }
  return { ticks };
}

function numberAxis(clock: TickScale, from: number, to: number, count: number): Axis {
  const length = tickLength(clock);
  const range = (to - from) * length;
  const start = timeAt(clock, from);
  const hasBase = clock.isDate || Math.abs(toNumber(start)) > BASE_FROM_RATIO * range;
  const decade: Decimal = { digits: 1n, exponent: Math.ceil(Math.log10(range)) };
  const base = hasBase ? floorToMultiple(timeAt(clock, Math.ceil(from)), decade) : ZERO;
  const baseTick = tickAt(clock, base);

  const scale = scaleLinear([(from - baseTick) * length, (to - baseTick) * length], [0, 1]);
  // Whole times get no fractional labels.
  const values = scale.ticks(Math.min(count, Math.max(1, to - from)));
  const { symbol: unit, seconds: size } = clock.isDate ? spanUnit(range, "brief") : { symbol: "", seconds: 1 };
  const ticks = values.map((value) => {
    const number = (value / size).toLocaleString("en-US", {
      maximumSignificantDigits: 12,
      useGrouping: Math.abs(scale.domain()[1]) >= 10_000,
      notation: range / size < 1e-7 || range >= 1e16 ? "scientific" : "standard",
    });
    const tick = tickAt(clock, addDecimals(base, parseDecimal(String(value)) ?? ZERO));
    return { tick, label: `${hasBase && value >= 0 ? "+" : ""}${number} ${unit}`.trim() };
  });
  if (!hasBase) return { ticks };
  return { ticks, base: clock.isDate ? formatTime(clock, base) : formatDecimal(base) };
}

/** Ticks fall on round times of the zone's own clocks. */
function dateAxis(clock: TickScale, from: number, to: number, count: number): Axis {
  const offset = (milliseconds: number): number => zoneOffset(clock.timeZone, milliseconds);
  const [start, end] = [from, to]
    .map((tick) => toNumber(timeAt(clock, tick)) * 1000)
    .map((time) => time + offset(time));
  const days = (end - start) / 86_400_000;
  const walls = scaleUtc([start, end], [0, 1]).ticks(clock.isDaily ? Math.min(count, Math.max(1, days)) : count);
  const [label, context] = dateFormats(walls).map((specifier) => utcFormat(specifier));
  const ticks = walls.map((wall) => {
    const instant = Number(wall) - offset(Number(wall) - offset(Number(wall)));
    return {
      tick: tickAt(clock, { digits: BigInt(instant), exponent: -3 }),
      label: label(wall),
      context: context(wall),
    };
  });
  // The hour that summer time skips has the same instant as the next.
  return { ticks: ticks.filter(({ tick }, i) => tick >= from && tick <= to && tick !== ticks[i + 1]?.tick) };
}

function dateFormats(dates: readonly Date[]): [label: string, context: string] {
  const areWhole = (floor: (date: Date) => Date): boolean =>
    dates.every((date) => Number(floor(date)) === Number(date));
  if (areWhole(utcYear)) return ["%Y", ""];
  if (areWhole(utcMonth)) return ["%b", "%Y"];
  if (areWhole(utcDay)) return ["%-d %b", "%Y"];
  return [areWhole(utcMinute) ? "%H:%M" : areWhole(utcSecond) ? "%H:%M:%S" : "%H:%M:%S.%L", "%-d %b %Y"];
}

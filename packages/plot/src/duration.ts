import type { Clock } from "./clock.js";

type Unit = readonly [name: string, seconds: number];

const DAY = 86400;
const UNITS: readonly Unit[] = [
  ["years", 365.25 * DAY],
  ["days", DAY],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
  ["ms", 1e-3],
  ["µs", 1e-6],
  ["ns", 1e-9],
];

/** The greatest unit of which a number of seconds holds at least three. */
export function unitFor(seconds: number): Unit {
  return UNITS.find(([, size]) => seconds >= 3 * size) ?? (seconds === 0 ? ["s", 1] : UNITS[UNITS.length - 1]);
}

/** A span in the caller's units, short enough to take in at a glance. */
export function formatSpan(clock: Clock, span: number): string {
  if (clock.unit === undefined) return formatNumber(span, Number.isInteger(span) ? 15 : 6);
  const [name, size] = unitFor(span * clock.unit);
  const value = (span * clock.unit) / size;
  return `${formatNumber(value >= 1000 ? Math.round(value) : value, value >= 1000 ? 15 : 3)} ${name}`;
}

export function formatTicks(clock: Clock, ticks: number): string {
  return formatSpan(clock, ticks * clock.tickSpan);
}

function formatNumber(value: number, maximumSignificantDigits: number): string {
  if (value !== 0 && (value < 1e-6 || value >= 1e15)) return value.toExponential(2);
  return value.toLocaleString("en-US", { maximumSignificantDigits });
}

import { spellTime, type Time } from "@tc/model";
import { exactTime, kindOf, timeOfKind, toNumber } from "@tc/model/internal";
import type { TimeStyle } from "../report.js";
import { convert, SECONDS_IN } from "../time/units.js";

const SPAN_UNITS: readonly (readonly [name: string, seconds: number])[] = [
  ["year", 365.25 * 86_400],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
  ["millisecond", 1e-3],
  ["microsecond", 1e-6],
  ["nanosecond", 1e-9],
];
/** The last second of the year 9999. */
const LATEST_DATE = 253_402_300_799;

/** A span for people: `3.25 days` to three digits where the unit is known, else the whole number, as `1,234.5`. */
export function formatSpan(span: number, { timeUnit }: TimeStyle = {}): string {
  if (timeUnit === undefined || !Number.isFinite(span))
    return span.toLocaleString("en", { maximumSignificantDigits: 15 });
  const seconds = span * toNumber(SECONDS_IN[timeUnit]);
  const [name, size] = SPAN_UNITS.find(([, size]) => seconds >= size) ?? SPAN_UNITS[seconds === 0 ? 4 : 7];
  const amount = seconds / size;
  const text = amount.toLocaleString(
    "en",
    amount < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
  return `${text} ${name}${text === "1" ? "" : "s"}`;
}

/** A time for people: a date or a Unix time as `2024-03-06 09:30:00` in UTC, any other number as it is. */
export function formatTime(time: Time, { timeUnit, unixTime }: TimeStyle = {}): string {
  const exact = exactTime(time);
  const unit = kindOf(time) === "date" ? "s" : unixTime ? timeUnit : undefined;
  const seconds = exact && unit && convert(exact, unit, "s");
  if (seconds === undefined || Math.abs(toNumber(seconds)) > LATEST_DATE) return String(time);
  return String(spellTime(timeOfKind(seconds, "date")))
    .replace("T", " ")
    .replace(/(?:\.000)?Z$/, "");
}

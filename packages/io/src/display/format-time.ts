import { spellTime, type Time } from "@tc/model";
import { addDecimals, exactTime, kindOf, secondsIn, spanInUnits, timeOfKind, toNumber, ZERO } from "@tc/model/internal";
import type { TimeStyle } from "../reading/report.js";
import { convert } from "../time/units.js";

/** The last second of the year 9999. */
const LATEST_DATE = 253_402_300_799;

/** A span for people: `3.25 days` to three digits where the unit is known, else the whole number, as `1,234.5`. */
export function formatSpan(span: number, { timeUnit }: TimeStyle = {}): string {
  return spanInUnits(span, timeUnit && secondsIn(timeUnit), "words");
}

/** A time for people: a date, a Unix time or one with an origin as `2024-03-06 09:30:00` in UTC, any other number as it is. */
export function formatTime(time: Time, { timeUnit, unixTime, timeOrigin }: TimeStyle = {}): string {
  const exact = exactTime(time);
  const unit = kindOf(time) === "date" ? "s" : unixTime || timeOrigin ? timeUnit : undefined;
  const elapsed = exact && unit && convert(exact, unit, "s");
  const seconds = elapsed && addDecimals(elapsed, exactTime(timeOrigin) ?? ZERO);
  if (seconds === undefined || Math.abs(toNumber(seconds)) > LATEST_DATE) return String(time);
  return String(spellTime(timeOfKind(seconds, "date")))
    .replace("T", " ")
    .replace(/(?:\.000)?Z$/, "");
}

import { OptionError, type Time } from "@tc/model";
import {
  compareDecimals,
  type Decimal,
  digitsAt,
  exactTime,
  floorDivide,
  parseDecimal,
  quote,
  requireTime,
  subtractDecimals,
  ZERO,
} from "@tc/model/internal";
import type { ReadReport } from "../reading/report.js";
import { withFraction } from "./date-reader.js";
import { parseClock } from "./parse-date.js";
import { parseMoment, spellOption } from "./parse-moment.js";
import { convert, SECONDS_IN, type TimeUnit } from "./units.js";
import { type Zone, zoneOption } from "./zone.js";

/** What it takes to read a time as the log's own are read. */
export type TimeTerms = Pick<ReadReport, "times" | "timeUnit" | "timeOrigin" | "dateOrder" | "timeZone">;

/** No two times of a log differ by less: they have 30 digits at most. */
const FINEST_PLACE = -40;

/** From one time to another, both included, in the unit of a log's own times. Either end may be open. */
export class TimeRange {
  readonly first?: Decimal;
  readonly last?: Decimal;
  /** The end named a day, a week, a month or a year, and `last` is the start of the next. */
  private readonly isLastExcluded: boolean;

  /** `ends` are the values of the two options, by their flags. */
  constructor(ends: Readonly<Record<string, Time | undefined>>, terms: TimeTerms, zone: Zone | undefined) {
    const [first, last] = Object.entries(ends).map(([flag, value]) =>
      value === undefined ? undefined : boundOf(flag, spellOption(flag, value), terms, zone),
    );
    [this.first, this.last, this.isLastExcluded] = [first?.start, last?.next ?? last?.start, last?.next !== undefined];
    if (this.first !== undefined && !this.holds(this.first)) {
      throw new OptionError(`${Object.keys(ends).join(" is later than ")}.`);
    }
  }

  holds(time: Decimal): boolean {
    return this.meets(time, time);
  }

  meets(start: Decimal, end: Decimal): boolean {
    if (this.first !== undefined && compareDecimals(end, this.first) < 0) return false;
    return this.last === undefined || compareDecimals(start, this.last) < (this.isLastExcluded ? 0 : 1);
  }
}

/** A test of whether a stretch of a log reaches into a range, whose ends are spelled as those of `from` and `to` are. */
export async function rangeTest(
  { since, until }: { since?: Time; until?: Time },
  terms: TimeTerms,
): Promise<(start: Time, end: Time) => boolean> {
  const range = new TimeRange({ "--since": since, "--until": until }, terms, zoneOption(terms.timeZone));
  return (start, end) => range.meets(requireTime(start), requireTime(end));
}

function boundOf(
  flag: string,
  written: string,
  { times, timeUnit, timeOrigin, dateOrder }: TimeTerms,
  zone: Zone | undefined,
): { start: Decimal; next?: Decimal } {
  const refusal = (reason: string): OptionError => new OptionError(`${flag} ${quote(written)} ${reason}.`);
  const number = parseDecimal(written);
  if (times !== "dates" && number !== undefined) return { start: number };
  const clock =
    times === "clock times" ? parseClock(written.replace(/^(\d+)\.(\d\d)\.(\d\d)$/, "$1:$2:$3")) : undefined;
  const seconds = (clock?.seconds ?? Number.NaN) - (clock?.offset ?? 0);
  if (clock !== undefined && !Number.isNaN(seconds)) return { start: withFraction(seconds, clock.fraction) };
  if (times === "clock times" && timeOrigin === undefined)
    throw refusal("is not a time of day, as the file's times are");

  const { start, next } = parseMoment(flag, written, zone, dateOrder);
  if (timeUnit === undefined) throw refusal("is a date, but the times are numbers. Give a number, or --time-unit");
  const inUnit = (time: Decimal): Decimal => secondsAs(subtractDecimals(time, exactTime(timeOrigin) ?? ZERO), timeUnit);
  return { start: inUnit(start), next: next && inUnit(next) };
}

/** Exact where a decimal can be, and otherwise nearer than any two times are. */
function secondsAs(seconds: Decimal, unit: TimeUnit): Decimal {
  const digits = floorDivide(digitsAt(seconds, FINEST_PLACE), SECONDS_IN[unit].digits);
  return convert(seconds, "s", unit) ?? { digits, exponent: FINEST_PLACE };
}

import { OptionError, spellTime } from "@tc/model";
import {
  addDecimals,
  compareDecimals,
  type Decimal,
  digitsAt,
  floorToMultiple,
  parseDecimal,
  quote,
  subtractDecimals,
} from "@tc/model/internal";
import { Reading } from "../reading.js";
import { DAY } from "../time/calendar.js";
import { DateReader } from "../time/date-reader.js";
import { expandCompactDate, parseDate } from "../time/parse-date.js";
import type { TimeReader } from "../time/time-reader.js";
import { convert, parseStep, SECONDS_IN } from "../time/units.js";

/** In seconds: no zone has rules beyond the range of a `Date`. */
const LAST_INSTANT = 8e12;
const whole = (value: number): Decimal => ({ digits: BigInt(value), exponent: 0 });

/** The options `resolution`, `from` and `to`, in the unit of the file's own times. */
export class TimeGrid {
  readonly step?: Decimal;
  readonly from?: Decimal;
  readonly to?: Decimal;
  /** Days begin at the zone's midnight, so each time must be rounded on its own. */
  readonly isLocal: boolean;
  /** `to` named a day, a week, a month or a year, and stands for the start of the next. */
  private isToExcluded = false;

  constructor(
    private readonly reading: Reading,
    private readonly times: TimeReader,
  ) {
    this.step = this.parseResolution();
    this.from = this.parseBound("from");
    this.to = this.parseBound("to");
    if (this.from !== undefined && !this.holds(this.from)) throw new OptionError("--from is later than --to.");
    const isOnClock = times.kind === "date" || times.unixTime;
    this.isLocal = this.step !== undefined && times.zone !== undefined && isOnClock;
  }

  holds(time: Decimal): boolean {
    if (this.from !== undefined && compareDecimals(time, this.from) < 0) return false;
    return this.to === undefined || compareDecimals(time, this.to) < (this.isToExcluded ? 0 : 1);
  }

  floor(time: Decimal): Decimal {
    const { step } = this;
    const { zone, timeUnit = "s" } = this.times;
    if (step === undefined) return time;
    if (!this.isLocal || zone === undefined) return floorToMultiple(time, step);
    // A second is 10^places of the times' unit.
    const places = -SECONDS_IN[timeUnit].exponent;
    const inUnit = (seconds: number): Decimal => ({ digits: BigInt(seconds), exponent: places });
    const instant = Number(digitsAt(time, places));
    if (Math.abs(instant) > LAST_INSTANT) return floorToMultiple(time, step);
    const offset = inUnit(zone.offsetAt(instant));
    const wall = floorToMultiple(addDecimals(time, offset), step);
    if (compareDecimals(step, inUnit(3600)) <= 0) return subtractDecimals(wall, offset);
    const seconds = Math.max(-LAST_INSTANT, Number(digitsAt(wall, places)));
    return addDecimals(wall, inUnit(zone.firstInstantAt(seconds) - seconds));
  }

  private parseResolution(): Decimal | undefined {
    const { resolution } = this.reading.options;
    if (resolution === undefined) return undefined;
    const step = parseStep(String(resolution));
    if (step === undefined) {
      throw new OptionError(`--resolution must be a positive step such as 20, 5m, 1h or 1d, not ${quote(resolution)}.`);
    }
    if (step.unit === undefined) return step.amount;
    const { timeUnit = "s" } = this.times;
    if (this.times.timeUnit === undefined) {
      const sentence = `For --resolution ${resolution}, times were taken as seconds. Pass --time-unit if they are not.`;
      this.reading.note("assumed seconds", sentence);
    }
    const amount = convert(step.amount, step.unit, timeUnit);
    if (amount === undefined) {
      throw new OptionError(`--resolution ${resolution} is no decimal number of the times' unit, ${timeUnit}.`);
    }
    return amount;
  }

  private parseBound(option: "from" | "to"): Decimal | undefined {
    const value = this.reading.options[option];
    if (value === undefined) return undefined;
    const { kind, timeUnit, zone } = this.times;
    const refusal = (reason: string): OptionError => new OptionError(`--${option} ${quote(value)} ${reason}.`);
    if (value instanceof Date && Number.isNaN(value.getTime())) throw refusal("is not a date");
    const written = String(spellTime(value)).trim();
    const number = parseDecimal(written);
    if (kind !== "date" && number !== undefined) return number;
    if (kind === "clock") {
      const time = this.times.read(written);
      if ("digits" in time) return time;
      throw refusal("is not a time of day, as the file's times are");
    }

    const isYear = /^\d{4}$/.test(written);
    const text = isYear ? `${written}-${option === "to" ? "12" : "01"}` : (expandCompactDate(written) ?? written);
    const dates = new DateReader(new Reading({ dateOrder: this.times.dates.order }), zone);
    let time = dates.read(text);
    if (time === undefined) throw refusal(kind === "date" ? "is not a date, such as 2024-03-06" : "is not a time");
    if (!("digits" in time)) throw refusal("fault" in time ? time.fault : time.doubt);
    const { clock, length = 1 } = parseDate(text) ?? {};
    if (option === "to" && clock === undefined) {
      const start = Number(time.digits);
      const next = DAY * (Math.round((start + (zone?.offsetAt(start) ?? 0)) / DAY) + length);
      time = whole(zone?.firstInstantAt(next) ?? next);
      this.isToExcluded = true;
    }
    const converted = timeUnit && convert(time, "s", timeUnit);
    if (converted === undefined) throw refusal("is a date, but the times are numbers. Give a number, or --time-unit");
    return converted;
  }
}

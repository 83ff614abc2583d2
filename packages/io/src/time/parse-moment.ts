import { OptionError, spellTime, type Time } from "@tc/model";
import { type Decimal, quote } from "@tc/model/internal";
import type { DateOrder } from "../reading/options.js";
import { Reading } from "../reading/reading.js";
import { DAY } from "./calendar.js";
import { DateReader } from "./date-reader.js";
import { expandCompactDate, parseDate } from "./parse-date.js";
import type { Zone } from "./zone.js";

/** A date that an option gives, in seconds since 1970. */
export interface Moment {
  readonly start: Decimal;
  /** Where it names a whole day, week, month or year: the start of the next. */
  readonly next?: Decimal;
}

export function spellOption(flag: string, value: Time): string {
  if (value instanceof Date && Number.isNaN(value.getTime())) throw new OptionError(`${flag} is not a valid date.`);
  return String(spellTime(value)).trim();
}

export function parseMoment(flag: string, written: string, zone?: Zone, dateOrder?: DateOrder): Moment {
  const read = (text: string): Decimal => {
    const time = new DateReader(new Reading({ dateOrder }), zone).read(text);
    if (time !== undefined && "digits" in time) return time;
    const fault = time === undefined ? "is not a date, such as 2024-03-06" : "fault" in time ? time.fault : time.doubt;
    throw new OptionError(`${flag} ${quote(written)} ${fault}.`);
  };
  const date = expandCompactDate(written) ?? written;
  const [first, last] = /^\d{4}$/.test(written) ? [`${written}-01`, `${written}-12`] : [date, date];
  const start = read(first);
  const { clock, length = 1 } = parseDate(last) ?? {};
  if (clock !== undefined) return { start };
  const seconds = Number(read(last).digits);
  const next = DAY * (Math.round((seconds + (zone?.offsetAt(seconds) ?? 0)) / DAY) + length);
  return { start, next: { digits: BigInt(zone?.firstInstantAt(next) ?? next), exponent: 0 } };
}

import { DAY, dayNumber, offsetOf } from "./calendar.js";

/** A time of day. NaN marks a part that is well formed but impossible or unknown. */
export interface TimeOfDay {
  readonly seconds: number;
  /** The digits after the decimal point. */
  readonly fraction: string;
  /** Seconds east of UTC, where the text says. */
  readonly offset?: number;
  /** Every offset that the zone's name may mean, where there are several. */
  readonly meanings?: readonly number[];
}

/** A date as written. Where the text leaves the order of its numbers open, it has a reading for each order. */
export interface WrittenDate {
  /** Days since 1970, or NaN where that reading does not exist. */
  readonly days: number | { readonly dmy: number; readonly mdy: number; readonly ymd: number };
  readonly clock?: TimeOfDay;
  readonly hasShortYear: boolean;
  /** The days in the week or the month, where the text names one whole. */
  readonly length?: number;
}

const MAX_LENGTH = 120;
const MONTHS = "january february march april may june july august september october november december".split(" ");
/** In hours: those of RFC 2822, and others that have one meaning. */
const ZONES = new Map(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);
/** In hours: names that several zones share. Those in `ZONES` too have that meaning by default. */
const SHARED_ZONES = new Map(
  Object.entries({
    cst: [-6, 8, -5],
    cdt: [-5, -4],
    pst: [-8, 8],
    est: [-5, 10],
    ist: [5.5, 1, 2],
    bst: [1, 6],
    ast: [-4, 3],
  }),
);

const FRACTION = String.raw`(?:[.,](\d{1,18}))?`;
const ZONE = String.raw`(?: ?([a-z]{1,5}))??(?: ?([+-])(\d\d?)(?::?(\d\d))?(?: [a-z]{3,5})?)?(?: (?:utc|gmt))?`;
const CLOCK = String.raw`(\d\d?)(?::(\d\d)(?::(\d\d)${FRACTION})?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?${ZONE}`;
const CLOCK_ALONE = new RegExp(`^${CLOCK}$`);
/** The year may follow the clock, as in `Mar 6 09:30:00 2024`. */
const DAY_AND_CLOCK = new RegExp(
  String.raw`^(.+?)(?:t|,? (?:at |- |@ )?|[,_]|(?<=\d{4}|[a-z]{3}\d\d):|(?<=/\d{4})-)${CLOCK}( \d{4})?$`,
);
/** ISO 8601's clock after any of its dates, with or without colons. Its last part may have a fraction. */
const ISO_CLOCK =
  /^(\d{4}-?(?:\d\d-?\d\d|\d{3}|w\d\d-?\d))t(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d{1,18}))?(?![\d:.])/;
/** A log's brackets, Exif's colons, Chinese and Japanese dates, and clocks written `09.30.00`, `9.30`, `9h30` or `0930`. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^\[(.*)\]$/, "$1"],
  [/^(\d{4})[:年](\d\d?)[:月](\d\d?)(?:日 ?| )/, "$1-$2-$3 "],
  [/(?<=[-/.]\d\d|\d{4})(?:,? |[-t])(\d\d?)\.(\d\d)\.(\d\d)(?!\d)/, " $1:$2:$3"],
  [/(?<=[-/.]\d\d|\d{4}),? (?:klo |kl\.? )?(\d\d?)[.h](\d\d)(?![\d.:])/, " $1:$2"],
  [/(?<=\d[-/.]\d\d?[-/.]\d+) (\d\d?)(\d\d)$/, " $1:$2"],
  [/(?<=\d[-/.]\d\d?[-/.]\d+) (\d\d)(\d\d)(\d\d)$/, " $1:$2:$3"],
];
/** A stopwatch's hours go past 24, and pandas counts days before them. */
const ELAPSED = /^(?:(\d{1,5}) days?,? (?=\d)|(?=\d{2,6}:\d\d:\d\d))(\d+)(.*)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ?/;
const ZONE_COMMENT = /(?<=\d{4}|:\d\d(?:z)|[+-]\d\d:\d\d|gmt|utc) ?(?:\([^()]*\)|\[[^[\]]*\])$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
const NAMED_MONTH = [
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:of )?(?<month>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,9})\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})$/,
  /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,9})[-/ ](?<day>\d\d?)$/,
  /^(?<month>[a-z]{3,9})\.?[- ](?<year>\d{4})$/,
];

/** Reads ISO 8601, SQL, RFC 2822 and everyday dates; undefined for text of another shape. */
export function parseDate(written: string): WrittenDate | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const text = simplified(written);
  return parseUsual(text) ?? parseUsual(RESPELLINGS.reduce((s, [rare, usual]) => s.replace(rare, usual), text).trim());
}

function parseUsual(simple: string): WrittenDate | undefined {
  const text = simple
    .replace(WEEKDAY, "")
    .replace(ZONE_COMMENT, "")
    .replace(/^(\d{4}-\d\d-\d\d)(?=z$|[+-]\d\d:\d\d$)/, "$1t00:00")
    .replace(
      ISO_CLOCK,
      (_, day, hour, minute, second, fraction) => `${day}t${wholeClock(hour, minute, second, fraction)}`,
    );
  const match = DAY_AND_CLOCK.exec(text);
  if (match === null) return parseDay(text);
  const day = parseDay(match[1] + (match[11] ?? ""));
  return day && { days: day.days, hasShortYear: day.hasShortYear, clock: clockOf(match.slice(2)) };
}

/** Spells `09.5` and `0930` as `09:30:00`. */
function wholeClock(hour: string, minute?: string, second?: string, fraction?: string): string {
  if (fraction === undefined || second !== undefined) {
    return `${hour}:${minute ?? "00"}:${second ?? "00"}${fraction === undefined ? "" : `.${fraction}`}`;
  }
  const scaled = String(BigInt(fraction) * (minute === undefined ? 3600n : 60n)).padStart(fraction.length + 1, "0");
  const seconds = Number(scaled.slice(0, -fraction.length));
  const parts = [minute ?? Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, "0"));
  return `${hour}:${parts.join(":")}.${scaled.slice(-fraction.length)}`;
}

/** Reads a time of day that stands alone, such as `09:30:15` or `9:30 PM`, or one since a start: `2 days 09:30:15`. */
export function parseClock(written: string): TimeOfDay | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const text = simplified(written).replace(/^(\d\d?)\.(\d\d)(?= ?[ap]\.?m)/, "$1:$2");
  const [, days = "0", hours = "0", rest] = ELAPSED.exec(text) ?? [];
  const match = CLOCK_ALONE.exec(rest === undefined ? text : `${+hours % 24}${rest}`);
  if (match === null) return undefined;
  const clock = clockOf(match.slice(1));
  return { ...clock, seconds: clock.seconds + DAY * (+days + Math.floor(+hours / 24)) };
}

/** Spells `20240306` or `20240306093000` as ISO 8601; undefined unless it is a date of our times. */
export function expandCompactDate(text: string): string | undefined {
  const match = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:([01]\d|2[0-3])([0-5]\d)([0-5]\d)?)?$/.exec(text);
  if (match === null) return undefined;
  const [, year, month, day, hour, minute, second = "00"] = match;
  if (Number.isNaN(dayNumber(+year, +month, +day))) return undefined;
  return `${year}-${month}-${day}${hour === undefined ? "" : `T${hour}:${minute}:${second}`}`;
}

function simplified(text: string): string {
  return text.trim().toLowerCase().replace(/\s+/g, " ");
}

function parseDay(text: string): WrittenDate | undefined {
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast !== null) {
    const [, first, , second, last] = yearLast;
    const [year, hasShortYear] = [fullYear(last), last.length === 2];
    const ymd = hasShortYear && first.length === 2 ? dayNumber(fullYear(first), +second, +last) : Number.NaN;
    return {
      days: { dmy: dayNumber(year, +second, +first), mdy: dayNumber(year, +first, +second), ymd },
      hasShortYear,
    };
  }
  const yearFirst = YEAR_FIRST.exec(text) ?? /^(\d{4})([-/])(\d\d)$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
  if (yearFirst !== null) {
    const [, year, , month, day] = yearFirst;
    return dayOrMonth(+year, +month, day, false);
  }
  const ordinal = /^(\d{4})-?([0-3]\d\d)$/.exec(text);
  if (ordinal !== null) {
    const days = dayNumber(+ordinal[1], 1, 1) + +ordinal[2] - 1;
    return { days: +ordinal[2] > 0 && days <= dayNumber(+ordinal[1], 12, 31) ? days : Number.NaN, hasShortYear: false };
  }
  const week = /^(\d{4})-?w(\d\d)(?:-?([1-7]))?$/.exec(text);
  if (week !== null) {
    const days = dayOfWeekDate(+week[1], +week[2], +(week[3] ?? 1));
    return { days, hasShortYear: false, length: week[3] === undefined ? 7 : undefined };
  }
  for (const pattern of NAMED_MONTH) {
    const { year, month, day } = pattern.exec(text)?.groups ?? {};
    const number = month === undefined ? 0 : MONTHS.findIndex((name) => name.startsWith(month)) + 1;
    if (number > 0) return dayOrMonth(fullYear(year), number, day, year.length === 2);
  }
  return undefined;
}

function dayOrMonth(year: number, month: number, day: string | undefined, hasShortYear: boolean): WrittenDate {
  const days = dayNumber(year, month, +(day ?? 1));
  if (day !== undefined) return { days, hasShortYear };
  return { days, hasShortYear, length: month === 12 ? 31 : dayNumber(year, month + 1, 1) - days };
}

/** A week belongs to the year of its Thursday, and day 0 was a Thursday. */
function dayOfWeekDate(year: number, week: number, weekday: number): number {
  const thursday = 7 * (Math.ceil(dayNumber(year, 1, 1) / 7) + week - 1);
  return week >= 1 && thursday < dayNumber(year + 1, 1, 1) ? thursday + weekday - 4 : Number.NaN;
}

/** As POSIX does: 69 is 1969 and 68 is 2068. */
function fullYear(text: string): number {
  return text.length > 2 ? +text : +text + (+text < 69 ? 2000 : 1900);
}

function clockOf(groups: readonly (string | undefined)[]): TimeOfDay {
  const [hourText = "", minute = "0", second = "0", fraction = "", half, name, sign, east = "0", eastMinutes = "0"] =
    groups;
  const hour = half === undefined ? +hourText : (+hourText % 12) + (half === "p" ? 12 : 0);
  const seconds = 3600 * hour + 60 * +minute + +second;
  // 24:00:00 and a leap second are the start of the next day or minute.
  const isPossible =
    +minute < 60 && +second <= 60 && seconds <= DAY && !(half === "a" && +hourText > 12) && +hourText < 25;
  let offset = name === undefined ? undefined : 3600 * (ZONES.get(name) ?? Number.NaN);
  if (sign !== undefined) offset = offsetOf(sign, east, eastMinutes);
  const meanings = sign === undefined ? SHARED_ZONES.get(name ?? "")?.map((hours) => 3600 * hours) : undefined;
  return { seconds: isPossible ? seconds : Number.NaN, fraction, offset, meanings };
}

import { DAY } from "../time/calendar.js";
import { ALIKE, likeness, SOMEWHAT_ALIKE } from "./compare.js";
import { NEARLY_ALL, type Profile, SOME_ROWS } from "./profile.js";

const DAY_PARTS = ["year", "month", "day"];
const CLOCK_PARTS = ["hour", "minute", "second"];
const CALENDAR_WORD =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/i;
const DOTTED_CLOCK = /^(\d\d?)[.h]([0-5]\d)(?:\.([0-5]\d))?$/;
/** Data frames have no type for a day, and keep one as its midnight. */
const MIDNIGHT = /^(.+?)[T ]0?0:00(?::00(?:\.0+)?)?(Z|[+-]\d\d:\d\d)?$/;
const CLOCK_NAME = /^(?:time|clock|hour|hhmm(?:ss)?|zeit|uhrzeit|heure|hora|ora|tid|tijd|klo)$/i;

/** The columns that make one time together with this one, which comes first. */
export function partsOf(time: Profile, all: readonly Profile[]): Profile[] {
  const name = time.name.toLowerCase();
  const date = name === "year" ? named(DAY_PARTS, all) : [];
  if (date.length > 1) return date.length === 3 ? [...date, ...clockParts(date[2], all)] : date;
  const isDate =
    time.kind === "date" ||
    (time.isCalendar() && time.examples.every((cell) => dayOfCount(cell) !== cell || cell.length === 8));
  if (isDate && isClockBeside(time, all)) return [time];
  if (isDate) return time.hasClock() ? [time] : [time, ...clockParts(time, all)];
  if (isSerialDay(time)) return [time, ...clockParts(time, all)];
  // The days of a study are counted, and each has its own clock.
  const isCounted = name === "day" && time.kind === "number";
  return isCounted ? [time, ...clockParts(time, all).filter(({ kind }) => kind !== "number")] : [time];
}

/** A column that holds more of the time than the chosen ones do, and cannot be joined to them. */
export function strayPart(time: Profile, all: readonly Profile[]): Profile | undefined {
  const parts = partsOf(time, all);
  if (time.kind === "date" || time.isCalendar() || (parts.length > 1 && time.name.toLowerCase() === "year"))
    return undefined;
  const isStray = (column: Profile): boolean => {
    const varies = column.counts().size > 1;
    if (time.kind !== "clock") {
      const startsAnewEachDay = /^day$/i.test(column.name) && column.isOrdered() && !time.isOrdered();
      const isItsDay =
        /^dat(?:e|um)$/i.test(column.name) && CLOCK_NAME.test(time.name) && column.fill >= 0.5 && !time.isOrdered();
      return varies && (isItsDay || (isTimePart(column) && (isTimePart(time) || startsAnewEachDay)));
    }
    const isSpelled = column.kind === "text" && column.examples.every((cell) => CALENDAR_WORD.test(cell));
    return (
      (varies && /^(?:weekday|day|date|week|month)$/i.test(column.name)) ||
      (isSpelled && (varies || column.name === ""))
    );
  };
  return all.find((column) => !parts.includes(column) && isStray(column));
}

/** The text of a time from the cells of its parts. */
export function joinParts(cells: readonly string[], digits: number): string {
  const isByYear =
    cells.length > 1 &&
    /^\d{4}$/.test(cells[0]) &&
    /^(?:\d\d?|[a-z]+)$/i.test(cells[1]) &&
    (digits === 2 || cells.length > 2);
  const [, dayAlone = dayOfCount(cells[0]), zone = ""] = MIDNIGHT.exec(cells[0]) ?? [];
  const date = isByYear ? `${cells[0]}-${cells[1]}-${cells[2] ?? 1}` : dayAlone;
  const day = /^\d{1,5}$/.test(date) ? `${date} days` : date;
  const clock = cells.slice(isByYear ? 3 : 1);
  if (clock.length === 0 || !clock.every((cell) => /^\d[\d.h]*$/.test(cell)))
    return (
      [day, ...clock].join(" ").trim() + (/\d$/.test(clock.at(-1) ?? "") && !/[+-]/.test(clock.join()) ? zone : "")
    );
  const parts = clock.length > 1 ? clock : (DOTTED_CLOCK.exec(clock[0])?.slice(1) ?? unpacked(clock[0], digits));
  const [hour, minute = "0", second = "0"] = parts;
  return `${day} ${[hour, minute, second].map((part) => part.replace(/^\d(?!\d)/, "0$&")).join(":")}${zone}`;
}

/** `930` is 09:30 among values of up to four digits, and 00:09:30 among longer ones. */
export function clockDigits(parts: readonly Profile[]): number {
  const clock = parts.length > 1 ? parts[parts.length - 1] : undefined;
  const lengths = clock?.kind === "number" ? clock.cells.map((cell) => /^\d*/.exec(cell)?.[0].length ?? 0) : [];
  return [6, 4].find((digits) => lengths.filter((length) => length > digits - 2).length > lengths.length / 20) ?? 2;
}

/** pandas writes a day to JSON as the milliseconds of its midnight. Any other cell stays as it is. */
function dayOfCount(cell: string): string {
  const isMidnight = /^\d{12,13}$/.test(cell) && Number(cell) % (1000 * DAY) === 0;
  return isMidnight ? new Date(Number(cell)).toISOString().slice(0, 10) : cell;
}

function unpacked(text: string, digits: number): string[] {
  const whole = text.replace(/\.0$/, "");
  return /^\d+$/.test(whole) && whole.length <= digits ? (whole.padStart(digits, "0").match(/../g) ?? []) : [text];
}

/** The columns with these names, as far as they go. */
function named(names: readonly string[], all: readonly Profile[]): Profile[] {
  const found = names.map((part) => all.find(({ name }) => name.toLowerCase() === part));
  const gap = found.indexOf(undefined);
  return found.slice(0, gap < 0 ? undefined : gap).filter((column) => column !== undefined);
}

function isTimePart({ name, kind }: Profile): boolean {
  return (
    kind === "number" &&
    [...DAY_PARTS, ...CLOCK_PARTS, "quarter", "week", "season", "episode"].includes(name.toLowerCase())
  );
}

/** A spreadsheet's dates that lost their format, and count whole days. */
function isSerialDay({ name, kind, examples }: Profile): boolean {
  return kind === "number" && /date|datum/i.test(name) && examples.every((cell) => /^[2-5]\d{4}$/.test(cell));
}

/** `09.30.15` looks like a date, but not under the name of a clock and beside another date. */
function isClockBeside(column: Profile, all: readonly Profile[]): boolean {
  return all.some((day) => day !== column && day.kind === "date" && isBareClock(column, day));
}

/** Named as a day's clock time, and written with no colon: `930`, `093000`, `9.30` or `9h30`. */
function isBareClock(column: Profile, day: Profile): boolean {
  const { name, examples } = column;
  const isTwin = /date/i.test(day.name) && name.toLowerCase() === day.name.toLowerCase().replace("date", "time");
  if (examples.length === 0 || !(isTwin || CLOCK_NAME.test(name))) return false;
  const digits = clockDigits([day, column]);
  const fits = (cell: string): boolean => {
    const [hour, ...others] = DOTTED_CLOCK.exec(cell)?.slice(1) ?? unpacked(cell, digits);
    return /^\d\d?$/.test(hour) && +hour <= 24 && others.every((part = "0") => +part < 60);
  };
  // A lone hour is joined under its own name, with the minutes that may follow it.
  const isHour = digits === 2 && !examples.some((cell) => DOTTED_CLOCK.test(cell));
  return !isHour && examples.filter(fits).length >= NEARLY_ALL * examples.length;
}

/** The columns with the time of day, for a column that holds only days: `9:30` and perhaps `PM`, `0930`, or `9` and `30`. */
function clockParts(day: Profile, all: readonly Profile[]): Profile[] {
  const clocks = all.filter(
    (column) =>
      column !== day &&
      (column.kind === "clock" || isBareClock(column, day)) &&
      column.roles.time >= 0 &&
      column.roles.isEnd === day.roles.isEnd,
  );
  const clock = clocks.find(({ index }) => index === day.index + 1) ?? (clocks.length === 1 ? clocks[0] : undefined);
  if (clock === undefined) return named(CLOCK_PARTS, all).filter(({ kind }) => kind === "number");
  const half = all.find(({ index }) => index === clock.index + 1);
  const isHalf = half?.kind === "text" && half.examples.every((cell) => /^[ap]\.?m\.?$/i.test(cell));
  return isHalf ? [clock, half] : [clock];
}

/** The column in which the intervals end that begin in `start`. */
export function endOf(start: Profile, all: readonly Profile[]): Profile | undefined {
  if (start.name !== "") {
    if (start.roles.isEnd || start.roles.time <= 0) return undefined;
    const fits = ({ kind, roles }: Profile): boolean =>
      roles.isEnd && (kind === start.kind || kind === "missing") && (start.roles.isStart || roles.stem === "");
    const ends = all.filter(fits);
    const { measure } = start.roles;
    const isOfOneUnit = ({ roles }: Profile): boolean =>
      start.kind !== "number" || roles.measure === measure || start.isCalendar() || !roles.owner.includes(" ");
    return ends.find(({ roles }) => roles.measure === measure) ?? ends.find(isOfOneUnit);
  }
  const next = all.find(({ index }) => index === start.index + partsOf(start, all).length);
  if (next === undefined || next.kind !== start.kind || all.length <= 3) return undefined;
  const areMoments = start.kind === "date" || (start.isCalendar() && next.isCalendar());
  // Plain numbers must follow the endpoints and span the same range, or they may be ids with the lesser first.
  const isAlike =
    areMoments ||
    (start.index === 2 &&
      likeness(all[0], all[1]) > SOMEWHAT_ALIKE &&
      likeness(start, next) > ALIKE &&
      start.counts().size > SOME_ROWS);
  return isAlike && start.values().every((value, i) => !(next.values()[i] < value)) ? next : undefined;
}

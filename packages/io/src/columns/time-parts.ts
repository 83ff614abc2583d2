import { likeness, type Profile } from "./profile.js";

const DAY_PARTS = ["year", "month", "day"];
const CLOCK_PARTS = ["hour", "minute", "second"];
const CALENDAR_WORD =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$/i;
const PACKED_CLOCK = /^([01]\d|2[0-3])([0-5]\d)([0-5]\d)?$/;

/** The columns that make one time together with this one, which comes first. */
export function partsOf(time: Profile, all: readonly Profile[]): Profile[] {
  const name = time.name.toLowerCase();
  const date = name === "year" ? named(DAY_PARTS, all) : [];
  if (date.length > 1) return date.length === 3 ? [...date, ...clockParts(date[2], all)] : date;
  const isDate = time.kind === "date" || (time.isCalendar && time.examples[0].length === 8);
  if (isDate) return time.hasClock ? [time] : [time, ...clockParts(time, all)];
  // The days of a study are counted, and each has its own clock.
  const isCounted = name === "day" && time.kind === "number";
  return isCounted ? [time, ...clockParts(time, all).filter(({ kind }) => kind !== "number")] : [time];
}

/** A column that holds more of the time than the chosen ones do, and cannot be joined to them. */
export function strayPart(time: Profile, all: readonly Profile[]): Profile | undefined {
  const parts = partsOf(time, all);
  if (time.kind === "date" || time.isCalendar || (parts.length > 1 && time.name.toLowerCase() === "year"))
    return undefined;
  const isStray = (column: Profile): boolean => {
    const varies = column.counts.size > 1;
    if (time.kind !== "clock") {
      const startsAnewEachDay = /^day$/i.test(column.name) && column.isOrdered && !time.isOrdered;
      return varies && isTimePart(column) && (isTimePart(time) || startsAnewEachDay);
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
export function joinParts(cells: readonly string[]): string {
  const isByYear = cells.length > 1 && /^\d{4}$/.test(cells[0]) && /^(?:\d\d?|[a-z]+)$/i.test(cells[1]);
  const day = isByYear ? `${cells[0]}-${cells[1]}-${cells[2] ?? 1}` : cells[0];
  const clock = cells.slice(isByYear ? 3 : 1);
  if (clock.length === 0 || !clock.every((cell) => /^\d[\d.]*$/.test(cell))) {
    return [/^\d{1,5}$/.test(day) ? `${day} days` : day, ...clock].join(" ");
  }
  const [hour, minute = "0", second = "0"] = PACKED_CLOCK.exec(clock[0])?.slice(1) ?? clock;
  return `${day} ${[hour, minute, second].map((part) => part.replace(/^\d(?!\d)/, "0$&")).join(":")}`;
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

/** The columns with the time of day, for a column that holds only days: `9:30` and perhaps `PM`, `0930`, or `9` and `30`. */
function clockParts(day: Profile, all: readonly Profile[]): Profile[] {
  const isPacked = ({ name, kind, examples }: Profile): boolean =>
    kind === "number" &&
    /time/i.test(name) &&
    name.toLowerCase() === day.name.toLowerCase().replace("date", "time") &&
    examples.every((cell) => PACKED_CLOCK.test(cell) && cell.length === examples[0].length);
  const clocks = all.filter(
    (column) =>
      column !== day &&
      (column.kind === "clock" || isPacked(column)) &&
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
    return all.find(fits);
  }
  const next = all[start.index + partsOf(start, all).length];
  if (next === undefined || next.kind !== start.kind || all.length <= 3) return undefined;
  const areMoments = start.kind === "date" || (start.isCalendar && next.isCalendar);
  // Plain numbers must follow the endpoints and span the same range, or they may be ids with the lesser first.
  const isAlike =
    areMoments ||
    (start.index === 2 && likeness(all[0], all[1]) > 0.3 && likeness(start, next) > 0.8 && start.counts.size > 10);
  return isAlike && start.values.every((value, i) => !(next.values[i] < value)) ? next : undefined;
}

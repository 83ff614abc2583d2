import type { Profile } from "./profile.js";

const DATE_PARTS = ["year", "month", "day", "hour", "minute", "second"];

/** The columns that make one time together with this one, which comes first. */
export function partsOf(time: Profile, all: readonly Profile[]): Profile[] {
  if (time.name.toLowerCase() === "year" && dateParts(all).length > 0) return dateParts(all);
  const clock = clockOf(time, all);
  if (clock === undefined) return [time];
  const half = all[clock.index + 1];
  const isHalf = half?.kind === "text" && half.examples.every((cell) => /^[ap]\.?m\.?$/i.test(cell));
  return isHalf ? [time, clock, half] : [time, clock];
}

/** The columns `year`, `month`, `day` and so on, as far as they go; none unless there is a year and a month. */
export function dateParts(all: readonly Profile[]): Profile[] {
  const parts: Profile[] = [];
  for (const part of DATE_PARTS) {
    const column = all.find(({ name }) => name.toLowerCase() === part);
    if (column === undefined) break;
    parts.push(column);
  }
  return parts.length > 1 ? parts : [];
}

export function isTimePart({ name, kind }: Profile): boolean {
  return kind === "number" && [...DATE_PARTS, "week", "season", "episode"].includes(name.toLowerCase());
}

/** The text of a time from the cells of its parts. */
export function joinParts(cells: readonly string[]): string {
  const isByYear = cells.length > 1 && /^\d{4}$/.test(cells[0]) && /^(?:\d\d?|[a-z]+)$/i.test(cells[1]);
  if (!isByYear) return cells.join(" ");
  const [year, month, day = "1", hour = "0", ...rest] = cells;
  const [minute = "00", second = "00"] = rest.map((cell) => cell.replace(/^\d(?!\d)/, "0$&"));
  return `${year}-${month}-${day} ${hour.includes(":") ? hour : `${hour}:${minute}:${second}`}`;
}

/** The column with the time of day, for a column that holds only days. */
function clockOf(date: Profile, all: readonly Profile[]): Profile | undefined {
  const isDay = date.kind === "date" || (date.isCalendar && date.examples[0].length === 8);
  if (!isDay || date.hasClock) return undefined;
  const clocks = all.filter(
    ({ kind, roles }) => kind === "clock" && roles.time >= 0 && roles.isEnd === date.roles.isEnd,
  );
  return clocks.find(({ index }) => index === date.index + 1) ?? (clocks.length === 1 ? clocks[0] : undefined);
}

/** The column in which the intervals end that begin in `start`. */
export function endOf(start: Profile, all: readonly Profile[]): Profile | undefined {
  if (start.name !== "") {
    if (start.roles.isEnd || start.roles.time <= 0) return undefined;
    const fits = ({ kind, roles }: Profile): boolean =>
      roles.isEnd && (kind === start.kind || kind === "missing") && (start.roles.isStart || roles.stem === "");
    return all.find(fits);
  }
  const next = all[start.index + (clockOf(start, all) === undefined ? 1 : 2)];
  if (next === undefined || next.kind !== start.kind || !(start.kind === "date" || start.isCalendar)) return undefined;
  const isAlike = start.kind === "date" || next.isCalendar;
  return isAlike && all.length > 3 && start.values.every((value, i) => !(next.values[i] < value)) ? next : undefined;
}

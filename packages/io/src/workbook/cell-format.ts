import { DAY } from "../time/calendar.js";

/** What a cell's number format makes of its number. A number is the width to which zeros pad it. */
export type CellFormat = "date" | "moment" | "clock" | "elapsed" | number;

/** Days from each date system's day 0 to 1970. The first counts a 29 February 1900 that never was. */
const EPOCH_1900 = 25_569;
const EPOCH_1904 = 24_107;
const FALSE_LEAP_DAY = 60;
/** Excel has no day before 1900, but other writers count back from 30 December 1899. */
const YEAR_1 = -693_593;
const YEAR_10000 = 2_958_466;
/** Under a format that shows only the clock, a number past this many days still holds a date. */
const LONGEST_ELAPSED = 3650;
/** A spreadsheet keeps 15 digits. */
const EXACT_BELOW = 1e15;

/** The formats that ECMA-376 numbers in 18.8.30 have no code in the file. */
export function cellFormat(id: number, code: string | undefined): CellFormat {
  if (code === undefined) {
    const within = (first: number, last: number): boolean => id >= first && id <= last;
    if (id === 22 || id === 77) return "moment";
    if (id === 46 || id === 79) return "elapsed";
    if (within(18, 21) || within(32, 35) || within(45, 47) || within(75, 80)) return "clock";
    return within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81) ? "date" : 0;
  }
  if (/^0{2,30}$/.test(code)) return code.length;
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return "elapsed";
  const bare = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm/gi, "");
  if (/[hs]/i.test(bare)) return /[yd]/i.test(bare) ? "moment" : "clock";
  return /[ymd]/i.test(bare) ? "date" : 0;
}

/** A number cell as text. A date is a fraction of a day, and so is rounded to the millisecond. */
export function numberText(written: string, format: CellFormat, countsFrom1904: boolean): string {
  const value = Number(written);
  if (written === "" || !Number.isFinite(value)) return written;
  const isEarly = value < 0 && value > YEAR_1 && (format === "date" || format === "moment");
  if (typeof format === "number" || (value < 0 && !isEarly) || value >= YEAR_10000) {
    if (/^\d+$/.test(written)) return written.padStart(typeof format === "number" ? format : 0, "0");
    return Math.abs(value) < EXACT_BELOW ? String(value) : value.toExponential().toUpperCase();
  }
  const milliseconds = Math.round(value * DAY * 1000);
  const isDateless = format === "clock" ? value < LONGEST_ELAPSED : value < 1 && !isEarly && !countsFrom1904;
  if (format === "elapsed" || isDateless) {
    const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0");
    return hours + isoText(milliseconds).slice(13);
  }
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900 - (value < FALSE_LEAP_DAY && !isEarly ? 1 : 0);
  const text = isoText(milliseconds - epoch * DAY * 1000);
  return format === "date" ? text.replace(/ 00:00:00$/, "") : text;
}

function isoText(milliseconds: number): string {
  return new Date(milliseconds)
    .toISOString()
    .replace("T", " ")
    .replace(/(?:\.000)?Z$/, "");
}

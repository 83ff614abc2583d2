/** In seconds. */
export const DAY = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;

/** Days since 1970 in the Gregorian calendar; NaN for a date that does not exist, which `Date.UTC` would move. */
export function dayNumber(year: number, month: number, day: number): number {
  const leapDay = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const length = DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leapDay : 0);
  if (!(year >= 1 && day >= 1 && day <= length)) return Number.NaN;
  const past = year - 1;
  const beforeYear = 365 * past + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return beforeYear + DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leapDay : 0) + day - 1 - DAYS_BEFORE_1970;
}

/** Seconds east of UTC; NaN for an offset that no place has. */
export function offsetOf(sign: string, hours: string, minutes: string): number {
  const east = 60 * +hours + +minutes;
  return east > 18 * 60 || +minutes > 59 ? Number.NaN : (sign === "-" ? -60 : 60) * east;
}

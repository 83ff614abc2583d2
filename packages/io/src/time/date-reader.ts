import { type Decimal, quote } from "@tc/model/internal";
import type { DateOrder } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import { DAY } from "./calendar.js";
import { commonest } from "./cell-kind.js";
import { parseDate, type WrittenDate } from "./parse-date.js";
import type { Doubt, Fault, TimeOutcome } from "./time-outcome.js";
import type { Zone } from "./zone.js";

export const ORDER_NAMES = { dmy: "day-first", mdy: "month-first", ymd: "year-first" } as const;
const IMPOSSIBLE: Fault = { fault: "is not a date" };
const DOUBT: Doubt = {
  doubt: "may be day-first or month-first, and no row decides it. Pass --date-order dmy or --date-order mdy",
  option: "dateOrder",
};

const YEAR_DOUBT: Doubt = {
  doubt: "may begin or end with its year. Pass --date-order ymd, dmy or mdy",
  option: "dateOrder",
};

/** Reads the dates of one file as seconds since 1970. Any row with a day above 12 reveals their order. */
export class DateReader {
  order: DateOrder | undefined;
  /** The order, once a date has needed it. */
  usedOrder: DateOrder | undefined;
  isFinal = false;
  hasLocalTimes = false;
  private mayBeYearFirst = false;

  constructor(
    private readonly reading: Reading,
    public zone: Zone | undefined,
  ) {
    this.order = reading.options.dateOrder;
  }

  prime(texts: readonly string[]): void {
    this.mayBeYearFirst = this.order === undefined && suggestsYearFirst(texts);
    if (this.mayBeYearFirst) return;
    this.order ??= commonest(texts.map((text) => orderShownBy(parseDate(text))).filter((order) => order !== undefined));
  }

  /** Undefined for text that does not look like a date. */
  read(text: string): TimeOutcome | undefined {
    const date = parseDate(text);
    if (date === undefined) return undefined;
    const days = this.daysOf(date, text);
    if (typeof days !== "number") return days;
    const { seconds = 0, fraction = "", offset, meanings } = date.clock ?? {};
    const wall = days * DAY + seconds;
    if (Number.isNaN(wall)) return IMPOSSIBLE;
    if (date.hasShortYear && !this.reading.notes.has("short years")) {
      const day = new Date(days * DAY * 1000).toISOString().slice(0, 10);
      this.reading.note("short years", `Years have two digits: ${quote(text)} was read as ${day}.`);
    }
    if (meanings !== undefined) {
      const { zone } = this;
      const local = meanings.find((meaning) => zone?.offsetAt(wall - meaning) === meaning);
      if (local !== undefined) return withFraction(wall - local, fraction);
      if (Number.isNaN(offset)) return { fault: "has a zone with several meanings", fix: "Pass --time-zone" };
      if (/cst/i.test(text)) {
        this.reading.note("CST", "CST was read as −06:00. Pass --time-zone Asia/Shanghai if it is China's.");
      }
    }
    if (offset !== undefined) {
      if (Number.isNaN(offset)) return { fault: "has an unknown time zone", fix: "Write an offset such as +01:00" };
      return withFraction(wall - offset, fraction);
    }

    this.hasLocalTimes = true;
    const { zone } = this;
    if (zone === undefined) return withFraction(wall, fraction);
    if (date.clock === undefined) return withFraction(zone.firstInstantAt(wall), "");
    const instants = zone.instantsAt(wall);
    if (instants.length === 0) {
      return { fault: `does not exist in ${zone.name}, whose clocks skip it`, fix: "Fix the row or check --time-zone" };
    }
    if (instants.length > 1) {
      const sentence = `The clocks of ${zone.name} show some times twice, such as ${quote(text)}; the earlier was taken.`;
      this.reading.note("repeated hour", sentence);
    }
    return withFraction(instants[0], fraction);
  }

  private daysOf(date: WrittenDate, text: string): number | Fault | Doubt {
    const { days } = date;
    if (typeof days === "number") return days;
    if (this.mayBeYearFirst) return YEAR_DOUBT;
    this.order ??= orderShownBy(date);
    if (this.order === undefined) {
      if (Number.isNaN(days.dmy) || days.dmy === days.mdy) return days.dmy;
      if (!this.isFinal || !/^\d+\./.test(text)) return DOUBT;
      this.order = "dmy";
      this.reading.note("dots", "Dates with dots were read day-first, as is usual. Pass --date-order if they are not.");
    }
    this.usedOrder = this.order;
    if (!Number.isNaN(days[this.order]) || orderShownBy(date) === undefined) return days[this.order];
    const reason = this.reading.options.dateOrder === undefined ? "as the file's others are" : "as --date-order says";
    return { fault: `is not a ${ORDER_NAMES[this.order]} date, ${reason}`, fix: "Fix the row or set --date-order" };
  }
}

export function withFraction(seconds: number, fraction: string): Decimal {
  if (fraction === "") return { digits: BigInt(seconds), exponent: 0 };
  return { digits: BigInt(seconds) * 10n ** BigInt(fraction.length) + BigInt(fraction), exponent: -fraction.length };
}

function orderShownBy(date: WrittenDate | undefined): DateOrder | undefined {
  if (date === undefined || typeof date.days === "number") return undefined;
  const [isDmy, isMdy] = [!Number.isNaN(date.days.dmy), !Number.isNaN(date.days.mdy)];
  if (isDmy === isMdy) return undefined;
  return isDmy ? "dmy" : "mdy";
}

/** In `24-03-06`, `24-03-07` and so on, the number that changes least is likely the year. */
function suggestsYearFirst(texts: readonly string[]): boolean {
  const fits = (text: string): boolean => {
    const days = parseDate(text)?.days;
    return typeof days === "object" && !Number.isNaN(days.ymd);
  };
  const variety = (place: number): number => new Set(texts.map((text) => text.match(/\d+/g)?.[place])).size;
  return texts.every(fits) && variety(0) < variety(2);
}

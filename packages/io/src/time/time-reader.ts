import { OptionError, spellTime } from "@tc/model";
import { type Decimal, quote, timeOfKind } from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";
import type { ReadReport, TimeStyle } from "../reading/report.js";
import { cellKind, commonest } from "./cell-kind.js";
import { DateReader, withFraction } from "./date-reader.js";
import { NumberReader } from "./number-reader.js";
import { expandCompactDate, parseClock } from "./parse-date.js";
import { parseMoment, spellOption } from "./parse-moment.js";
import { parseNumber } from "./parse-number.js";
import type { TimeOutcome } from "./time-outcome.js";
import { TimeScanner } from "./time-scanner.js";
import { type TimeUnit, unixUnitOf } from "./units.js";
import type { Zone } from "./zone.js";

const SAMPLE_SIZE = 300;
const DOTTED_CLOCK = /^([01]?\d|2[0-3])\.([0-5]\d)\.([0-5]\d)$/;
const KINDS = { number: "numbers", date: "dates", clock: "clock times" } as const;

/** Turns the texts of one file's times into exact values. They are all numbers, all dates or all clock times. */
export class TimeReader implements TimeStyle {
  kind: keyof typeof KINDS = "number";
  timeUnit?: TimeUnit;
  unixTime = false;
  /** The moment of time 0 in seconds since 1970, where the option gives it. */
  origin?: Decimal;
  readonly numbers: NumberReader;
  readonly dates: DateReader;
  /** The file declares its times to be numbers, whatever they look like. */
  arePlain = false;
  private readonly scanner = new TimeScanner();
  private hasCompactDates = false;
  private lastText: string | undefined;
  private lastValue: Decimal | undefined;

  constructor(
    private readonly reading: Reading,
    zone: Zone | undefined,
  ) {
    this.numbers = new NumberReader(reading);
    this.dates = new DateReader(reading, zone);
  }

  get zone(): Zone | undefined {
    return this.dates.zone;
  }

  /** Learns the kind, the unit and the spelling from a sample, so that one odd first row does not set them. */
  prime(sample: readonly string[]): void {
    const { options } = this.reading;
    const stride = Math.ceil(sample.length / SAMPLE_SIZE);
    const texts = sample.filter((_, i) => i % stride === 0).map((text) => text.trim());
    // `09.30.15` could be a date, until others such as `17.45.00` cannot.
    const isClock = (text: string): boolean => DOTTED_CLOCK.test(text) || cellKind(text) === "missing";
    const isNoDate = (text: string): boolean => DOTTED_CLOCK.test(text) && !/\.(?:0[1-9]|1[0-2])\./.test(text);
    const areClocks = texts.every(isClock) && texts.some(isNoDate) && options.dateOrder === undefined;
    const kinds = texts.map((text) => (areClocks && DOTTED_CLOCK.test(text) ? "clock" : cellKind(text)));
    const kind = commonest(kinds.filter((kind) => kind === "number" || kind === "date" || kind === "clock"));
    const typical = texts.filter((_, i) => kinds[i] === kind);
    const mayBeDates = kind === "number" && options.timeUnit === undefined && !this.arePlain;
    this.hasCompactDates = mayBeDates && typical.every(expandCompactDate);
    this.kind = this.hasCompactDates ? "date" : (kind ?? "number");

    if (this.kind === "number") this.primeNumbers(typical);
    else this.timeUnit = "s";
    if (this.kind === "date") this.dates.prime(typical);
    else if (options.timeOrigin !== undefined && texts.length > 0) this.setOrigin(options.timeOrigin);
    if (this.hasCompactDates) {
      const sentence = `Times such as ${typical[0]} were read as dates. Pass --time-unit if they are plain numbers.`;
      this.reading.note("compact dates", sentence);
    }
    if (this.kind === "clock") {
      const sentence = `Times such as ${quote(typical[0])} have no date, and were read as hours and minutes from one midnight.`;
      this.reading.note("clock times", sentence);
    }
  }

  /** The parts of a log must count in one unit, which nothing else would show. */
  checkUnit(sample: readonly string[]): void {
    const unit = commonest(sample.slice(0, SAMPLE_SIZE).map((text) => unixUnitOf(Number(text))));
    if (!this.unixTime || unit === undefined || unit === this.timeUnit) return;
    throw this.reading.error(
      `the times count ${unit}, and those of the files before it ${this.timeUnit}. Write them in one unit.`,
    );
  }

  read(text: string): TimeOutcome {
    if (text === this.lastText) return this.lastValue as Decimal;
    const outcome = this.scanner.scanText(text, this) ? this.scanner.decimal() : this.parse(text.trim());
    if ("digits" in outcome) [this.lastText, this.lastValue] = [text, outcome];
    return outcome;
  }

  /** Changes when a row settles how numbers or dates are written. */
  get decisions(): number {
    return (this.numbers.mark === undefined ? 0 : 1) + (this.dates.order === undefined ? 0 : 1);
  }

  /** From now on, what the file has left open is read by convention where there is one. */
  finish(): void {
    this.numbers.isFinal = this.dates.isFinal = true;
  }

  summary(): Pick<ReadReport, "times" | "timeUnit" | "unixTime" | "timeOrigin" | "dateOrder" | "timeZone"> {
    const { timeUnit, unixTime, dates } = this;
    const timeZone = this.zone?.name ?? (dates.hasLocalTimes ? "UTC" : undefined);
    const origin = this.origin && { timeOrigin: String(spellTime(timeOfKind(this.origin, "date"))) };
    return { times: KINDS[this.kind], timeUnit, unixTime, ...origin, dateOrder: dates.usedOrder, timeZone };
  }

  private setOrigin(option: string | Date): void {
    const flag = "--time-origin";
    this.origin = parseMoment(flag, spellOption(flag, option), this.zone, this.reading.options.dateOrder).start;
    if (this.kind === "number" && this.reading.options.timeUnit === undefined) {
      throw new OptionError(`${flag} needs to know what the times count. Pass --time-unit, as in s, m, h or d.`);
    }
    this.unixTime = false;
  }

  private primeNumbers(texts: readonly string[]): void {
    this.numbers.prime(texts);
    const units = texts.map((text) => {
      const number = parseNumber(text);
      const value = number?.[this.numbers.mark ?? "point"];
      return value && unixUnitOf(Number(`${value.digits}e${value.exponent}`));
    });
    const common = commonest(units);
    const unit = units.filter((other) => other === common).length >= 0.9 * units.length ? common : undefined;
    this.timeUnit = this.reading.options.timeUnit ?? unit;
    this.unixTime = unit !== undefined && unit === this.timeUnit;
    this.noteOddMoments(texts, units);

    const { columns, chosen } = this.reading.layout;
    const isNamedDate = texts.length > 0 && chosen !== undefined && /date|datum/i.test(columns[chosen.time[0] - 1]);
    if (this.timeUnit === undefined && isNamedDate && texts.every((text) => /^[2-5]\d{4}(?:[.,]\d+)?$/.test(text))) {
      this.timeUnit = "d";
      const sentence = `Times such as ${texts[0]} look like a spreadsheet's dates, which count days`;
      this.reading.note("serial days", `${sentence}. Pass --time-unit if they do not.`);
    }
  }

  /** Among Unix times, a 0 or a time in another unit lies decades away, and would make up most of a span. */
  private noteOddMoments(texts: readonly string[], units: readonly (TimeUnit | undefined)[]): void {
    const known = units.filter((unit) => unit !== undefined);
    if (known.length <= units.length / 2) return;
    const common = commonest(known);
    const odd = texts.find((text, i) =>
      units[i] === undefined ? /^(?:0|-1)(?:\.0+)?$/.test(text) : units[i] !== common,
    );
    if (odd !== undefined) {
      const sentence = `Most times look like Unix times in ${common}, but ${odd} does not, and was read as it stands.`;
      this.reading.note("odd time", `${sentence} Pass --from or --to to leave it out.`);
    }
    if (texts.every((text) => /^\d(?:[.,]\d{1,5})?E\+\d\d$/.test(text))) {
      this.reading.note("rounded", `Times such as ${texts[0]} seem to have lost digits in a spreadsheet.`);
    }
  }

  private parse(text: string): TimeOutcome {
    if (this.kind === "number") return this.numbers.read(text) ?? this.mismatch(text);
    if (this.kind === "date") {
      const date = this.hasCompactDates ? (expandCompactDate(text) ?? text) : text;
      return this.dates.read(date) ?? this.mismatch(text);
    }
    const clock = parseClock(text.replace(DOTTED_CLOCK, "$1:$2:$3"));
    if (clock === undefined || Number.isNaN(clock.seconds + (clock.offset ?? 0))) return this.mismatch(text);
    return withFraction(clock.seconds - (clock.offset ?? 0), clock.fraction);
  }

  private mismatch(text: string): TimeOutcome {
    const kind = cellKind(text);
    if (this.hasCompactDates && kind === "number") {
      return { fault: "is not a date like the other times", fix: "Pass --time-unit if they are all plain numbers" };
    }
    const expected = this.kind === "clock" ? "a time of day" : `a ${this.kind}`;
    const isOtherKind = kind !== this.kind && Object.hasOwn(KINDS, kind);
    if (isOtherKind) return { fault: `is not ${expected} like the other times` };
    return { fault: this.kind === "number" ? "is not a number or a date" : `is not ${expected}` };
  }
}

import { compareDecimals, type Decimal, quote } from "@tc/model/internal";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { commonest } from "./cell-kind.js";
import { type DecimalMark, parseNumber, type WrittenNumber } from "./parse-number.js";
import type { Doubt, TimeOutcome } from "./time-outcome.js";

const DOUBT: Doubt = {
  doubt: "may hold a decimal mark or a thousands separator. Pass --decimal-mark point or --decimal-mark comma",
  option: "decimalMark",
};

/** Reads the numbers of one file, whose decimal mark any of its rows may reveal. */
export class NumberReader {
  mark: DecimalMark | undefined;
  isFinal = false;
  private hasWholeNumbers = false;
  private mayGroupWithPoints = false;

  constructor(private readonly reading: Reading) {
    this.mark = reading.options.decimalMark;
  }

  prime(texts: readonly string[]): void {
    this.hasWholeNumbers = texts.some((text) => /^-?\d{1,3}$/.test(text));
    // No program writes both 980 and 1.020 for fractions: it pads the one or trims the other.
    const isPadded = this.hasWholeNumbers && texts.some((text) => /\.\d\d0$/.test(text));
    this.mayGroupWithPoints = this.isSpreadsheet || (isPadded && this.reading.layout.format === "table");
    const marks = texts.map((text) => this.markShownBy(text, parseNumber(text)));
    this.mark ??= commonest(marks.filter((mark) => mark !== undefined));
  }

  /** Undefined for text that is no number. */
  read(text: string): TimeOutcome | undefined {
    if (/^-?\d{1,30}$/.test(text)) return { digits: BigInt(text), exponent: 0 };
    const number = parseNumber(text);
    if (number === undefined) return undefined;
    const { point, comma } = number;
    if (point !== undefined && comma !== undefined && compareDecimals(point, comma) === 0) return checked(point);
    this.mark ??= this.markShownBy(text, number) ?? this.conventionFor(text);
    if (this.mark === undefined) return DOUBT;
    const value = number[this.mark];
    if (value === undefined) {
      const fault = `is not a number with a decimal ${this.mark}, as the file's others are`;
      return { fault, fix: "Fix the row or set --decimal-mark" };
    }
    if (this.mark === "comma") this.reading.note("comma", `Times have a decimal comma, as in ${quote(text)}.`);
    return checked(value);
  }

  private markShownBy(text: string, number: WrittenNumber | undefined): DecimalMark | undefined {
    if (number === undefined) return undefined;
    if (number.point === undefined) return "comma";
    if (number.comma === undefined) return "point";
    return text.includes(".") && !this.mayGroupWithPoints ? "point" : undefined;
  }

  /** Between semicolons, numbers that all have three decimals are fractions; 980 beside 1.020 may not be. */
  private conventionFor(text: string): DecimalMark | undefined {
    if (!this.isFinal || !this.isSpreadsheet || this.hasWholeNumbers) return undefined;
    return text.includes(",") ? "comma" : "point";
  }

  private get isSpreadsheet(): boolean {
    return this.reading.layout.delimiter === "semicolon";
  }
}

function checked(value: Decimal): TimeOutcome {
  const digits = String(value.digits).replace("-", "");
  const significant = digits.replace(/0+$/, "").length;
  if (significant === 0) return { digits: 0n, exponent: 0 };
  if (significant > LIMITS.significantDigits) {
    return { fault: `has more than the limit of ${LIMITS.significantDigits} significant digits` };
  }
  if (Math.abs(value.exponent + digits.length) > LIMITS.exponent) {
    return { fault: `is outside the limits of 1e-${LIMITS.exponent} to 1e${LIMITS.exponent}` };
  }
  return value;
}

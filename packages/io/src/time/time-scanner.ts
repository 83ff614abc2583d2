import type { Decimal } from "@tc/model/internal";
import { DAY, dayNumber } from "./calendar.js";

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;
const LOW_DIGITS = 15;
const MAX_DIGITS = 28;
/** Twitter's dates, as in `Wed Mar 06 09:30:00 +0000 2024`, have this length. */
const TWITTER_LENGTH = 30;
const MONTHS = new Map(
  "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
    .split(" ")
    .map((name, i) => [triple(new TextEncoder().encode(name), 0), i + 1]),
);
const TEXT_BYTES = new Uint8Array(40);

/** What is known so far of a file's times. */
interface Times {
  readonly kind: string;
  readonly numbers: { readonly mark?: string };
  readonly dates: { readonly zone?: object; hasLocalTimes: boolean };
}

/**
 * Reads the commonest spellings of a time straight from bytes: decimals, ISO 8601 and Twitter's. On success the time is
 * `(high × 10^15 + low) × 10^exponent`. It declines whatever else it meets, which then goes the general way.
 */
export class TimeScanner {
  high = 0;
  low = 0;
  exponent = 0;
  /** The last date named no zone, and was read as UTC. */
  private isLocal = false;

  decimal(): Decimal {
    const digits = this.high === 0 ? BigInt(this.low) : BigInt(this.high) * 10n ** 15n + BigInt(this.low);
    return { digits, exponent: this.exponent };
  }

  /** Whether the bytes are a time of the file's kind in a common spelling. */
  scan(bytes: Uint8Array, start: number, end: number, times: Times): boolean {
    if (times.kind === "number") return this.number(bytes, start, end, times.numbers.mark === "point");
    if (times.kind !== "date" || !this.date(bytes, start, end)) return false;
    if (this.isLocal && times.dates.zone !== undefined) return false;
    times.dates.hasLocalTimes ||= this.isLocal;
    return true;
  }

  scanText(text: string, times: Times): boolean {
    if (text.length > TEXT_BYTES.length) return false;
    for (let i = 0; i < text.length; i++) TEXT_BYTES[i] = Math.min(255, text.charCodeAt(i));
    return this.scan(TEXT_BYTES, 0, text.length, times);
  }

  private twitterDate(bytes: Uint8Array, at: number): boolean {
    const isUtc = bytes[at + 20] === PLUS && pair(bytes, at + 21) + pair(bytes, at + 23) === 0;
    if (!isUtc || bytes[at + 13] !== COLON || bytes[at + 16] !== COLON) return false;
    const year = 100 * pair(bytes, at + 26) + pair(bytes, at + 28);
    const day = dayNumber(year, MONTHS.get(triple(bytes, at + 4)) ?? Number.NaN, pair(bytes, at + 8));
    this.low = DAY * day + clockAt(bytes, at + 11);
    this.high = this.exponent = 0;
    this.isLocal = false;
    return !Number.isNaN(this.low);
  }

  private number(bytes: Uint8Array, start: number, end: number, allowsPoint: boolean): boolean {
    const sign = bytes[start] === MINUS ? -1 : 1;
    const first = sign < 0 ? start + 1 : start;
    if (first >= end || end - first > MAX_DIGITS) return false;
    let point = -1;
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let split = first;
    if (end - first > LOW_DIGITS) {
      for (split = end; split > first && lowDigits < LOW_DIGITS; split--) if (bytes[split - 1] !== POINT) lowDigits++;
    }
    for (let p = first; p < end; p++) {
      const digit = bytes[p] - ZERO;
      if (digit >= 0 && digit <= 9) {
        if (p < split) high = 10 * high + digit;
        else low = 10 * low + digit;
      } else if (digit === POINT - ZERO && allowsPoint && point < 0 && p > first) point = p;
      else return false;
    }
    this.high = sign * high + 0;
    this.low = sign * low + 0;
    this.exponent = point < 0 ? 0 : point + 1 - end;
    return true;
  }

  private date(bytes: Uint8Array, start: number, end: number): boolean {
    if (end - start === TWITTER_LENGTH && bytes[start + 3] === SPACE) return this.twitterDate(bytes, start);
    if (end - start < 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return false;
    const year = 100 * pair(bytes, start) + pair(bytes, start + 2);
    let seconds = DAY * dayNumber(year, pair(bytes, start + 5), pair(bytes, start + 8));
    let p = start + 10;
    let fraction = 0;
    let scale = 1;
    let exponent = 0;
    if (p < end) {
      const isClock = (bytes[p] === LETTER_T || bytes[p] === SPACE) && bytes[p + 3] === COLON && bytes[p + 6] === COLON;
      if (!isClock || end - p < 9) return false;
      seconds += clockAt(bytes, p + 1);
      p += 9;
      if (p + 1 < end && bytes[p] === POINT) {
        for (p++; p < end && bytes[p] >= ZERO && bytes[p] <= ZERO + 9; p++, exponent--, scale *= 10) {
          fraction = 10 * fraction + bytes[p] - ZERO;
        }
        if (exponent === 0) return false;
        if (fraction === 0) {
          scale = 1;
          exponent = 0;
        }
      }
    }
    this.isLocal = p === end;
    if (end - p === 6 && (bytes[p] === PLUS || bytes[p] === MINUS) && bytes[p + 3] === COLON) {
      seconds -= (bytes[p] === PLUS ? 60 : -60) * (60 * below(19, bytes, p + 1) + below(60, bytes, p + 4));
    } else if (p !== end && (p + 1 !== end || bytes[p] !== LETTER_Z)) return false;
    this.high = 0;
    this.low = seconds * scale + fraction;
    this.exponent = exponent;
    return Number.isSafeInteger(this.low) && Number.isSafeInteger(seconds * scale) && exponent > -10;
  }
}

function clockAt(bytes: Uint8Array, at: number): number {
  return 3600 * below(24, bytes, at) + 60 * below(60, bytes, at + 3) + below(60, bytes, at + 6);
}

function triple(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
}

/** Two digits as a number, or NaN. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : Number.NaN;
}

function below(limit: number, bytes: Uint8Array, at: number): number {
  const value = pair(bytes, at);
  return value < limit ? value : Number.NaN;
}

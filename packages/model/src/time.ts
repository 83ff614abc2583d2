import {
  addDecimals,
  type Decimal,
  digitsAt,
  formatDecimal,
  parseDecimal,
  spellDecimal,
  subtractDecimals,
} from "./decimal.js";

/** A time in the caller's units. Text (decimal, or ISO 8601) holds what a number or a Date would round. */
export type Time = number | bigint | Date | string;

/** The form in which a graph's times came, and go back. Dates are measured in seconds since 1970. */
export type TimeKind = "number" | "bigint" | "date";

const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(\.\d{1,30})?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** The exact value of a time; undefined for anything that is not one. A number counts as the decimal that it prints as. */
export function exactTime(time: unknown): Decimal | undefined {
  if (typeof time === "bigint") return { digits: time, exponent: 0 };
  if (typeof time === "number") {
    return Number.isSafeInteger(time) ? { digits: BigInt(time), exponent: 0 } : parseDecimal(String(time));
  }
  if (typeof time === "string") return parseDecimal(time) ?? parseIsoDate(time);
  if (time instanceof Date && !Number.isNaN(time.getTime())) return { digits: BigInt(time.getTime()), exponent: -3 };
  return undefined;
}

/** The kind of a valid time. */
export function kindOf(time: Time): TimeKind {
  if (time instanceof Date || (typeof time === "string" && ISO_DATE.test(time))) return "date";
  return typeof time === "bigint" ? "bigint" : "number";
}

/** An exact value in the given kind, or as text where that kind cannot hold it. */
export function timeOfKind(value: Decimal, kind: TimeKind): Time {
  if (kind === "number") return spellDecimal(value);
  const exponent = kind === "date" ? -3 : 0;
  const digits = digitsAt(value, exponent);
  const isWhole = subtractDecimals(value, { digits, exponent }).digits === 0n;
  if (kind === "bigint") return isWhole ? digits : formatDecimal(value);
  return isWhole ? new Date(Number(digits)) : formatIsoDate(value);
}

/** A time as results and certificates store it: a number, a decimal string, or an ISO 8601 string. */
export function spellTime(time: Time): number | string {
  if (time instanceof Date) return time.toISOString();
  return typeof time === "bigint" ? spellDecimal({ digits: time, exponent: 0 }) : time;
}

function parseIsoDate(text: string): Decimal | undefined {
  const match = ISO_DATE.exec(text);
  if (match === null) return undefined;
  const [, day, clock = "00:00", seconds = ":00", fraction = ".0", zone = "Z"] = match;
  const milliseconds = Date.parse(`${day}T${clock}${seconds}${zone}`);
  // Date.parse moves 30 February into March.
  if (Number.isNaN(milliseconds) || !new Date(`${day}T00:00Z`).toISOString().startsWith(day)) return undefined;
  return addDecimals(
    { digits: BigInt(milliseconds / 1000), exponent: 0 },
    { digits: BigInt(fraction.slice(1)), exponent: 1 - fraction.length },
  );
}

function formatIsoDate(value: Decimal): string {
  const seconds = digitsAt(value, 0);
  const fraction = formatDecimal(subtractDecimals(value, { digits: seconds, exponent: 0 })).slice(1);
  return new Date(Number(seconds) * 1000).toISOString().replace(".000", fraction);
}

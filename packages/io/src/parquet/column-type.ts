import { spellTime } from "@tc/model";
import { formatDecimal, timeOfKind } from "@tc/model/internal";
import type { SchemaElement } from "hyparquet";
import { decodeCell } from "../bytes/decode-cell.js";
import { JsonFault, parseJson } from "../bytes/parse-json.js";
import { DAY } from "../time/calendar.js";

export type Stored = number | bigint | Uint8Array;

/** How the stored values of a column become what a CSV file of the same frame holds, with no digit lost. */
export interface ColumnType {
  spell(value: Stored): unknown;
  /** For timestamps: a stored value is this power of ten of a second. */
  readonly exponent?: number;
  /** The timestamps name no zone. */
  readonly isLocal?: boolean;
  /** A stored value means itself. */
  readonly isPlain?: boolean;
}

const EXPONENTS: Readonly<Record<string, number>> = { MILLIS: -3, MICROS: -6, NANOS: -9 };
/** In seconds: the years 1 to 9999. */
export const DATE_RANGE = [-62_135_596_800, 253_402_300_799];
const JULIAN_DAY_OF_1970 = 2_440_588n;
const MAX_SCALE = 100;
/** Of a decimal: more than any writer's 76 digits. */
const MAX_DECIMAL_BYTES = 64;

/** `duration` is the power of ten of a second in which the column counts, where it holds lengths of time. */
export function columnType(element: SchemaElement, duration: number | undefined): ColumnType {
  const { type, logical_type: logical, converted_type: converted = "", scale = 0 } = element;
  const [kind, legacyUnit] = logical === undefined ? converted.split("_") : [logical.type];
  const exponent = EXPONENTS[logical !== undefined && "unit" in logical ? logical.unit : legacyUnit] ?? 0;
  const spelled = (spell: (value: bigint) => string): ColumnType => ({ spell: (value) => spell(integerOf(value)) });
  if (duration !== undefined) return spelled((count) => elapsedText(count, duration));
  // Spark's and Impala's timestamps: the nanoseconds of a day, then the day.
  if (type === "INT96") return fromBytes((view) => timestampText(int96Of(view), -9));
  if (kind === "TIMESTAMP") {
    const isLocal = logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC;
    return { ...spelled((count) => timestampText(count, exponent, isLocal)), exponent, isLocal };
  }
  if (kind === "TIME") return spelled((count) => elapsedText(count, exponent).replace(/^0 days /, ""));
  if (kind === "DATE") return spelled((days) => timestampText(days * BigInt(DAY), 0).split("T")[0]);
  if (kind === "DECIMAL" && Math.abs(scale) <= MAX_SCALE)
    return spelled((digits) => formatDecimal({ digits, exponent: -scale }));
  if (kind === "UINT" || (logical?.type === "INTEGER" && !logical.isSigned)) {
    return spelled((bits) => String(BigInt.asUintN(type === "INT64" ? 64 : 32, bits)));
  }
  if (kind === "INTERVAL") return fromBytes(intervalText);
  if (kind === "UUID") return spelled((bits) => uuidText(BigInt.asUintN(128, bits)));
  if (kind === "FLOAT16") return fromBytes((view) => halfOf(view.getUint16(0, true)));
  if (kind === "JSON") return { spell: (value) => jsonOf(String(plain(value))) };
  if (type === "BOOLEAN") return { spell: (value) => value === 1 };
  return { spell: type === "FLOAT" ? (value): unknown => plain(shortestFloat(Number(value))) : plain, isPlain: true };
}

function plain(value: Stored): unknown {
  if (value instanceof Uint8Array) return decodeCell(value, 0, value.length);
  if (typeof value === "bigint" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // Past 2^53 a double is no id but near one, and its spelling must show that.
  return Number.isNaN(value) ? null : value.toExponential();
}

function fromBytes(spell: (view: DataView) => unknown): ColumnType {
  return { spell: (value) => spell(new DataView(Uint8Array.from(value as Uint8Array).buffer)) };
}

/** A count since 1970 as ISO 8601. One beyond the calendar stays a number, which is then refused as no date. */
function timestampText(digits: bigint, exponent: number, isLocal = false): string {
  const seconds = Number(digits) * 10 ** exponent;
  if (seconds < DATE_RANGE[0] || seconds > DATE_RANGE[1]) return String(digits);
  const text = String(spellTime(timeOfKind({ digits, exponent }, "date")));
  return isLocal ? text.slice(0, -1) : text;
}

/** As pandas writes it: `0 days 00:01:30`. */
function elapsedText(count: bigint, exponent: number): string {
  const day = BigInt(DAY) * 10n ** BigInt(-exponent);
  if (count < 0n) return `-${elapsedText(-count, exponent)}`;
  return `${count / day} days ${timestampText(count % day, exponent, true)
    .slice(11)
    .replace(/\.000$/, "")}`;
}

function int96Of(view: DataView): bigint {
  return (BigInt(view.getInt32(8, true)) - JULIAN_DAY_OF_1970) * BigInt(DAY) * 10n ** 9n + view.getBigInt64(0, true);
}

/** Months have no one length, and so stay in the text. */
function intervalText(view: DataView): string {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return (months === 0 ? "" : `${months} months `) + elapsedText(BigInt(1000 * DAY * days + milliseconds), -3);
}

function uuidText(bits: bigint): string {
  return bits
    .toString(16)
    .padStart(32, "0")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function jsonOf(text: string): unknown {
  const value = parseJson(text);
  return value instanceof JsonFault ? text : value;
}

/** Long decimals are stored big-endian, in two's complement. */
function integerOf(value: Stored): bigint {
  if (!(value instanceof Uint8Array)) return BigInt(value);
  if (value.length > MAX_DECIMAL_BYTES) throw new Error("a number is too long");
  const bits = value.reduce((sum, byte) => 256n * sum + BigInt(byte), 0n);
  return BigInt.asIntN(8 * value.length, bits);
}

function halfOf(bits: number): number | null {
  const [sign, power, fraction] = [bits >> 15 === 0 ? 1 : -1, (bits >> 10) & 31, (bits & 1023) / 1024];
  return power === 31 ? null : sign * 2 ** (Math.max(power, 1) - 15) * (Math.min(power, 1) + fraction);
}

/** The 0.1 that was stored in 32 bits, and not 0.10000000149. */
function shortestFloat(value: number): number {
  if (Number.isInteger(value)) return value;
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

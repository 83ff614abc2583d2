import { spellTime } from "@tc/model";
import { formatDecimal, timeOfKind } from "@tc/model/internal";
import type { SchemaElement } from "hyparquet";
import { DAY } from "../time/calendar.js";

/** How the stored values of a column become text, with no digit lost. */
export interface ColumnType {
  spell(value: unknown): unknown;
  /** For timestamps: a stored value is this power of ten of a second. */
  readonly exponent?: number;
  /** The timestamps name no zone. */
  readonly isLocal?: boolean;
  /** A stored value means itself. */
  readonly isPlain?: boolean;
}

const EXPONENTS = { MILLIS: -3, MICROS: -6, NANOS: -9 } as const;
/** In seconds: the years 1 to 9999. */
export const DATE_RANGE = [-62_135_596_800, 253_402_300_799];

/** Takes over a column whose values the library would round to a `Date` or a double, and leaves them to arrive as stored. */
export function takeOver(element: SchemaElement): ColumnType {
  const type = exactType(element);
  if (type !== undefined) element.converted_type = element.logical_type = undefined;
  return type ?? { spell: element.type === "FLOAT" ? shortestFloat : (value): unknown => value, isPlain: true };
}

/** A count since 1970 as ISO 8601. One beyond the calendar stays a number, which is then refused as no date. */
export function timestampText(digits: bigint, exponent: number, isLocal = false): string {
  const seconds = Number(digits) * 10 ** exponent;
  if (seconds < DATE_RANGE[0] || seconds > DATE_RANGE[1]) return String(digits);
  const text = String(spellTime(timeOfKind({ digits, exponent }, "date")));
  return isLocal ? text.slice(0, -1) : text;
}

function exactType({
  type,
  logical_type: logical,
  converted_type: converted,
  scale = 0,
}: SchemaElement): ColumnType | undefined {
  // Spark's and Impala's timestamps, which the library hands over as nanoseconds.
  if (type === "INT96") return { spell: (value) => value };
  const [kind, legacyUnit] = logical === undefined ? (converted?.split("_") ?? []) : [logical.type];
  const unit = logical !== undefined && "unit" in logical ? logical.unit : legacyUnit;
  const exponent = unit === "MILLIS" || unit === "MICROS" || unit === "NANOS" ? EXPONENTS[unit] : 0;
  if (kind === "TIMESTAMP") {
    const isLocal = logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC;
    return { spell: (value) => timestampText(integerOf(value), exponent, isLocal), exponent, isLocal };
  }
  if (kind === "TIME") return { spell: (value) => timestampText(integerOf(value), exponent, true).slice(11) };
  if (kind === "DATE") return { spell: (value) => timestampText(integerOf(value) * BigInt(DAY), 0).split("T")[0] };
  if (kind !== "DECIMAL" || Math.abs(scale) > 100) return undefined;
  return { spell: (value) => formatDecimal({ digits: integerOf(value), exponent: -scale }) };
}

/** Long decimals are stored big-endian, in two's complement. */
function integerOf(value: unknown): bigint {
  if (!(value instanceof Uint8Array)) return BigInt(value as number | bigint);
  return BigInt.asIntN(
    8 * value.length,
    value.reduce((sum, byte) => 256n * sum + BigInt(byte), 0n),
  );
}

/** The 0.1 that was stored in 32 bits, and not 0.10000000149. */
function shortestFloat(value: unknown): unknown {
  if (typeof value !== "number" || Number.isInteger(value)) return value;
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

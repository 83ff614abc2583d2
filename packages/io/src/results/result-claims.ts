import type { Objective } from "@tc/model";
import { formatDecimal, parseDecimal, quote } from "@tc/model/internal";
import { type Fields, isFields } from "../bytes/parse-json.js";
import type { Reading } from "../reading/reading.js";

/** What a saved result says of itself. Nothing here has been checked against the input. */
export interface ResultClaims {
  algorithm?: string;
  objective?: Objective;
  /** Infinity where a version-2 result has no limit. */
  intervalsPerVertex?: number;
  seed?: number;
  /** These five are decimal text, without rounding. With `intervalCost`, the bound, gap and proof speak of `cost`. */
  intervalCost?: string;
  span?: string;
  maxSpan?: string;
  cost?: string;
  lowerBound?: string;
  gap?: number;
  optimal?: boolean;
  stopReason?: string;
  vertices?: number;
  interactions?: number;
}

/** What a field must be, and its value if it is that. */
type FieldType = readonly [expected: string, read: (value: unknown) => unknown];

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const asDecimal = (value: unknown): string | undefined => {
  const exact = typeof value === "string" || typeof value === "number" ? parseDecimal(String(value)) : undefined;
  return exact && formatDecimal(exact);
};
const onlyIf = (expected: string, test: (value: unknown) => boolean): FieldType => [
  expected,
  (value) => (test(value) ? value : undefined),
];

const TEXT = onlyIf("text", (value) => typeof value === "string");
const COUNT = onlyIf("a whole number", isCount);
const NUMBER: FieldType = ["a number", (value) => asDecimal(value) && Number(value)];
const DECIMAL: FieldType = ["a number", asDecimal];

const FIELDS: Readonly<Record<string, FieldType>> = {
  algorithm: TEXT,
  objective: onlyIf('"sum" or "max"', (value) => value === "sum" || value === "max"),
  intervalsPerVertex: onlyIf("a whole number from 1", (value) => isCount(value) && value !== 0),
  seed: NUMBER,
  span: DECIMAL,
  maxSpan: DECIMAL,
  lowerBound: DECIMAL,
  gap: NUMBER,
  optimal: onlyIf("true or false", (value) => typeof value === "boolean"),
  stopReason: TEXT,
};
const PRICE_FIELDS: Readonly<Record<string, FieldType>> = {
  intervalCost: ["a number, 0 or more", (value) => (asDecimal(value)?.startsWith("-") ? undefined : asDecimal(value))],
  cost: DECIMAL,
};
const INPUT_FIELDS = { vertices: COUNT, interactions: COUNT };
const NO_CLAIMS = ["version", "input", "notes", "timeline"];

/** A result of no stated version is priced if it names a price. In version 1 that name means nothing. */
export function claimsOf(result: Fields, reading: Reading): { claims: ResultClaims; otherFields?: string[] } {
  const claims: Record<string, unknown> = {};
  const take = (from: Fields, types: Readonly<Record<string, FieldType>>): void => {
    for (const [name, [expected, read]] of Object.entries(types)) {
      if (from[name] === undefined || from[name] === null) continue;
      claims[name] = read(from[name]);
      if (claims[name] === undefined) throw reading.error(`${quote(name)} must be ${expected}.`);
    }
  };

  const hasPrice = result.intervalCost !== undefined && result.intervalCost !== null;
  if (result.version === 2 && !hasPrice) throw reading.error('a version-2 result needs an "intervalCost".');
  const isPriced = hasPrice && result.version !== 1;
  const fields = isPriced ? { ...FIELDS, ...PRICE_FIELDS } : FIELDS;
  take(result, fields);
  if (isPriced && result.intervalsPerVertex === null) claims.intervalsPerVertex = Infinity;
  if (isFields(result.input)) take(result.input, INPUT_FIELDS);

  const names = Array.isArray(result) ? [] : Object.keys(result);
  const otherFields = names.filter((name) => !Object.hasOwn(fields, name) && !NO_CLAIMS.includes(name));
  return otherFields.length > 0 ? { claims, otherFields } : { claims };
}

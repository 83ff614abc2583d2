import { OptionError } from "@tc/model";
import { type Decimal, parseDecimal, quote } from "@tc/model/internal";

/** The exact value of a span that the caller gave as a number, a bigint or decimal text. */
export function requireSpan(name: string, span: unknown): Decimal {
  const exact = ["number", "bigint", "string"].includes(typeof span) ? parseDecimal(String(span)) : undefined;
  if (exact === undefined || exact.digits < 0n) {
    throw new OptionError(`${name} must be a finite number, 0 or more, not ${quote(span)}.`);
  }
  return exact;
}

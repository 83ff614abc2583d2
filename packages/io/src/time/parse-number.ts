import { type Decimal, parseDecimal } from "@tc/model/internal";

export type DecimalMark = "point" | "comma";

/** What a number is worth under each decimal mark. `0,5` has one reading, `7` two equal ones, `1,234` two that differ. */
export type WrittenNumber = Readonly<Record<DecimalMark, Decimal | undefined>>;

const SHAPE = /^[+\u2212-]?[\d.,][\d.,'’\s]*(?:e[+-]?\d+)?$/i;
const GROUPED_FOR_POINT = /^[+-]?[1-9]\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*(?:\.\d*)?$/;
const GROUPED_FOR_COMMA = /^[+-]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*(?:,\d*)?$/;

/** Reads plain, scientific and grouped numbers; undefined for other text. */
export function parseNumber(written: string): WrittenNumber | undefined {
  if (!SHAPE.test(written)) return undefined;
  const text = written.replace("\u2212", "-");
  const point = parseDecimal(GROUPED_FOR_POINT.test(text) ? text.replace(/[,'’\s]/g, "") : text);
  const ungrouped = GROUPED_FOR_COMMA.test(text) ? text.replace(/[.'’\s]/g, "") : text;
  const comma = ungrouped.includes(".") ? undefined : parseDecimal(ungrouped.replace(",", "."));
  return point === undefined && comma === undefined ? undefined : { point, comma };
}

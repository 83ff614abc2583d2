import { secondsIn } from "./time-units.js";

export interface SpanUnit {
  readonly word: string;
  readonly symbol: string;
  readonly seconds: number;
}

/** `"words"` is for sentences, as in `1.5 hours`. `"brief"` is for pictures, as in `90 min`. */
export type SpanStyle = "words" | "brief";

const SECOND: SpanUnit = { word: "second", symbol: "s", seconds: 1 };
const SPAN_UNITS: readonly SpanUnit[] = [
  { word: "year", symbol: "years", seconds: 365.25 * secondsIn("d") },
  { word: "day", symbol: "days", seconds: secondsIn("d") },
  { word: "hour", symbol: "h", seconds: secondsIn("h") },
  { word: "minute", symbol: "min", seconds: secondsIn("m") },
  SECOND,
  { word: "millisecond", symbol: "ms", seconds: secondsIn("ms") },
  { word: "microsecond", symbol: "µs", seconds: secondsIn("us") },
  { word: "nanosecond", symbol: "ns", seconds: secondsIn("ns") },
];
/** An axis needs several whole units for its marks. */
const LEAST_AMOUNT: Readonly<Record<SpanStyle, number>> = { words: 1, brief: 3 };

/** The greatest unit in which a number of seconds reads well. */
export function spanUnit(seconds: number, style: SpanStyle): SpanUnit {
  if (seconds === 0) return SECOND;
  return SPAN_UNITS.find((unit) => seconds >= LEAST_AMOUNT[style] * unit.seconds) ?? SPAN_UNITS[SPAN_UNITS.length - 1];
}

/** A span for people: to three digits in a fitting unit where the seconds in its own are known, else a plain number. */
export function spanInUnits(span: number, secondsInUnit: number | undefined, style: SpanStyle): string {
  const isBrief = style === "brief";
  const spell = (value: number, maximumSignificantDigits: number): string =>
    isBrief && value !== 0 && (value < 1e-6 || value >= 1e15)
      ? value.toExponential(2)
      : value.toLocaleString("en-US", { maximumSignificantDigits });
  if (secondsInUnit === undefined || !Number.isFinite(span)) {
    return spell(span, isBrief && !Number.isInteger(span) ? 6 : 15);
  }
  const { word, symbol, seconds } = spanUnit(span * secondsInUnit, style);
  const amount = (span * secondsInUnit) / seconds;
  const text = amount < 1000 ? spell(amount, 3) : spell(Math.round(amount), 21);
  return `${text} ${isBrief ? symbol : text === "1" ? word : `${word}s`}`;
}

import type { Timeline } from "@tc/model";
import { compareDecimals, exactTime, parseDecimal, toNumber, ZERO } from "@tc/model/internal";

/** What the order of addition can change in a sum of doubles, as a share of it, for up to a few thousand terms. */
const LEAST_SUM_TOLERANCE = 1e-12;
/** Doubles can lose a whole span between nanosecond times. Past this share, a whole number is wrong, not rounded. */
const MOST_WHOLE_ERROR = 1e-3;
/** Other programs may round the gap: to two decimals at worst, and to single precision at best. */
const [MOST_GAP_TOLERANCE, LEAST_GAP_TOLERANCE] = [0.005, 1e-6];

/** A figure of a timeline, and what a program that works in doubles would make of it. */
export interface Figure {
  readonly exact: string;
  readonly inDoubles: number;
  readonly terms: number;
}

export type Figures = Readonly<Record<"span" | "maxSpan" | "cost", Figure>>;

/** Without an interval cost, the cost is the span. */
export function figuresOf(
  timeline: Timeline,
  exact: { span: string; maxSpan: string; cost?: string },
  intervalCost = 0,
): Figures {
  let [span, maxSpan, terms] = [0, 0, 0];
  for (const intervals of timeline.values()) {
    for (const interval of intervals) {
      const [start, end] = interval.map((time) =>
        typeof time === "number" ? time : toNumber(exactTime(time) ?? ZERO),
      );
      span += end - start;
      maxSpan = Math.max(maxSpan, end - start);
      terms++;
    }
  }
  return {
    span: { exact: exact.span, inDoubles: span, terms },
    maxSpan: { exact: exact.maxSpan, inDoubles: maxSpan, terms: 1 },
    cost: { exact: exact.cost ?? exact.span, inDoubles: span + terms * intervalCost, terms },
  };
}

/** The sign of `claimed − figure`; 0 also where the claim is the figure as doubles would give it. */
export function compareClaim(claimed: string, { exact, inDoubles, terms }: Figure): number {
  const value = Number(claimed);
  const isWhole = !claimed.includes(".");
  // Doubles add small whole numbers exactly, and cannot hold most large ones.
  const share = isWhole && Number.isSafeInteger(value) ? 0 : Math.max(LEAST_SUM_TOLERANCE, terms * Number.EPSILON);
  const isNear = (figure: number): boolean => Math.abs(value - figure) <= share * figure;
  const mayBeRounded = !isWhole || (isDouble(claimed) && Math.abs(value - Number(exact)) <= MOST_WHOLE_ERROR * value);
  const isRounded = mayBeRounded && (isNear(inDoubles) || isNear(Number(exact)));
  return isRounded ? 0 : compareTexts(claimed, exact);
}

/** The sign of `a − b`, both decimal text. */
export function compareTexts(a: string, b: string): number {
  return compareDecimals(parseDecimal(a) ?? ZERO, parseDecimal(b) ?? ZERO);
}

export function gapOf(lowerBound: string, { exact }: Figure): number {
  return Number(exact) === 0 ? 0 : 1 - Number(lowerBound) / Number(exact);
}

/** How far a stated gap may be from the true one: its last decimal place. */
export function gapTolerance(gap: number): number {
  const lastPlace = 10 ** (parseDecimal(String(gap))?.exponent ?? 0);
  return Math.min(MOST_GAP_TOLERANCE, Math.max(LEAST_GAP_TOLERANCE, lastPlace));
}

/** Whether a whole number is a double, in full or as it prints. */
function isDouble(whole: string): boolean {
  const value = Number(whole);
  return Number.isFinite(value) && (BigInt(value) === BigInt(whole) || compareTexts(String(value), whole) === 0);
}

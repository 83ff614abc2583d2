import type { ResultClaims, SavedResult } from "@tc/io";
import { type Objective, OptionError, type TemporalGraph, type Verdict, verifyTimeline } from "@tc/model";
import { intervalCostOf } from "../interval-cost.js";
import type { Log } from "../log.js";
import type { LogOptions, ProblemOptions } from "../options.js";
import { compareClaim, compareTexts, type Figure, type Figures, figuresOf, gapOf, gapTolerance } from "./figures.js";

/** What the user says of the problem, beside the result's own word. */
export interface Asked {
  intervalsPerVertex?: number;
  /** Decimal text. */
  intervalCost?: string;
}

export interface CheckedResult extends Verdict {
  objective: Objective;
  /** Infinity for no limit. */
  intervalsPerVertex: number;
  /** Absent without a price. */
  intervalCost?: number;
  exact: Verdict["exact"] & { intervalCost?: string };
  /** What the result's `lowerBound`, `gap` and `optimal` speak of. */
  value: Figure;
}

export function askedOf({ intervals, intervalCost, onNote }: ProblemOptions & LogOptions, { clock }: Log): Asked {
  if (intervalCost === "auto") {
    throw new OptionError("With a result nothing is solved, so --interval-cost must be its price, not auto.");
  }
  const price = intervalCost === undefined ? undefined : intervalCostOf(intervalCost, clock, onNote);
  return { intervalsPerVertex: intervals, intervalCost: price };
}

/** Checks a timeline, and what its file says of it. Where nothing limits the intervals, any number is allowed. */
export function checkResult(graph: TemporalGraph, { timeline, claims }: SavedResult, asked: Asked = {}): CheckedResult {
  const intervalCost = claims.intervalCost ?? asked.intervalCost ?? "0";
  const isPriced = intervalCost !== "0";
  let intervalsPerVertex = Math.min(asked.intervalsPerVertex ?? Infinity, claims.intervalsPerVertex ?? Infinity);
  if (intervalsPerVertex === Infinity && !isPriced && claims.intervalsPerVertex === undefined) {
    intervalsPerVertex = 1;
    for (const { length } of timeline.values()) intervalsPerVertex = Math.max(intervalsPerVertex, length);
  }
  const verdict = verifyTimeline(graph, timeline, { intervalsPerVertex, intervalCost });
  const { objective = "sum" } = claims;
  const figures = figuresOf(timeline, verdict.exact, Number(intervalCost));
  const value = figures[objective === "max" ? "maxSpan" : claims.intervalCost === undefined ? "span" : "cost"];
  const faults = [
    ...verdict.faults,
    ...contradictions(claims, asked),
    ...falseFigures(claims, figures),
    ...falseBound(claims, value),
  ];
  return {
    ...{ ...verdict, valid: faults.length === 0, faults, objective, intervalsPerVertex, value },
    ...(isPriced && { intervalCost: Number(intervalCost), exact: { ...verdict.exact, intervalCost } }),
  };
}

export function claimsOptimal({ optimal, stopReason }: ResultClaims): boolean {
  return optimal === true || stopReason === "optimal";
}

function contradictions(claims: ResultClaims, asked: Asked): string[] {
  const { intervalCost, objective, optimal, stopReason, gap = 0 } = claims;
  const faults: string[] = [];
  if (intervalCost !== undefined && compareTexts(intervalCost, asked.intervalCost ?? intervalCost) !== 0) {
    faults.push(`The result's intervalCost is ${intervalCost}, but --interval-cost is ${asked.intervalCost}.`);
  }
  if (objective === "max" && (intervalCost ?? "0") !== "0") {
    faults.push('The result has an intervalCost, which the objective "max" cannot have.');
  }
  if (stopReason === "optimal" && optimal === false) {
    faults.push('The result gives stopReason as "optimal", but optimal as false.');
  }
  if (gap < -gapTolerance(gap)) faults.push(`The result gives gap as ${gap}, but no gap is negative.`);
  else if (claimsOptimal(claims) && gap > gapTolerance(Number.EPSILON)) {
    faults.push(`The result says that it is optimal, but gives gap as ${gap}.`);
  }
  return faults;
}

function falseFigures(claims: ResultClaims, figures: Figures): string[] {
  return (["span", "maxSpan", "cost"] as const).flatMap((name) => {
    const claimed = claims[name];
    if (claimed === undefined || compareClaim(claimed, figures[name]) === 0) return [];
    return [`The result gives ${name} as ${claimed}, but its timeline's is ${figures[name].exact}.`];
  });
}

function falseBound(claims: ResultClaims, value: Figure): string[] {
  const { lowerBound, gap } = claims;
  if (lowerBound === undefined) return [];
  const order = compareClaim(lowerBound, value);
  if (order > 0)
    return [`The result's lowerBound, ${lowerBound}, is above what its own timeline reaches, ${value.exact}.`];
  if (claimsOptimal(claims) && order < 0) {
    return [`The result says that it is optimal, but its lowerBound, ${lowerBound}, is below ${value.exact}.`];
  }
  const actual = gapOf(lowerBound, value);
  const candidates = [actual, order === 0 ? 0 : 1 - Number(lowerBound) / value.inDoubles];
  if (gap === undefined || candidates.some((each) => Math.abs(gap - each) <= gapTolerance(gap))) return [];
  return [`The result gives gap as ${gap}, but its timeline and lowerBound make it ${actual}.`];
}

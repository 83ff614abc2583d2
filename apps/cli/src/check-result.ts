import type { SavedResult } from "@tc/io";
import { type Objective, type TemporalGraph, type Verdict, verifyTimeline } from "@tc/model";
import { compareDecimals, parseDecimal, ZERO } from "@tc/model/internal";

/** Other programs may round the gap. */
const GAP_TOLERANCE = 0.005;
/** They may also add fractions in floating point. */
const SUM_TOLERANCE = 1e-12;

export interface CheckedResult extends Verdict {
  objective: Objective;
  intervalsPerVertex: number;
}

/** Checks a timeline, and what its file says of it. Where nothing limits the intervals, any number is allowed. */
export function checkResult(graph: TemporalGraph, { timeline, claims }: SavedResult, limit?: number): CheckedResult {
  let intervalsPerVertex = Math.min(limit ?? Infinity, claims.intervalsPerVertex ?? Infinity);
  if (intervalsPerVertex === Infinity) {
    intervalsPerVertex = 1;
    for (const { length } of timeline.values()) intervalsPerVertex = Math.max(intervalsPerVertex, length);
  }
  const verdict = verifyTimeline(graph, timeline, { intervalsPerVertex });
  const objective = claims.objective === "max" ? "max" : "sum";
  const faults = [...verdict.faults, ...falseClaims(claims, verdict.exact, objective)];
  return { ...verdict, valid: faults.length === 0, faults, objective, intervalsPerVertex };
}

function falseClaims(claims: SavedResult["claims"], actual: Verdict["exact"], objective: Objective): string[] {
  const faults: string[] = [];
  for (const figure of ["span", "maxSpan"] as const) {
    const claimed = claims[figure];
    if (claimed !== undefined && compareClaim(claimed, actual[figure]) !== 0) {
      faults.push(`The result gives ${figure} as ${claimed}, but its timeline's is ${actual[figure]}.`);
    }
  }
  const { lowerBound, gap, optimal } = claims;
  if (lowerBound === undefined) return faults;
  const value = objective === "sum" ? actual.span : actual.maxSpan;
  const order = compareClaim(lowerBound, value);
  const actualGap = Number(value) === 0 ? 0 : 1 - Number(lowerBound) / Number(value);
  if (order > 0) {
    faults.push(`The result's lowerBound, ${lowerBound}, is above what its own timeline reaches, ${value}.`);
  } else if (optimal === true && order < 0) {
    faults.push(`The result says that it is optimal, but its lowerBound, ${lowerBound}, is below ${value}.`);
  } else if (gap !== undefined && Math.abs(gap - actualGap) > GAP_TOLERANCE) {
    faults.push(`The result gives gap as ${gap}, but its timeline and lowerBound make it ${actualGap}.`);
  }
  return faults;
}

/** The sign of `claimed − exact`, both decimal text; 0 where a fraction differs only by floating-point dust. */
export function compareClaim(claimed: string, exact: string): number {
  const error = Math.abs(Number(claimed) - Number(exact));
  if (claimed.includes(".") && error <= SUM_TOLERANCE * Number(exact)) return 0;
  return compareDecimals(parseDecimal(claimed) ?? ZERO, parseDecimal(exact) ?? ZERO);
}

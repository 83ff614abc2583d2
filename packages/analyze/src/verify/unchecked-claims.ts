import type { SavedResult } from "@tc/io";
import type { CheckedCertificate } from "./check-certificate.js";
import { type CheckedResult, claimsOptimal } from "./check-result.js";
import { compareClaim, compareTexts, gapOf, gapTolerance } from "./figures.js";

/** The fields that need a higher bound than is proven, and sentences that say so. */
export function unprovenClaims(
  { claims }: SavedResult,
  { value }: CheckedResult,
  proof: CheckedCertificate | undefined,
): { fields: string[]; notes: string[] } {
  const { lowerBound, gap, optimal, stopReason } = claims;
  const proven = proof?.boundsClaims ? proof.verdict.exact.lowerBound : "0";
  const isOptimal = compareTexts(proven, value.exact) >= 0;
  const isBoundOpen =
    lowerBound !== undefined &&
    compareTexts(lowerBound, proven) > 0 &&
    !(isOptimal && compareClaim(lowerBound, value) === 0);
  // A gap of 0 may be a rounded one, but it reads as a proof.
  const isGapOpen =
    gap !== undefined && !isOptimal && (isBoundOpen || gap === 0 || gap + gapTolerance(gap) < gapOf(proven, value));
  const isProofOpen = claimsOptimal(claims) && !isOptimal;

  const why =
    proof === undefined
      ? "no certificate was given"
      : proof.boundsClaims
        ? "the certificate proves less, as when branching proved the rest"
        : "the certificate is for another problem";
  const notes: string[] = [];
  if (proof !== undefined && !proof.boundsTimeline) {
    const limit = proof.intervalsPerVertex === 1 ? "one interval" : `up to ${proof.intervalsPerVertex} intervals`;
    notes.push(`The certificate bounds the total span with ${limit} a vertex, which is not this result's problem.`);
  }
  if (isBoundOpen) notes.push(`The result's lower bound, ${lowerBound}, is not checked: ${why}.`);
  if (isProofOpen)
    notes.push(`The result's claim to be optimal${isGapOpen ? `, with a gap of ${gap},` : ""} is not checked: ${why}.`);
  else if (isGapOpen) notes.push(`The result's gap, ${gap}, is not checked: ${why}.`);

  const isOpen = {
    lowerBound: isBoundOpen,
    gap: isGapOpen,
    optimal: isProofOpen && optimal === true,
    stopReason: isProofOpen && stopReason === "optimal",
  };
  return { fields: Object.entries(isOpen).flatMap(([name, open]) => (open ? [name] : [])), notes };
}

/** The fields that tell of the run, or that the format does not define, so that nothing could check them. */
export function takenAsGiven({ claims, otherFields = [] }: SavedResult): string[] {
  const ofTheRun = (["algorithm", "seed", "stopReason"] as const).filter((name) => claims[name] !== undefined);
  return [...ofTheRun.filter((name) => name !== "stopReason" || claims.stopReason !== "optimal"), ...otherFields];
}

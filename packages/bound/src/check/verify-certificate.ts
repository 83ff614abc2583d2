// The checker. Nothing in this folder is used by the solver or imports from it, so one mistake cannot be in both.
import { type GraphInput, type TemporalGraph, temporalGraph, type VerifyOptions } from "@tc/model";
import {
  compareDecimals,
  formatDecimal,
  problemToVerify,
  quote,
  toNumber,
  type VerifiedProblem,
} from "@tc/model/internal";
import { Conflicts } from "./conflicts.js";
import { formula } from "./formula.js";
import { freeWindows } from "./free-windows.js";
import { Rejection, type Rows, readClaims, readRows } from "./read-claims.js";
import { roundUpToGrid } from "./round-up-to-grid.js";

/** They name the problem that the bound must be for, as in `verifyTimeline`: by default one interval, at no cost. */
export type CertificateOptions = Omit<VerifyOptions, "maxListed">;

export interface CertificateVerdict {
  valid: boolean;
  /** The bound that the certificate states, now proven; 0 where it is not valid. */
  lowerBound: number;
  /** The same figure as decimal text, without rounding. */
  exact: { lowerBound: string };
  /** Why it is not valid, in a sentence or two. */
  reason?: string;
}

/**
 * Checks, in exact arithmetic, that a certificate proves its lower bound for this graph and for the problem that the
 * options name. It takes any parsed JSON.
 */
export function verifyCertificate(
  input: GraphInput,
  certificate: unknown,
  options?: CertificateOptions,
): CertificateVerdict {
  const problem = problemToVerify(options ?? {});
  const graph = temporalGraph(input, options);
  try {
    const claims = readClaims(certificate);
    requireSameProblem(claims.problem, problem);
    const { lowerBound } = claims;
    const rows = readRows(graph, claims.rows);
    requireTrueRows(graph, rows, problem);
    const proven = roundUpToGrid(graph, problem.intervalCost, formula(graph, rows, problem));
    if (compareDecimals(lowerBound, proven) > 0) {
      const [stated, most] = [lowerBound, proven].map(formatDecimal);
      throw new Rejection(`The certificate states a lower bound of ${stated}, but its rows add up to ${most}.`);
    }
    return { valid: true, lowerBound: toNumber(lowerBound), exact: { lowerBound: formatDecimal(lowerBound) } };
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    const reason = describeOtherInput(graph, certificate) + error.message;
    return { valid: false, lowerBound: 0, exact: { lowerBound: "0" }, reason };
  }
}

function requireSameProblem(stated: VerifiedProblem, asked: VerifiedProblem): void {
  const isSamePrice = compareDecimals(stated.intervalCost, asked.intervalCost) === 0;
  if (isSamePrice && stated.intervalsPerVertex === asked.intervalsPerVertex) return;
  throw new Rejection(`The certificate is for ${describeProblem(stated)}, not for ${describeProblem(asked)}.`);
}

function describeProblem({ intervalsPerVertex: limit, intervalCost }: VerifiedProblem): string {
  const count = limit === 1 ? "one interval" : limit === Infinity ? "any number of intervals" : `${limit} intervals`;
  return `${count} a vertex at ${intervalCost.digits === 0n ? "no cost" : `a cost of ${formatDecimal(intervalCost)}`}`;
}

function requireTrueRows(graph: TemporalGraph, rows: Rows, { intervalCost }: VerifiedProblem): void {
  const conflicts = new Conflicts(graph, rows, intervalCost.digits === 0n);
  for (let r = 0; r < rows.misses.length; r++) {
    const windows = freeWindows(rows, r, conflicts);
    if (windows === undefined) continue;
    const free = windows.map((i) => `${i - rows.offsets[r] + 1} (${quote(graph.keys[rows.vertices[i]])})`);
    const which = free.length === 1 ? `window ${free[0]} is` : `windows ${free.join(", ")} are`;
    throw new Rejection(
      `Row ${r + 1} is false for this input: misses is ${rows.misses[r]}, but ${which} free of conflicts.`,
    );
  }
}

/** The likely cause of a rejection, where the certificate says what it was written for. */
function describeOtherInput({ order, size }: TemporalGraph, certificate: unknown): string {
  const { vertices, interactions } = (certificate as { input?: Record<string, unknown> } | undefined)?.input ?? {};
  if (typeof vertices !== "number" || typeof interactions !== "number") return "";
  if (vertices === order && interactions === size) return "";
  return (
    `The certificate is for another input, with ${vertices} vertices and ${interactions} interactions; ` +
    `this one has ${order} and ${size}. `
  );
}

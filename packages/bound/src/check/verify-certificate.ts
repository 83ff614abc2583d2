// The checker. Nothing in this folder is used by the solver or imports from it, so one mistake cannot be in both.
import { type GraphInput, type GraphOptions, type TemporalGraph, temporalGraph } from "@tc/model";
import { compareDecimals, type Decimal, digitsAt, formatDecimal, quote, toNumber, ZERO } from "@tc/model/internal";
import { Conflicts } from "./conflicts.js";
import { formula } from "./formula.js";
import { freeWindows } from "./free-windows.js";
import { Rejection, type Row, readClaims } from "./read-claims.js";

export interface CertificateVerdict {
  valid: boolean;
  /** The bound that the certificate states, now proven; 0 where it is not valid. */
  lowerBound: number;
  /** The same figure as decimal text, without rounding. */
  exact: { lowerBound: string };
  /** Why it is not valid, in a sentence or two. */
  reason?: string;
}

/** Checks, in exact arithmetic, that a certificate proves its lower bound for this graph. It takes any parsed JSON. */
export function verifyCertificate(input: GraphInput, certificate: unknown, options?: GraphOptions): CertificateVerdict {
  const graph = temporalGraph(input, options);
  try {
    const { lowerBound, rows } = readClaims(graph, certificate);
    requireTrueRows(graph, rows);
    const proven = roundUpToGrid(graph, formula(rows));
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

function requireTrueRows(graph: TemporalGraph, rows: readonly Row[]): void {
  const conflicts = new Conflicts(graph);
  rows.forEach((row, r) => {
    const free = freeWindows(row, conflicts)?.map((i) => `${i + 1} (${quote(graph.keys[row.windows[i].vertex])})`);
    if (free === undefined) return;
    const which = free.length === 1 ? `window ${free[0]} is` : `windows ${free.join(", ")} are`;
    throw new Rejection(
      `Row ${r + 1} is false for this input: misses is ${row.misses}, but ${which} free of conflicts.`,
    );
  });
}

/** The optimum is a sum of differences between the input's times, so it is a multiple of their common divisor. */
function roundUpToGrid({ times, scale }: TemporalGraph, value: Decimal): Decimal {
  if (value.digits <= 0n) return ZERO;
  const { exponent } = scale;
  let grid = 0n;
  for (let p = 1, ticks = 0; p < times.length && grid !== 1n; p++) {
    // Where ticks are exact, most times are settled without a bigint.
    if (scale.error === 0 && (times[p] - times[0]) % ticks === 0) continue;
    let rest = scale.exact(times[p]).digits - scale.exact(times[0]).digits;
    if (rest < 0n) rest = -rest;
    while (rest !== 0n) [grid, rest] = [rest, grid % rest];
    ticks = Number(grid / scale.step);
  }
  if (grid === 0n) grid = 1n;
  const places = -digitsAt({ digits: -value.digits, exponent: value.exponent }, exponent);
  return { digits: ((places + grid - 1n) / grid) * grid, exponent };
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

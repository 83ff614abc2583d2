import { lowerBound } from "@tc/bound";
import type { TemporalGraph } from "@tc/model";
import { compareDecimals, formatDecimal, parseDecimal, toNumber, ZERO } from "@tc/model/internal";
import type { Result, RunOptions, Solver } from "./algorithm.js";

/** Runs the bound beside a solver that has no certificate of its own, in the same time, and keeps the better bound. */
export async function withCertificate(solver: Solver, graph: TemporalGraph, options: RunOptions): Promise<Result> {
  const { seed, timeLimit, signal } = options;
  const [result, { certificate }] = await Promise.all([
    solver(graph, options),
    lowerBound(graph, { seed, timeLimit, signal }),
  ]);
  const [certified, own, span] = [certificate.lowerBound, result.exact.lowerBound, result.exact.span].map(
    (figure) => parseDecimal(String(figure)) ?? ZERO,
  );
  const gain = compareDecimals(certified, own);
  if (gain === 0) return { ...result, certificate };
  if (gain < 0) {
    const note = `The certificate proves ${formatDecimal(certified)}; the rest of the bound is ${result.algorithm}'s own.`;
    return { ...result, certificate, notes: [...result.notes, note] };
  }
  const optimal = compareDecimals(certified, span) === 0;
  return {
    ...result,
    certificate,
    lowerBound: toNumber(certified),
    exact: { ...result.exact, lowerBound: formatDecimal(certified) },
    gap: (result.span - toNumber(certified)) / result.span,
    optimal,
    stopReason: optimal ? "optimal" : result.stopReason,
  };
}

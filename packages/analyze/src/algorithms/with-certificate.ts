import { lowerBound } from "@tc/bound";
import type { TemporalGraph } from "@tc/model";
import { Costs, digitsAt, formatDecimal, parseDecimal, suggestIntervalCost, toNumber, ZERO } from "@tc/model/internal";
import type { Result, RunOptions, Solver } from "./algorithm.js";

/** Runs the bound beside a solver that has no certificate of its own, in the same time, and keeps the better bound. */
export async function withCertificate(solver: Solver, graph: TemporalGraph, options: RunOptions): Promise<Result> {
  const { seed, timeLimit, signal, intervalsPerVertex } = options;
  const intervalCost =
    options.intervalCost === "auto" ? formatDecimal(suggestIntervalCost(graph)) : options.intervalCost;
  const [result, { certificate }] = await Promise.all([
    solver(graph, { ...options, intervalCost }),
    lowerBound(graph, { seed, timeLimit, signal, intervalsPerVertex, intervalCost }),
  ]);
  const figures = [certificate.lowerBound, result.exact.lowerBound, result.exact.cost ?? result.exact.span].map(
    (figure) => parseDecimal(String(figure)) ?? ZERO,
  );
  const exponent = Math.min(...figures.map((figure) => figure.exponent));
  const [certified, own, cost] = figures.map((figure) => digitsAt(figure, exponent));
  const proven = formatDecimal(figures[0]);
  if (certified === own) return { ...result, certificate };
  if (certified < own) {
    const note = `The certificate proves ${proven}; the rest of the bound is ${result.algorithm}'s own.`;
    return { ...result, certificate, notes: [...result.notes, note] };
  }
  const optimal = certified === cost;
  return {
    ...result,
    certificate,
    lowerBound: toNumber(figures[0]),
    exact: { ...result.exact, lowerBound: proven },
    gap: Costs.gap(cost, certified),
    optimal,
    stopReason: optimal ? "optimal" : result.stopReason,
  };
}

import { type GraphInput, SolverError, type SolverOptions, type Timeline } from "@tc/model";
import { Run, requireSpan } from "@tc/model/algorithm";
import { about } from "./about.js";
import { kernelize } from "./kernelize.js";

/**
 * Decides "is the optimum at most k?" for a one-edge instance, through its kernel (Dondi and Popa, section 4.2).
 * Gives a cover of total span at most k, or undefined if there is none.
 */
export async function coverOfSpan(
  input: GraphInput,
  k: number | bigint | string,
  options: Pick<SolverOptions, "getEdgeTime" | "seed" | "timeLimit" | "signal"> = {},
): Promise<Timeline | undefined> {
  const run = new Run(about, input, options);
  const limit = requireSpan("k", k);
  const { kernel, exceedsSpan, lift } = kernelize(run.graph, { span: k });
  if (exceedsSpan) return undefined;

  // The optimum itself is not needed: a cover within k, or a bound above it, settles the question.
  const settled = new AbortController();
  const { exact } = await import("@tc/exact");
  const result = await exact(kernel, {
    seed: run.seed,
    timeLimit: options.timeLimit === undefined ? undefined : run.remaining,
    signal: options.signal ? AbortSignal.any([options.signal, settled.signal]) : settled.signal,
    onProgress: ({ span, lowerBound }) => {
      if (span <= Number(k) || lowerBound > Number(k)) settled.abort();
    },
  });
  const { scale } = kernel;
  const isAbove = (figure: string): boolean => scale.digitsOf(requireSpan("span", figure)) > scale.digitsOf(limit);
  if (!isAbove(result.exact.span)) return lift(result.timeline);
  if (isAbove(result.exact.lowerBound)) return undefined;
  throw new SolverError(
    `Stopped (${result.stopReason}) before it was known whether a span of ${k} is enough. Allow more time.`,
  );
}

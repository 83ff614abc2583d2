import { OptionError, type TemporalGraph } from "@tc/model";
import { distinctTicks, quote } from "@tc/model/internal";
import { type Algorithm, register } from "./algorithm.js";

/** What the CLI, the demo and the benchmark offer. To add an algorithm, add one call here. */
export const algorithms: readonly Algorithm[] = [
  register("auto", "search, bound and exact together: the best timeline, and a proof of how good", {
    load: async () => (await import("@tc/solve")).solve,
    severalIntervals: true,
    objectives: ["sum", "max"],
    intervalCost: true,
    pipeline: true,
  }),
  register("search", "local search alone: a short timeline, and no proof", {
    load: async () => (await import("@tc/search")).search,
    severalIntervals: true,
    objectives: ["sum", "max"],
    intervalCost: true,
  }),
  register("exact", "a proven optimum, for logs of up to a few thousand interactions", {
    load: async () => (await import("@tc/exact")).exact,
    severalIntervals: true,
    objectives: ["sum", "max"],
    intervalCost: true,
  }),
  register("inner", "Inner and k-Inner, the field's quick baseline", {
    load: async () => (await import("@tc/inner")).inner,
    severalIntervals: true,
  }),
  register("lp-approx", "Dondi and Popa's rounding of a linear program", {
    load: async () => (await import("./lp-approx.js")).lpApproxAtAnySize,
    variants: ["literal", "derandomize"],
    anytime: false,
  }),
  register("one-edge", "Dondi and Popa's approximation, for one interaction per timestamp", {
    load: async () => (await import("@tc/one-edge")).oneEdgeApprox,
    variants: ["literal"],
    requires: oneInteractionPerTimestamp,
  }),
  register("min-max", "the least longest interval, exactly, with no care for the total", {
    load: async () => (await import("@tc/min-max")).minMax,
    objectives: ["max"],
  }),
];

export function algorithmNamed(name: string): Algorithm {
  const found = algorithms.find((algorithm) => algorithm.name === name);
  if (found !== undefined) return found;
  const names = algorithms.map((algorithm) => algorithm.name).join(", ");
  throw new OptionError(`There is no algorithm ${quote(name)}. Choose one of ${names}.`);
}

/** Asking @tc/one-edge would load it for everyone. */
function oneInteractionPerTimestamp(graph: TemporalGraph): string | undefined {
  return distinctTicks(graph).length === graph.size ? undefined : "one interaction per timestamp";
}

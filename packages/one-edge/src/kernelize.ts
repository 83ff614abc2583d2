import { type GraphInput, type GraphOptions, type TemporalGraph, type Timeline, temporalGraph } from "@tc/model";
import { Run, requireSpan } from "@tc/model/algorithm";
import { preprocess, type Rule, type Step } from "@tc/preprocess";
import { about } from "./about.js";
import { compressTime } from "./compress-time.js";
import { requireOneEdge } from "./restriction.js";
import { surplusBound } from "./surplus-bound.js";

export interface KernelOptions extends GraphOptions {
  /** The paper's k, in the unit of the times, or in seconds for dates. With it, the kernel's times are compressed. */
  span?: number | bigint | string;
}

export interface Kernel {
  /**
   * Without `span` it has the input's optimum; with it, the same answer to "is the optimum at most `span`?".
   * Two of its interactions can share a time, so it needs a general solver.
   */
  readonly kernel: TemporalGraph;
  /** Whether the optimum is proven to be above `span`. If not, the kernel keeps to the size bounds of Lemma 8. */
  readonly exceedsSpan: boolean;
  /** What the count of interactions proves about the input's optimum. */
  readonly lowerBound: number;
  /** The paper's D: the vertices that have more than two interactions after preprocessing. A self-loop counts twice. */
  readonly hubs: string[];
  /** What else the user should know, in sentences. */
  readonly notes: string[];
  /** Turns a cover of the kernel into a cover of the input. It gets no longer, unless it was above `span`. */
  lift(timeline: Timeline): Timeline;
  /** Each use of the two phases and of Algorithm 2, in the input's times. */
  steps(): Step[];
}

/** Section 2.1 of the paper. */
export const PHASES: readonly Rule[] = ["leaves", "cycles"];

/** Reduces a one-edge instance of optimum k to at most 8k vertices and 9k interactions (Dondi and Popa, section 4.2). */
export function kernelize(input: GraphInput, options: KernelOptions = {}): Kernel {
  const { span } = options;
  const limit = span === undefined ? undefined : requireSpan("span", span);
  const graph = temporalGraph(input, options);
  requireOneEdge(graph);

  const peeled = preprocess(graph, { rules: PHASES });
  const { graph: core, costs } = new Run(about, peeled.core);
  const bound = costs.bound(surplusBound(core));
  const hasExactTicks = graph.scale.error === 0;
  const shortened = preprocess(peeled.core, { rules: hasExactTicks ? ["paths"] : [] });
  const compressed = span === undefined ? undefined : compressTime(shortened.core, span);
  return {
    kernel: compressed?.graph ?? shortened.core,
    exceedsSpan: limit !== undefined && bound > core.scale.digitsOf(limit),
    lowerBound: costs.toNumber(bound),
    hubs: hubsOf(peeled.core),
    notes: hasExactTicks ? [] : ["The times need more than 53 bits, so long paths were not shortened."],
    lift: (timeline) => peeled.lift(shortened.lift(compressed?.lift(timeline) ?? timeline)),
    steps: () => peeled.steps().concat(shortened.steps()),
  };
}

/** After phase 1 no vertex has a self-loop alone, so one with a self-loop always has a degree above two. */
function hubsOf({ keys, offsets, neighbors }: TemporalGraph): string[] {
  return keys.filter((_, v) => {
    const around = neighbors.subarray(offsets[v], offsets[v + 1]);
    return around.length > 2 || around.includes(v);
  });
}

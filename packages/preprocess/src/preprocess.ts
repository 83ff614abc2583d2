import {
  type GraphInput,
  InputError,
  OptionError,
  type SolverOptions,
  type TemporalGraph,
  type Timeline,
  temporalGraph,
} from "@tc/model";
import {
  type Cover,
  coverOfTimeline,
  type Problem,
  quote,
  type Serves,
  timelineOfCover,
  uncoveredPositions,
} from "@tc/model/algorithm";
import { describeUncovered, kindOfProblem, resolveSettings, subgraph } from "@tc/model/internal";
import { reduce } from "./reduce.js";
import { RULES, type Rule, SERVES } from "./rules.js";
import { shortenPaths } from "./shorten-paths.js";
import { type Step, steps } from "./steps.js";

export interface PreprocessOptions
  extends Pick<SolverOptions, "getEdgeTime" | "intervalsPerVertex" | "intervalCost" | "objective"> {
  /** By default, all that hold for the problem. `["leaves", "cycles"]` is the paper's section 2.1. */
  rules?: readonly Rule[];
}

export interface Preprocessed {
  /** What is left. It has the same optimum as the input, and no vertex without an interaction. */
  readonly core: TemporalGraph;
  /** The rules that were applied. */
  readonly rules: readonly Rule[];
  /** Turns a cover of the core into a cover of the input that is no worse. */
  lift(timeline: Timeline): Timeline;
  /** Each use of a rule, in order. Worked out on request. */
  steps(): Step[];
}

const ANY_PROBLEM: Serves = { severalIntervals: true, objectives: ["sum", "max"], intervalCost: true };

/** Removes what is easy to cover, in linear time, and keeps the optimum (Dondi and Popa, sections 2.1 and 4.2). */
export function preprocess(input: GraphInput, options: PreprocessOptions = {}): Preprocessed {
  const graph = temporalGraph(input, options);
  // The core keeps the input's own ticks, and no rule asks how high the price is.
  const problem = kindOfProblem(resolveSettings("preprocess", options, ANY_PROBLEM));
  const rules = chooseRules(graph, problem, options.rules);

  const peeled = reduce(graph, problem, { rules });
  const shortened = rules.includes("paths") ? shortenPaths(peeled.core) : undefined;
  const vertices = shortened?.vertices.map((v) => peeled.vertices[v]) ?? peeled.vertices;
  const core = subgraph(graph, { index: (shortened ?? peeled).core, vertices });
  const lift = (cover: Cover): Cover => peeled.lift(shortened?.lift(cover) ?? cover);
  return {
    core,
    rules,
    lift: (timeline) => timelineOfCover(graph, lift(requireCover(core, timeline, problem))),
    steps: () => steps(graph, { problem, rules, paths: shortened?.paths }),
  };
}

function chooseRules(graph: TemporalGraph, problem: Problem, asked: readonly Rule[] | undefined): Rule[] {
  const obstacle = (rule: Rule): string | undefined => {
    const isInexact = rule === "paths" && graph.scale.error > 0;
    return problem.refusal(SERVES[rule]) ?? (isInexact ? "needs times that fit in 53 bits" : undefined);
  };
  if (asked === undefined) return RULES.filter((rule) => obstacle(rule) === undefined);
  if (!Array.isArray(asked)) throw new OptionError(`rules must be a list of names, not ${quote(asked)}.`);
  for (const rule of asked) {
    const fault = RULES.includes(rule) ? obstacle(rule) : `is not one of ${RULES.join(", ")}`;
    if (fault !== undefined) throw new OptionError(`The rule ${quote(rule)} ${fault}. Leave it out of rules.`);
  }
  return RULES.filter((rule) => asked.includes(rule));
}

function requireCover(core: TemporalGraph, timeline: Timeline, { intervalsPerVertex }: Problem): Cover {
  const refusal = (why: string): InputError => new InputError(`Only a cover of the core can be lifted. ${why}`);
  for (const [vertex, { length }] of timeline) {
    if (length > intervalsPerVertex) throw refusal(`${quote(vertex)} has ${length} intervals.`);
  }
  const cover = coverOfTimeline(core, timeline);
  const uncovered = uncoveredPositions(core, cover);
  if (uncovered.length > 0) throw refusal(describeUncovered(core, uncovered));
  return cover;
}

import { zeroSpanCover } from "@tc/min-max";
import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import {
  alwaysActive,
  CoverBuilder,
  coverOfTimeline,
  Run,
  requireCount,
  tighten,
  timelineOfCover,
} from "@tc/model/algorithm";
import { preprocess } from "@tc/preprocess";
import { about } from "./about.js";
import { matchFrequentPairs } from "./match-frequent-pairs.js";
import { type RoundingOptions, type RoundingReport, round } from "./round.js";
import { type ProgramOptions, requireSolver, solveProgram } from "./solve-program.js";
import { TUNING } from "./tuning.js";

export interface LpApproxOptions extends SolverOptions, RoundingOptions, Pick<ProgramOptions, "lpSolver"> {
  /** Keeps the paper's form: the vertex cover is active throughout, all else is rounded, and no slack is dropped. */
  literal?: boolean;
}

export interface LpApproxSolution extends Solution {
  /** `span / lowerBound`: the ratio that this run proves. 1 at span 0. */
  provenRatio: number;
  /** What each phase found; absent where a cover of span 0 made them needless. Their bounds add up. */
  phases?: {
    pairs: { vertexCover: string[]; lowerBound: number };
    rounding: RoundingReport & { lpValue: number; lowerBound: number };
  };
}

/**
 * Covers a graph as in section 3 of Dondi and Popa (2024): a vertex cover takes the pairs that interact three times or
 * more, and a rounded linear program takes the rest. No ratio holds in general; each result states its own.
 */
export async function lpApprox(input: GraphInput, options: LpApproxOptions = {}): Promise<LpApproxSolution> {
  const run = new Run(about, input, options);
  const { graph, costs } = run;
  const lpSolver = requireSolver(options);
  requireCount("repeats", options.repeats ?? TUNING.repeats);

  const free = zeroSpanCover(graph);
  if (free !== undefined) return { ...run.finish(coverOfTimeline(graph, free)), provenRatio: 1 };

  const pairs = matchFrequentPairs(graph);
  // What these two rules remove has an LP solution in whole numbers at no cost, so OPT_f stays the same.
  const { core, lift } = preprocess(pairs.remainder, { rules: options.literal ? [] : ["few-times", "cycles"] });
  const relaxation = await solveProgram(core, run, { lpSolver });
  const { cover: rounded, rounds, repeats, accepted } = round(core, relaxation.values, options);
  const both = new CoverBuilder(graph.order)
    .addCover(alwaysActive(graph, pairs.vertexCover))
    .addCover(coverOfTimeline(graph, lift(timelineOfCover(core, rounded))))
    .build();
  const cover = options.literal ? both : tighten(graph, both);

  // The two phases bound the spans of different vertices. Where both prove nothing, Lemma 1 has still ruled out 0.
  const lowerBound = pairs.lowerBound + relaxation.lowerBound || 1n;
  const result = run.finish(cover, { lowerBound });
  const provenRatio = result.optimal ? 1 : result.span / result.lowerBound;
  const inUnits = (ticks: bigint): number => costs.toNumber(costs.bound(ticks));
  return {
    ...result,
    notes: result.optimal ? [] : [describeRatio(provenRatio)],
    provenRatio,
    phases: {
      pairs: {
        vertexCover: Array.from(pairs.vertexCover, (v) => graph.keys[v]),
        lowerBound: inUnits(pairs.lowerBound),
      },
      rounding: { rounds, repeats, accepted, lpValue: relaxation.value, lowerBound: inUnits(relaxation.lowerBound) },
    },
  };
}

function describeRatio(ratio: number): string {
  const proven = ratio === Infinity ? "none" : `a ratio of ${Math.ceil(ratio * 100) / 100}`;
  return `lp-approx has no general approximation ratio; this run proves ${proven}.`;
}

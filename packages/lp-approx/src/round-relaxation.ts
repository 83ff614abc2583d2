import { type GraphInput, type GraphOptions, InputError, type Timeline, temporalGraph, timelineSpan } from "@tc/model";
import { Run, requireCount, timelineOfCover } from "@tc/model/algorithm";
import { variablesOf } from "./program.js";
import { type RoundingOptions, type RoundingReport, round } from "./round.js";
import { TUNING } from "./tuning.js";

export interface Rounding extends RoundingReport {
  /** It covers the graph, with its slack left in. */
  timeline: Timeline;
  span: number;
  /** The mean span of one random rounding. */
  expectedSpan: number;
}

/** Rounds the `values` of `solveNonConsecutive` to a cover (Dondi and Popa, Algorithm 1, steps 2 to 6). */
export function roundRelaxation(
  input: GraphInput,
  values: ArrayLike<number>,
  options: RoundingOptions & GraphOptions = {},
): Rounding {
  const graph = temporalGraph(input, options);
  const { seed } = new Run({ name: "Algorithm 1" }, graph, options);
  requireCount("repeats", options.repeats ?? TUNING.repeats);
  const { length } = variablesOf(graph).ticks;
  const fractions = Float64Array.from(values ?? []);
  if (fractions.length !== length || !fractions.every((value) => value >= 0 && value <= 1)) {
    throw new InputError(`Expected ${length} values from 0 to 1, one for each variable of the graph's program.`);
  }
  const { cover, expectedSpan, ...report } = round(graph, fractions, { ...options, seed });
  const timeline = timelineOfCover(graph, cover);
  return { ...report, timeline, span: timelineSpan(timeline), expectedSpan: expectedSpan * graph.scale.duration(1) };
}

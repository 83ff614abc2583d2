import { type GraphInput, type GraphOptions, type Timeline, temporalGraph } from "@tc/model";
import { requireSpan, tighten, timelineOfCover } from "@tc/model/algorithm";
import { TwoSat } from "./two-sat.js";

/**
 * A cover with no interval longer than `maxSpan`, or undefined if there is none. The limit is in the caller's units,
 * or in seconds for dates.
 */
export function coverWithin(
  input: GraphInput,
  maxSpan: number | bigint | string,
  options: GraphOptions = {},
): Timeline | undefined {
  const limit = requireSpan("maxSpan", maxSpan);
  const graph = temporalGraph(input, options);
  const { scale } = graph;
  const [digits, { exponent }] = [scale.digitsOf(limit), scale];
  // Going through the true times keeps the answer exact where ticks only approximate them.
  const cover = new TwoSat(graph).solve({
    earliest: (tick) => scale.ceilTick({ digits: scale.exact(tick).digits - digits, exponent }),
    latest: (tick) => scale.floorTick({ digits: scale.exact(tick).digits + digits, exponent }),
  });
  return cover && timelineOfCover(graph, tighten(graph, cover));
}

/** A cover of span 0 as 2-SAT finds it, spare instants included, or undefined if there is none (Dondi and Popa, Lemma 1). */
export function zeroSpanCover(input: GraphInput, options?: GraphOptions): Timeline | undefined {
  const graph = temporalGraph(input, options);
  const cover = new TwoSat(graph).solve({ earliest: (tick) => tick, latest: (tick) => tick });
  return cover && timelineOfCover(graph, cover);
}

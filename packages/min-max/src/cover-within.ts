import { type GraphInput, type GraphOptions, type Timeline, temporalGraph } from "@tc/model";
import { tighten } from "@tc/model/algorithm";
import { addDecimals, requireSpan, subtractDecimals, timelineOfCover } from "@tc/model/internal";
import { TwoSat } from "./two-sat.js";

/**
 * A cover with no interval longer than `maxSpan`, or undefined if there is none. The limit is in the caller's units,
 * or in seconds for dates. At 0 this is the zero-span test (Dondi and Popa, Lemma 1).
 */
export function coverWithin(
  input: GraphInput,
  maxSpan: number | bigint | string,
  options: GraphOptions = {},
): Timeline | undefined {
  const limit = requireSpan("maxSpan", maxSpan);
  const graph = temporalGraph(input, options);
  const { scale } = graph;
  // Going through the true times keeps the answer exact where ticks only approximate them.
  const cover = new TwoSat(graph).solve({
    earliest: (tick) => scale.ceilTick(subtractDecimals(scale.exact(tick), limit)),
    latest: (tick) => scale.floorTick(addDecimals(scale.exact(tick), limit)),
  });
  return cover && timelineOfCover(graph, tighten(graph, cover));
}

import { type GraphInput, type GraphOptions, type TemporalGraph, type Timeline, temporalGraph } from "@tc/model";
import { requireSpan, tighten, timelineOfCover } from "@tc/model/algorithm";
import { type Reach, TwoSat } from "./two-sat.js";

export interface CoverWithinOptions extends GraphOptions {
  /** Gives the cover as 2-SAT finds it, without dropping slack. */
  literal?: boolean;
}

/**
 * A cover with no interval longer than `maxSpan`, or undefined if there is none. The limit is in the caller's units,
 * or in seconds for dates. At 0 this is the zero-span test (Dondi and Popa, Lemma 1).
 */
export function coverWithin(
  input: GraphInput,
  maxSpan: number | bigint | string,
  options: CoverWithinOptions = {},
): Timeline | undefined {
  const limit = requireSpan("maxSpan", maxSpan);
  const graph = temporalGraph(input, options);
  const cover = new TwoSat(graph).solve(reachOf(graph, graph.scale.digitsOf(limit)));
  return cover && timelineOfCover(graph, options.literal ? cover : tighten(graph, cover));
}

function reachOf({ scale }: TemporalGraph, digits: bigint): Reach {
  const ticks = Number(digits / scale.step);
  if (scale.table === undefined) return { earliest: (tick) => tick - ticks, latest: (tick) => tick + ticks };
  // Going through the true times keeps the answer exact where ticks only approximate them.
  const { exponent } = scale;
  return {
    earliest: (tick) => scale.ceilTick({ digits: scale.exact(tick).digits - digits, exponent }),
    latest: (tick) => scale.floorTick({ digits: scale.exact(tick).digits + digits, exponent }),
  };
}

import { type GraphInput, type GraphOptions, type TemporalGraph, type Timeline, temporalGraph } from "@tc/model";
import {
  CoverBuilder,
  coverOfTimeline,
  distinctTicks,
  firstAbove,
  firstAtLeast,
  requireSpan,
  timelineOfCover,
  withTimes,
} from "@tc/model/algorithm";

export interface Compressed {
  /** The same interactions in the same order, from time 1. Dates become numbers of seconds. */
  readonly graph: TemporalGraph;
  /** Moves a timeline back to the original times. A cover stays one, and one of span at most k gets no longer. */
  lift(timeline: Timeline): Timeline;
}

/**
 * Shrinks every gap between two timestamps to at most k + 1 (Dondi and Popa, end of section 4.2), where 1 is the last
 * decimal place of the times. It keeps whether the optimum is at most k, and the optimum itself only if it is.
 */
export function compressTime(input: GraphInput, k: number | bigint | string, options?: GraphOptions): Compressed {
  const limit = requireSpan("k", k);
  const original = temporalGraph(input, options);
  const ticks = distinctTicks(original);
  const { exponent } = original.scale;
  const digits = compressedTimes(original, ticks, original.scale.digitsOf(limit) + 1n);
  const graph = withTimes(original, (tick) => ({
    digits: digits[firstAtLeast(ticks, 0, ticks.length, tick)],
    exponent,
  }));
  const newTicks = distinctTicks(graph);

  const lift = (timeline: Timeline): Timeline => {
    const { offsets, starts, ends } = coverOfTimeline(graph, timeline);
    const lifted = new CoverBuilder(graph.order);
    for (let v = 0; v < graph.order; v++) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const first = firstAtLeast(newTicks, 0, ticks.length, starts[i]);
        const last = firstAbove(newTicks, 0, ticks.length, ends[i]) - 1;
        if (first <= last) lifted.add(v, ticks[first], ticks[last]);
      }
    }
    return timelineOfCover(original, lifted.build());
  };
  return { graph, lift };
}

/** The new time of each tick. Like `widest`, it counts the last decimal place of the times. */
function compressedTimes({ scale }: TemporalGraph, ticks: Float64Array, widest: bigint): bigint[] {
  let digits = scale.digitsOf({ digits: 1n, exponent: 0 });
  return Array.from(ticks, (tick, i) => {
    const gap = i === 0 ? 0n : scale.exact(tick).digits - scale.exact(ticks[i - 1]).digits;
    digits += gap < widest ? gap : widest;
    return digits;
  });
}

import { type GraphInput, type GraphOptions, type TemporalGraph, type Timeline, temporalGraph } from "@tc/model";
import { CoverBuilder, firstAbove, firstAtLeast } from "@tc/model/algorithm";
import {
  coverOfTimeline,
  type Decimal,
  digitsAt,
  distinctTicks,
  GraphBuilder,
  requireSpan,
  timelineOfCover,
} from "@tc/model/internal";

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
  const graph = retimed(original, ticks, compressedTimes(original, ticks, limit));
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

function compressedTimes({ scale }: TemporalGraph, ticks: Float64Array, limit: Decimal): Decimal[] {
  const { exponent } = scale;
  const widest = digitsAt(limit, exponent) + 1n;
  let digits = digitsAt({ digits: 1n, exponent: 0 }, exponent);
  return Array.from(ticks, (tick, i) => {
    const gap = i === 0 ? 0n : scale.exact(tick).digits - scale.exact(ticks[i - 1]).digits;
    digits += gap < widest ? gap : widest;
    return { digits, exponent };
  });
}

/** The graph with `newTimes[i]` in place of `ticks[i]`; its vertices keep their numbers. */
function retimed(graph: TemporalGraph, ticks: Float64Array, newTimes: readonly Decimal[]): TemporalGraph {
  const { keys, neighbors, times, twins, scale } = graph;
  const builder = new GraphBuilder();
  for (const key of keys) builder.vertex(key);
  for (let p = 0; p < times.length; p++) {
    if (twins[p] < p) continue;
    builder.addDecimal(neighbors[twins[p]], neighbors[p], newTimes[firstAtLeast(ticks, 0, ticks.length, times[p])]);
  }
  return builder.build(scale.kind === "date" ? "number" : scale.kind);
}

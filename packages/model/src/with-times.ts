import type { Decimal } from "./decimal.js";
import { GraphBuilder } from "./graph-builder.js";
import type { TemporalGraph } from "./temporal-graph.js";

/** The same interactions at other exact times, on ticks of their own. Vertices keep their numbers; dates become seconds. */
export function withTimes(graph: TemporalGraph, timeAt: (tick: number) => Decimal): TemporalGraph {
  const { keys, neighbors, times, twins, scale } = graph;
  const builder = new GraphBuilder();
  for (const key of keys) builder.vertex(key);
  for (let p = 0; p < times.length; p++) {
    if (twins[p] >= p) builder.addDecimal(neighbors[twins[p]], neighbors[p], timeAt(times[p]));
  }
  return builder.build(scale.kind === "date" ? "number" : scale.kind);
}

import { firstAbove, firstAtLeast } from "./binary-search.js";
import { type GraphInput, type GraphOptions, temporalGraph } from "./compile.js";
import { distinctTicks } from "./graph-index.js";
import { ticksWithin, vertexNumber } from "./lookup.js";
import type { TemporalGraph } from "./temporal-graph.js";
import type { Time } from "./time.js";

export interface GraphSummary {
  vertices: number;
  interactions: number;
  /** Pairs of vertices that ever interact: the edges of the union graph. */
  pairs: number;
  selfLoops: number;
  /** Distinct times that have an interaction. */
  timestamps: number;
  firstTime: Time | undefined;
  lastTime: Time | undefined;
  /** The greatest global degree of a vertex, the paper's Δ. */
  globalDegree: number;
  /** The greatest local degree of a vertex, the paper's Δ_L. */
  localDegree: number;
}

/** How many interactions a vertex has; a self-loop counts once. */
export function globalDegree(input: GraphInput, vertex: string, options?: GraphOptions): number {
  const graph = temporalGraph(input, options);
  const v = vertexNumber(graph, vertex);
  return graph.offsets[v + 1] - graph.offsets[v];
}

/** How many interactions a vertex has at one time. */
export function localDegree(input: GraphInput, vertex: string, time: Time, options?: GraphOptions): number {
  const graph = temporalGraph(input, options);
  const v = vertexNumber(graph, vertex);
  const [first, last] = ticksWithin(graph, time, time);
  const from = firstAtLeast(graph.times, graph.offsets[v], graph.offsets[v + 1], first);
  return firstAbove(graph.times, from, graph.offsets[v + 1], last) - from;
}

/** The sizes, time range and greatest degrees of a graph. */
export function summarize(input: GraphInput, options?: GraphOptions): GraphSummary {
  const graph: TemporalGraph = temporalGraph(input, options);
  const { order, offsets, neighbors, times, scale } = graph;
  const lastMetBy = new Int32Array(order).fill(-1);
  const counts = { pairs: 0, selfLoops: 0, globalDegree: 0, localDegree: 0 };
  for (let v = 0; v < order; v++) {
    counts.globalDegree = Math.max(counts.globalDegree, offsets[v + 1] - offsets[v]);
    for (let p = offsets[v], sameTimeFrom = p; p < offsets[v + 1]; p++) {
      if (times[p] !== times[sameTimeFrom]) sameTimeFrom = p;
      counts.localDegree = Math.max(counts.localDegree, p - sameTimeFrom + 1);
      if (neighbors[p] === v) counts.selfLoops++;
      if (neighbors[p] >= v && lastMetBy[neighbors[p]] !== v) counts.pairs++;
      lastMetBy[neighbors[p]] = v;
    }
  }
  const ticks = distinctTicks(graph);
  const [firstTime, lastTime] = [ticks[0], ticks.at(-1)].map((tick) => (tick === undefined ? tick : scale.time(tick)));
  return { vertices: order, interactions: graph.size, timestamps: ticks.length, firstTime, lastTime, ...counts };
}

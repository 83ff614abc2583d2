import {
  type GraphInput,
  type GraphOptions,
  type TemporalGraph,
  type Timeline,
  type UnionGraph,
  unionGraph,
} from "@tc/model";
import { alwaysActive, Run, timelineOfCover } from "@tc/model/algorithm";
import { about } from "./about.js";
import { matchFrequentPairs } from "./match-frequent-pairs.js";

export interface FrequentPairs {
  /** The paper's G′_U: the union graph's edges that have three times or more. */
  union: UnionGraph;
  /** A maximal matching of those edges. */
  matching: [string, string][];
  /** Its vertices, the paper's V′_U. */
  vertexCover: string[];
  /** The paper's A₁: those vertices, active from the graph's first time to its last. */
  timeline: Timeline;
  /** The interactions that A₁ leaves; no pair has more than two. */
  remainder: TemporalGraph;
  /** No cover gives the matched vertices a smaller total span. */
  lowerBound: number;
}

/** The first phase alone, with its intermediate objects (Dondi and Popa, section 3.1 and Lemma 4). */
export function frequentPairs(input: GraphInput, options?: GraphOptions): FrequentPairs {
  const { graph, costs } = new Run(about, input, { getEdgeTime: options?.getEdgeTime });
  const { keys } = graph;
  const { matching, vertexCover, remainder, lowerBound } = matchFrequentPairs(graph);
  const union = unionGraph(graph);
  for (const edge of union.filterEdges((_, { times }) => times.length < 3)) union.dropEdge(edge);
  const everyVertex = timelineOfCover(graph, alwaysActive(graph, vertexCover));
  return {
    union,
    matching: matching.map(({ u, v }) => [keys[u], keys[v]]),
    vertexCover: Array.from(vertexCover, (v) => keys[v]),
    timeline: new Map([...everyVertex].filter(([, intervals]) => intervals.length > 0)),
    remainder,
    lowerBound: costs.toNumber(costs.bound(lowerBound)),
  };
}

import type { TemporalGraph } from "@tc/model";
import { filterInteractions, type GraphIndex } from "@tc/model/algorithm";

/** Two vertices that interact at three times or more. They are the same for self-loops. */
export interface FrequentPair {
  readonly u: number;
  readonly v: number;
  /** The least span, in ticks, with which the two cover their own interactions. At least 1. */
  readonly cost: number;
}

export interface PairMatching {
  /** A maximal matching of the frequent pairs. */
  readonly matching: readonly FrequentPair[];
  /** Its vertices: a vertex cover of the frequent pairs, at most twice the least. */
  readonly vertexCover: Int32Array;
  /** The matched pairs share no vertex, so their costs add up to a bound on the span that these vertices need. */
  readonly lowerBound: bigint;
  /** The graph without these vertices: no pair in it interacts more than twice. */
  readonly remainder: TemporalGraph;
}

/** The first phase (Dondi and Popa, section 3.1). The costliest pairs are matched first, which raises the bound. */
export function matchFrequentPairs(graph: TemporalGraph): PairMatching {
  const isMatched = new Uint8Array(graph.order);
  const matching: FrequentPair[] = [];
  for (const pair of frequentPairsOf(graph).sort((a, b) => b.cost - a.cost)) {
    if (isMatched[pair.u] === 1 || isMatched[pair.v] === 1) continue;
    isMatched[pair.u] = isMatched[pair.v] = 1;
    matching.push(pair);
  }
  return {
    matching,
    vertexCover: Int32Array.from(isMatched.keys()).filter((v) => isMatched[v] === 1),
    lowerBound: matching.reduce((sum, { cost }) => sum + BigInt(cost), 0n),
    remainder: filterInteractions(graph, (u, v) => isMatched[u] + isMatched[v] === 0),
  };
}

function frequentPairsOf({ order, offsets, neighbors, times }: GraphIndex): FrequentPair[] {
  const counts = new Int32Array(order);
  const [firsts, lasts, widestGaps] = [new Float64Array(order), new Float64Array(order), new Float64Array(order)];
  const pairs: FrequentPair[] = [];
  for (let u = 0; u < order; u++) {
    for (let p = offsets[u]; p < offsets[u + 1]; p++) {
      const v = neighbors[p];
      if (counts[v]++ === 0) firsts[v] = times[p];
      widestGaps[v] = counts[v] === 1 ? 0 : Math.max(widestGaps[v], times[p] - lasts[v]);
      lasts[v] = times[p];
    }
    for (let p = offsets[u]; p < offsets[u + 1]; p++) {
      const v = neighbors[p];
      // Two intervals can skip one gap between them; a vertex's only interval can skip none of its self-loops.
      if (counts[v] >= 3 && v >= u) pairs.push({ u, v, cost: lasts[v] - firsts[v] - (v === u ? 0 : widestGaps[v]) });
      counts[v] = 0;
    }
  }
  return pairs;
}

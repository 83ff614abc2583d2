import { type GraphInput, type GraphOptions, type Timeline, temporalGraph } from "@tc/model";
import { activePositions, coverOfTimeline } from "@tc/model/internal";

export interface Accuracy {
  /** Of the endpoints that the timeline makes active, the share that the truth does too. */
  precision: number;
  /** Of the endpoints that the truth makes active, the share that the timeline does too. */
  recall: number;
  /** The harmonic mean of the two. */
  fMeasure: number;
}

export interface Score extends Accuracy {
  /** The same with precision and recall averaged over vertices, as Rozenshtein, Tatti and Gionis report them. */
  byVertex: Accuracy;
}

/** Compares a timeline with the truth at each endpoint of each interaction. Neither has to cover the graph. */
export function scoreTimeline(input: GraphInput, timeline: Timeline, truth: Timeline, options?: GraphOptions): Score {
  const graph = temporalGraph(input, options);
  const [isFound, isTrue] = [timeline, truth].map((each) => activePositions(graph, coverOfTimeline(graph, each)));
  const total = { found: 0, planted: 0, both: 0 };
  const sums = { precision: 0, recall: 0, vertices: 0 };
  for (let v = 0; v < graph.order; v++) {
    let [found, planted, both] = [0, 0, 0];
    for (let p = graph.offsets[v]; p < graph.offsets[v + 1]; p++) {
      found += isFound[p];
      planted += isTrue[p];
      both += isFound[p] & isTrue[p];
    }
    if (found + planted === 0) continue;
    total.found += found;
    total.planted += planted;
    total.both += both;
    sums.precision += share(both, found);
    sums.recall += share(both, planted);
    sums.vertices++;
  }
  // Two timelines that are nowhere active agree in full.
  if (sums.vertices === 0) return { ...accuracy(1, 1), byVertex: accuracy(1, 1) };
  return {
    ...accuracy(share(total.both, total.found), share(total.both, total.planted)),
    byVertex: accuracy(sums.precision / sums.vertices, sums.recall / sums.vertices),
  };
}

function accuracy(precision: number, recall: number): Accuracy {
  return { precision, recall, fMeasure: share(2 * precision * recall, precision + recall) };
}

function share(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}

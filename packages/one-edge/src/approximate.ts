import { feedbackVertexSet } from "@tc/fvs";
import {
  type GraphInput,
  nodeKey,
  type Solution,
  type SolverOptions,
  type TemporalGraph,
  type UnionGraph,
  unionGraph,
} from "@tc/model";
import {
  alwaysActive,
  type Cover,
  CoverBuilder,
  coverOfTimeline,
  Run,
  tighten,
  timelineOfCover,
} from "@tc/model/algorithm";
import { preprocess } from "@tc/preprocess";
import { bfs } from "graphology-traversal";
import { about } from "./about.js";
import { PHASES } from "./kernelize.js";
import { requireOneEdge } from "./restriction.js";
import { subdivide } from "./subdivide.js";
import { surplusBound } from "./surplus-bound.js";

export interface OneEdgeOptions extends SolverOptions {
  /** Keeps the paper's form: the feedback vertex set is active throughout, and no slack is dropped. */
  literal?: boolean;
}

export interface OneEdgeSolution extends Solution {
  /** The paper's F: it meets every cycle that preprocessing leaves. */
  feedbackVertexSet: string[];
}

/** Covers a graph that has at most one interaction at each time, within 4(T − 1) of the optimum (Algorithm 3). */
export function oneEdgeApprox(input: GraphInput, options: OneEdgeOptions = {}): OneEdgeSolution {
  const run = new Run(about, input, options);
  const { graph } = run;
  requireOneEdge(graph);

  const { core, lift } = preprocess(graph, { rules: PHASES });
  const union = unionGraph(core);
  const feedback = feedbackNodes(union);
  const chosen = core.keys.filter((key) => feedback.has(nodeKey(key)));
  for (const node of feedback) union.dropNode(node);
  const numbersInCore = graph.keys.map((key) => core.indexOf(key));
  const throughout = alwaysActive(
    graph,
    chosen.map((key) => graph.indexOf(key)),
  );
  const both = new CoverBuilder(core.order).addCover(throughout, numbersInCore).addCover(coverForest(core, union));
  const lifted = coverOfTimeline(graph, lift(timelineOfCover(core, both.build())));
  const cover = options.literal ? lifted : tighten(graph, lifted);
  return { ...run.finish(cover, { lowerBound: surplusBound(core) }), feedbackVertexSet: chosen };
}

/** Every cycle through a subdivision vertex passes both of its neighbours, so either can stand in for it (Lemma 9). */
function feedbackNodes(union: UnionGraph): Set<string> {
  const simple = subdivide(union);
  return new Set(feedbackVertexSet(simple).map((node) => simple.getNodeAttribute(node, "between")?.[0] ?? node));
}

/** In a forest, each vertex covers the interaction with its parent, for free. */
function coverForest(core: TemporalGraph, forest: UnionGraph): Cover {
  const { order, offsets, neighbors, times } = core;
  const depths = new Int32Array(order).fill(-1);
  bfs(forest, (_node, { name }, depth) => {
    depths[core.indexOf(name)] = depth;
  });
  const cover = new CoverBuilder(order);
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v]; depths[v] > 0 && p < offsets[v + 1]; p++) {
      if (depths[neighbors[p]] === depths[v] - 1) cover.add(v, times[p], times[p]);
    }
  }
  return cover.build();
}

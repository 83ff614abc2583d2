import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  searchShare: [0.2, 0, 1, "the most that the search takes of the time"],
  boundShare: [0.4, 0, 1, "and the bound of what is left then"],

  // The branch and bound. Its work is the slots and interactions that it looks at.
  smallSize: [80, 0, 500, "the most interactions that are worth a try; it also bounds the depth of the recursion"],
  mostTreeWork: [2e7, 1e4, 1e10, "for one component, before it is left to highs"],
  treeWorkEach: [2000, 0, 1e6, "where work is counted, what each interaction adds to that of all components"],

  // highs. Its work is the entries of the matrix, once for each round of cuts or node.
  highsWork: [1.5e4, 0, 1e8, "for all components, where work is counted"],
  startSteps: [3, 0, 20, "setting up a call, presolving and the first LP cost as much as this many later steps"],
  stepWork: [100, 0, 1e4, "of a step on the smallest model"],
  mostExclusions: [40, 0, 1000, "covers that tie within the rounding of the costs are ruled out, one run each"],
  firstTurn: [2, 0.1, 60, "seconds on the calling thread: enough for most proofs, and short to wait after an abort"],

  // Exports.
  exportEffort: [0.1, 0.01, 1, "of the search's default work, for a cover that only has to stay clear of far times"],
  mostPairwise: [4, 1, 20, 'up to this many literals, "at most one" is written for each pair, with no more variables'],
});

import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  rounds: [10, 1, 1000, "the most times that intervals are grown from inner points, as in the authors' experiments"],

  // The auction.
  firstPrice: [2, 0.1, 100, "of an interaction, in usual gaps: enough to join a burst, too little to join two"],
  priceGrowth: [1.5, 1.2, 4, "the factor by which an uncovered interaction gets dearer"],
  gapSamples: [4096, 16, 1e6, "how many gaps the usual one is the median of"],
  mostImbalance: [16, 1, 1000, "the usual gap counts as at most this many of those that the busier endpoints have"],

  // Its work, where a bid on one position is 1.
  passes: [20, 1, 500, "it may do this many passes over the graph"],
  scanWork: [0.25, 0.01, 1, "of looking whether a vertex's turn is due"],
  workBetweenChecks: [2 ** 16, 1000, 1e7, "it asks this often whether to stop"],
});

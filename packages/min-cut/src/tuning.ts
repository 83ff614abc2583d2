import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  // The packing.
  stride: [0.6, 0.1, 1, "a weight goes this part of the way to its best value; the whole way starves what comes later"],
  leastRise: [5e-4, 0, 0.1, "sweeps end when a round, forward and back, adds less than this part"],
  mostRounds: [16, 1, 1000, "or after this many"],
  sweepShare: [0.55, 0, 1, "the part of the time for putting the interactions in order, and for all rounds but the first"],

  // The flow.
  relabelShare: [0.15, 0.01, 10, "all labels are set anew after this many single ones for each node"],
});

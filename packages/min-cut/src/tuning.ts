import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  batch: [256, 1, 1e5, "the most linked positions whose supplies look for demands together"],
  reach: [1024, 16, 1e6, "nodes that one such search may visit; what lies further is left to push and relabel"],
  relabelShare: [0.3, 0.01, 10, "all labels are set anew after this many single ones for each node"],
  slice: [300_000, 1e3, 1e7, "nodes visited between two looks at the clock"],
  paceMargin: [1.7, 1, 5, "the rest of a pass may go this many times as fast as its start"],
});

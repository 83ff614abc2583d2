import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  // Under a limit on intervals.
  ruleShare: [0.3, 0, 1, "the part of the time that the rules may take"],
  leastRemoved: [0.05, 0, 1, "they must remove this part, or the core is not worth a copy"],
  largeForRules: [2e5, 0, 1e9, "of the interactions beyond this many"],
  copyPasses: [8, 1, 100, "nor is it copied with less time left than this many passes over it took"],

  // At a price.
  crowding: [0.23, 0, 1, "if this part of the positions shares a slot with another, packing and cut prove too little"],
  widestGap: [0.015, 0, 1, "where the packing is further from its cover, the cut is slow and decides too little"],
  smallForCut: [2000, 0, 1e5, "up to this many interactions, it is tried all the same"],
  largeForCut: [1e6, 0, 1e9, "above this many, it is not worth its time once half the gap that was asked for is proven"],
  cutWork: [150, 10, 1e4, "nodes that the flow may visit for each position, before it is given up"],
  leastCutWork: [1e7, 0, 1e8, "and in any case this many in all"],
  cutShare: [0.75, 0.05, 0.9, "the part of the time that it may take"],
});

import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  largeForRules: [2e6, 0, 1e9, "the two settings below are for each interaction beyond this many"],
  leastRemoved: [0.05, 0, 1, "the rules must remove this part, or the core is not worth the memory of a copy"],
  ruleSeconds: [2e-7, 0, 1e-5, "with less time left, nothing is reduced"],
  splitSeconds: [6e-7, 0, 1e-5, "and the same at a price"],
  largeAtPrice: [1e5, 0, 1e9, "there, for each interaction beyond this many"],
  crowding: [0.23, 0, 1, "if this part of the positions shares a slot with another, the cut decides too little to pay"],
  smallForCut: [2000, 0, 1e5, "up to this many interactions, it is tried all the same"],
  cutWork: [150, 10, 1e4, "nodes that the flow may visit for each position, before it is given up"],
  fewBreaks: [0.06, 0, 1, "where a smaller part of the positions follows a pause as long as the price"],
  linkedCutWork: [18, 1, 1e4, "it may visit only this many"],
  leastCutWork: [1e6, 0, 1e8, "and in any case this many in all"],
  cutWaste: [10, 0, 100, "for each position, its local searches may visit this many in vain: long paths leave a large core anyway"],
  largeForCut: [1e6, 1e4, 1e9, "above this many interactions, the bound's pool may not hold the rows that the flow gives"],
  largeCutWork: [300, 10, 1e4, "so only this limit holds there"],
  cutShare: [0.6, 0.05, 0.9, "the part of the time that it may take"],
  cutTrial: [0.2, 0.01, 1, "and the part of that over which its pace is taken"],
});

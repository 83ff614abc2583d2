import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  crowding: [1.3, 1, 10, "with more interactions than this for each vertex and time, the cut decides too little to pay"],
  smallForCut: [2000, 0, 1e5, "up to this many interactions, it is tried all the same"],
  cutWork: [100, 10, 1e4, "nodes that the flow may visit for each position, before it is given up"],
  cutShare: [0.6, 0.05, 0.9, "the part of the time that it may take"],
});

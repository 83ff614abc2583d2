import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  // Which components go to the exact solver.
  tiny: [40, 0, 80, "if none has more interactions, they are solved before any search, with no WebAssembly"],
  tinyShare: [0.25, 0, 1, "in at most this part of the time"],
  countedReach: [500, 0, 1e4, "without a time limit, highs could prove no larger one"],
  countedOrder: [1000, 0, 1e5, "nor a core of more vertices"],
  highsWork: [4e5, 1e4, 1e8, "with a limit, it gets as many interactions as there is time for, at this work for each"],
  mostReach: [6000, 0, 1e5, "and no more than this"],
  blockingReach: [0.45, 0, 1, "on the calling thread it stops only between steps, so it gets this part of that"],
  severalReach: [0.15, 0, 1, "and this part where a vertex may have several intervals"],
  warmUpShare: [0.25, 0, 1, "the part of the time for search and bound before highs"],
  highsShare: [0.7, 0, 1, "the part of the rest for highs"],
  blockingSeconds: [10, 1, 100, "the most that highs gets on the calling thread, where it holds up even Ctrl-C"],

  // The portfolio.
  roundWork: [2e7, 1e6, 1e9, "of a round in lockstep"],
  firstRoundSeconds: [0.02, 0.001, 1, "of a round under a time limit, at first"],
  mostRoundSeconds: [0.15, 0.01, 1, "and later, as a tenth of the time so far"],
  turnSeconds: [0.008, 0.001, 0.1, "a job on the calling thread lets events through this often"],
  workerSeconds: [0.1, 0, 1, "a job with less time is over before a worker has started"],
  workerWork: [5e7, 0, 1e9, "and so is one with less work"],
  headStartCrowding: [0.5, 0, 1, "the bound starts before the first cover if this part of the positions shares a slot"],
  headStartWork: [1000, 0, 1e5, "and the time left is less than this work for each interaction"],
  headStartDelay: [0.18, 0, 1, "or with one interval, if reducing took this part of the time that is left"],
  headStartSize: [1e6, 0, 1e8, "and left fewer interactions: beyond, the first cover needs the memory"],
  headStartSeconds: [0.3, 0, 5, "but never with less time left than this"],
  rowWork: [200, 0, 2000, "for each interaction, to spell out the flow as a certificate"],
  eagerWorkerSize: [5000, 0, 1e6, "from this many interactions on, workers start before the graph is reduced"],
});

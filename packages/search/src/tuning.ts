import { type GraphIndex, tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  // The run.
  defaultWork: [7.5e8, 1e7, 1e10, "work at 100,000 interactions, where there is no time limit"],
  slice: [600_000, 1e4, 1e7, "work between two looks at the clock: a few milliseconds"],
  sparseShare: [0.15, 0, 0.5, "the part of a time limit that the auction for the first cover may take"],
  sparseSize: [20, 1, 1000, "with up to this many interactions a vertex, and less with more"],
  mostStartShare: [0.6, 0, 1, "its first sweep may take this part"],
  largeSize: [5e6, 1e5, 1e8, "and from about this many interactions on, so may all"],

  // Cycles.
  firstSweeps: [1.5, 0.1, 10, "the length of the first cycle"],
  cycleGrowth: [3, 1, 10, "each may be this many times as long as the one before"],
  cycles: [5, 1, 50, "a run has at least this many of full length"],
  sweepsForFullHeat: [4, 1, 100, "a shorter one starts cooler, since it could not set what more heat melts"],
  restlessHeat: [12, 1, 100, "after one that gained nothing, the next starts up to this many times hotter"],
  detourSweeps: [4, 1, 100, "the length of the polish of a cover from outside"],
  detourProgress: [0.85, 0, 1, "how far into a cycle's fall of temperature that polish walks"],

  // Moves of a whole vertex.
  hottest: [1.4, 0.01, 10, "the first temperature, in mean interval costs, where all intervals are alike"],
  coldest: [0.014, 1e-4, 1, "and the last"],
  hotSkew: [0.6, 0, 1, "the power by which the first follows the spread of those costs"],
  coldSkew: [0.3, 0, 1, "and the last"],
  choiceNoise: [0.4, 0, 4, "a move chooses among its options with little noise, in temperatures"],
  tolerance: [8, 1, 50, "and is then judged this leniently"],
  stretchDiscount: [0.4, 0, 1, "a neighbour's stretch often frees others, so it counts up to this part less"],
  busyDegree: [100, 1, 1e4, "a vertex of a higher degree moves less often, since its moves cost more, and with less noise, since it has more options"],
  mostHandOverWork: [2e6, 1e4, 1e8, "a move is given up before handing duties over stalls a slice"],

  // Moves of slots, at a price.
  hottestAtPrice: [0.5, 0.01, 2, "the first temperature, in prices"],
  coldestAtPrice: [0.01, 1e-4, 0.1, "and the last"],
  longestCycleAtPrice: [1000, 10, 1e5, "in sweeps"],
  innerShare: [0.012, 0, 1, "the share of slots away from an interval's end at which a move starts"],
  longestRun: [256, 2, 1e4, "about the most slots that a move switches"],
  runSpread: [1, 0.2, 3, "the higher, the more long runs"],

  // The longest interval.
  longestShare: [0.7, 0, 1, "the share of a run that goes to it; the rest shortens the total"],
  firstAmbition: [0.25, 0.01, 0.9, "the first target lies this part below the best"],
  patienceGrowth: [1.5, 1, 10, "after a failure, the next hunt may take this many times as long"],
});

/** What each operation counts as, in units of a few nanoseconds. */
// biome-ignore format: a line for each operation
export const WORK = tuning({
  read: [3, 1, 10, "an entry that is read with a branch"],
  pin: [5, 1, 50, "looking at one pinned end of an interval, or one cell of a plan"],
  duty: [8, 1, 50, "pricing an interaction that a vertex alone covers"],
  bound: [20, 1, 100, "inserting, copying or planning for one end of an interval"],
  change: [35, 1, 200, "keeping or undoing the change of one vertex"],
  trial: [60, 1, 500, "opening and judging a trial"],
  move: [200, 10, 2000, "a whole move of a vertex, beside its duties"],
  flip: [14, 1, 50, "switching a slot, beside its interactions"],
  slotSweep: [40, 1, 500, "a slot's part of a sweep"],
});

/** The work of a search that has no time limit. From a million interactions on, little more than a few sweeps. */
export function defaultSearchWork({ size }: GraphIndex): number {
  return Math.min(TUNING.defaultWork * (size / 1e5) ** 0.72, 4e9 + 500 * size);
}

import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  // The run.
  defaultWork: [2.7e9, 1e8, 1e11, "work at a million interactions, where there is no time limit"],
  firstRoundSteps: [16, 4, 200, "steps between the first searches for rows"],
  roundGrowth: [0.1, 0, 1, "a round has this part of the steps so far more"],
  mostRoundSteps: [120, 20, 1000, "steps between the last ones"],
  separationShare: [1.2, 0.1, 5, "work of a search for rows, for each unit of the round's steps"],
  matureSteps: [1500, 100, 1e5, "that doubles by this step, since rows limit the bound once the weights have settled"],
  separationByPosition: [2, 0, 100, "and for each position, so that it looks at much of the index"],
  separationByVertex: [300, 0, 1e4, "and for each vertex, so that each can get a row"],
  precision: [1e-5, 1e-9, 1e-3, "rounding the weights moves the bound by at most this part, or under a tick"],
  mostCopiedBytes: [2e9, 0, 3e9, "WebAssembly needs its own copy of the graph, so a larger one stays in JavaScript"],

  // The greedy bound of a run that is cut short.
  greedyCells: [8, 2, 100, "cells in a mean interval, where there is no price to set their length"],
  greedyShare: [0.02, 0, 0.1, "its pass may take this part of the run's time"],
  greedySeconds: [0.05, 0, 0.5, "and this much more"],

  // The heat: the sum of the temperatures of all intervals.
  hotByLifetimes: [0.3, 0.01, 2, "the first heat is at most this part of the sum of lifetimes"],
  hotByCost: [0.8, 0.01, 10, "and at most this multiple of the cover's cost"],
  hotAtPrice: [0.05, 0.001, 10, "the same where a price alone limits the intervals"],
  coolingSteps: [70, 10, 500, "it falls by a factor of e in this many steps"],
  leastCooling: [4, 0, 20, "or this many times in the whole budget, where that allows few steps"],
  tail: [18, 1, 100, "what remains is this multiple of the cost, over the number of steps"],
  tailAtPrice: [6, 1, 100, "the same where a price alone limits the intervals"],
  quench: [0.08, 0.001, 1, "by the end of the budget it is lower by this factor too"],
  frozen: [0.02, 0.001, 0.2, "below this heat, in ticks, smoothing costs no noticeable part of a tick"],
  warmUpSteps: [200, 20, 1000, "the weights have found their scale by about this step"],
  heatByLoad: [0.25, 0, 1, "the part of the heat that is shared by load, which a hub needs; the rest goes by lifetime"],

  // The steps.
  stepSize: [9, 0.1, 30, "in temperatures, for a row that is alone on its vertices"],
  chainStepSize: [15, 0.1, 200, "the same for chains of several intervals"],
  limitStepSize: [2, 0.01, 30, "the same for the price of a limit on intervals"],
  firstSurcharge: [0.5, 0, 1, "that price starts at this part of the narrowest gap between a vertex's intervals"],
  momentumIntake: [0.04, 0.001, 1, "the running mean of the gradient takes in this much of a new one"],
  squareIntake: [0.01, 0.001, 1, "and that of its square this much"],
  lookAhead: [0.02, 0, 1, "a step goes this far from the momentum towards the new gradient"],
  leastDeviation: [1e-3, 1e-6, 0.1, "keeps the steps of a row whose gradient vanishes finite"],
  firstSquare: [0.01, 0, 1, "starts a row gently: many like rows arrive at once, and would overshoot together"],
  gainGrowth: [1.1, 1, 1.5, "a row's gain grows by this while its gradient agrees with its momentum"],
  gainShrinkage: [0.9, 0.3, 1, "and shrinks by this otherwise"],
  leastGain: [0.01, 1e-4, 1, "down to this"],
  mostGain: [15, 1, 100, "and up to this"],

  // The pool of rows.
  mostWindows: [800_000, 1e4, 1e7, "bounds the memory, and the time of one step"],
  mostWindowsAVertex: [100_000, 1e3, 1e7, "leaves room for the other vertices' rows"],
  poolGrowth: [0.7, 0.05, 2, "new rows upset the weights, so a round grows the pool by this part at most"],
  roomBySize: [0.05, 0, 1, "and by this many windows an interaction"],
  idleSlack: [0.05, 0, 0.5, "a row without weight leaves once it is this slack"],
  leastViolation: [0.03, 0.001, 0.5, "a row that is violated by less is not worth its place"],
  unknownMarginal: [0.3, 0.26, 0.5, "both marginals of a vertex in no row; any interaction of two such looks violated"],

  // Cliques.
  leastWindowGain: [0.01, 0.001, 0.3, "a window that adds less to a row's misses is not worth its cost in each step"],
  greedyNoise: [0.3, 0, 2, "greedy choices raise each gain by up to this part of it, at random"],
  instantShare: [1.5, 0, 20, "the share of the work that looks for cliques at one time, where all times are crowded"],
  crowdedSteps: [100, 0, 1e4, "there, they alone do for this many steps, which puts off the table of pairs"],
  instantSeed: [0.1, 0, 1, "such a clique grows from a vertex that is idle with at least this probability"],
  sweptShare: [1, 0, 20, "the share that sweeps the index for cliques of longer windows"],
  regrownShare: [1.5, 0, 20, "and that grows such cliques around the rows of the pool"],
  regrownSteps: [100, 0, 1e4, "from this step on: until then, the sweep finds more than the pool has room for"],
  nearShare: [0.7, 0, 1, "the part of those seeds that lies near a row's window"],
  nearPositions: [2, 0, 100, "that is, within this many positions of it"],
  tournament: [6, 1, 32, "a seed is the best of this many random interactions"],
  sweptCells: [2, 0, 64, "a sweep takes one seed from this many cells"],
  sweptPositions: [128, 8, 4096, "and looks at about this many positions of a long cell"],
  tie: [0.01, 0, 0.1, "seeds whose values are this close count as equal"],
  sampledInteractions: [2e6, 1e5, 1e8, "in a larger graph, cliques are grown in a sample of this size"],

  // Odd cycles.
  cycleShare: [4, 0, 20, "the share of the work that looks for new cycles"],
  variationShare: [1.5, 0, 20, "that lifts rows of the pool anew"],
  mostArcs: [600_000, 1e4, 1e7, "of the graph of tight conflicts; it has half as many nodes at most"],
  arcSlack: [0.4, 0.05, 1, "a conflict with more slack is no arc of it"],
  certain: [0.09, 0, 0.3, "a marginal within this of 0 or 1 is in no cycle worth finding"],
  grain: [0.05, 0.001, 0.5, "how far the marginals may change within one of its nodes"],
  cycleSlack: [1.5, 1, 3, "a cycle is violated below a slack of 1; lifting can make up for some more"],
  toll: [0.02, 0, 0.2, "added to the slack of each conflict, so that short cycles win"],
  radius: [0.6, 0.1, 1, "of a search for a cycle, in slack"],
  scannedArcs: [1500, 100, 1e5, "a search scans this many arcs"],
  patience: [1.25, 1, 10, "or this multiple of those that it took to find a first cycle"],
  mostLiftedMisses: [6, 1, 8, "longer cycles are taken as they are: lifting them costs more than it gains"],
  mostDrops: [3, 0, 10, "lifting a row anew leaves out up to this many of its windows"],
});

/** What each operation counts as, in units of a few nanoseconds. */
// biome-ignore format: a line for each operation
export const WORK = tuning({
  read: [3, 1, 10, "an array entry that is read in order"],
  scatter: [10, 1, 50, "one that is read or written at random"],
  search: [8, 1, 50, "a galloping search that ends nearby"],
  vertex: [20, 1, 100, "starting on a vertex's list"],
  meeting: [30, 1, 100, "weighing the meetings of two vertices around a time"],
  window: [40, 1, 200, "adding a window to a row that is being built"],
  attempt: [100, 1, 500, "starting a try for a row"],
  arc: [7, 1, 50, "scanning an arc of the graph of tight conflicts"],
  resume: [50, 1, 500, "resuming a task"],
  layout: [20, 1, 100, "laying a record out for the kernel"],
  pointStep: [3, 1, 20, "a step at a pair of points"],
  chainStep: [8, 1, 50, "and for their pair of chains"],
  windowStep: [2.5, 1, 20, "a step at a pair of windows"],
  rowStep: [4, 1, 50, "and for their pair of rows"],
  plainStep: [20, 1, 200, "a step at a point or a window in the plain kernel"],
});

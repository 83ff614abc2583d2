import type { Task } from "../work.js";

/** The weight of each row, and what the steps remember of it. */
export interface Multipliers {
  readonly weights: Float64Array;
  /** Running means of the gradient and of its square, and a factor for steps. */
  readonly momenta: Float64Array;
  readonly squares: Float64Array;
  readonly gains: Float64Array;
}

/** Each vertex as a chain of the points at which its intervals may start and end. */
export interface Chains {
  /** Chain `c` has the points from `offsets[c]` up to, but without, `offsets[c + 1]`. Point 0 is in none. */
  readonly offsets: Int32Array;
  readonly temperatures: Float64Array;
  /** For each point, the ticks since the one before; 0 for the first. */
  readonly gaps: Float64Array;
  /** How much of the time axis each point stands for, as a start and as an end. Both are above 0. */
  readonly startMeasures: Float32Array;
  readonly endMeasures: Float32Array;
  /** Exactly one interval in each chain, at no price. Otherwise any number, each at `price`. */
  readonly isSingle: boolean;
  readonly price: number;
}

/**
 * Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. A window counts as missed
 * `early[first] + late[last]` times, and a row's weight is paid for each miss, and refunded `misses` times.
 */
export interface KernelRows extends Multipliers {
  readonly offsets: Int32Array;
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
  readonly misses: Float64Array;
  /** The size of each row's steps, in ticks. */
  readonly rates: Float64Array;
}

/** Expectations for each point. Both are 0 at point 0. */
export interface Marginals {
  /** The intervals that start after it. */
  readonly late: Float32Array;
  /** 1, less the intervals that end at it or after it. With one interval, whether that has ended before. */
  readonly early: Float32Array;
}

/** The arithmetic of the ascent. It knows nothing of graphs, of limits on intervals, or of where rows come from. */
export interface Kernel {
  /** The bound of the present weights: the chains' least costs, less the refunds. */
  readonly bound: number;
  /** Σ weight × |gradient| in the last step: how far the weights are from the best at these temperatures. */
  readonly residual: number;
  load(chains: Chains, rows: KernelRows): Task;
  /** Moves each weight along the gradient of the soft minimum. */
  step(): Task;
  /** Writes the multipliers back into the rows that were loaded. */
  storeMultipliers(): Task;
  storeMarginals(marginals: Marginals): Task;
}

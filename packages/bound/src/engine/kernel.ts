import type { f32, f64, i32 } from "./numbers.js";

/** A gap that no interval bridges. Unlike Infinity, it can be subtracted from itself. */
export const UNBRIDGEABLE: f64 = 1e300;
/** The measure of a point at which no interval should start or end. Unlike 0, it can be divided by. */
export const NEGLIGIBLE: f32 = 1e-30;
/** Added to each gradient. It keeps the running means away from subnormal numbers, which are slow. */
export const DRIFT: f64 = 1e-12;

/** The weight of each row, and what the steps remember of it. */
export class Multipliers {
  weights: Float64Array;
  /** Running means of the gradient and of its square, and a factor for steps. */
  momenta: Float64Array;
  squares: Float64Array;
  gains: Float64Array;

  constructor(count: i32) {
    this.weights = new Float64Array(count);
    this.momenta = new Float64Array(count);
    this.squares = new Float64Array(count);
    this.gains = new Float64Array(count);
  }

  /** Gives row `r` the state of another's row. */
  copy(r: i32, source: Multipliers, from: i32): void {
    this.weights[r] = source.weights[from];
    this.momenta[r] = source.momenta[from];
    this.squares[r] = source.squares[from];
    this.gains[r] = source.gains[from];
  }

  start(r: i32, weight: f64, square: f64): void {
    this.weights[r] = weight;
    this.momenta[r] = 0;
    this.squares[r] = square;
    this.gains[r] = 1;
  }
}

/** Each vertex as a chain of the points at which its intervals may start and end. */
export class Chains {
  /** Chain `c` has the points from `offsets[c]` up to, but without, `offsets[c + 1]`. Point 0 is in none. */
  readonly offsets: Int32Array;
  readonly temperatures: Float64Array;
  /** For each point, the ticks since the one before; 0 for the first. */
  readonly gaps: Float64Array;
  /** How much of the time axis each point stands for, as a start and as an end. Both are above 0. */
  readonly startMeasures: Float32Array;
  readonly endMeasures: Float32Array;

  /** A chain has a single interval at no price, or else any number, each at `price`. */
  constructor(
    count: i32,
    points: i32,
    readonly isSingle: boolean,
    readonly price: f64,
  ) {
    this.offsets = new Int32Array(count + 1);
    this.temperatures = new Float64Array(count);
    this.gaps = new Float64Array(points);
    this.startMeasures = new Float32Array(points);
    this.endMeasures = new Float32Array(points);
  }
}

/**
 * Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. A window counts as missed
 * `early[first] + late[last]` times, and a row's weight is paid for each miss, and refunded `misses` times.
 */
export class KernelRows extends Multipliers {
  readonly offsets: Int32Array;
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
  readonly misses: Float64Array;
  /** The size of each row's steps, in ticks. */
  readonly rates: Float64Array;

  constructor(count: i32, windows: i32) {
    super(count);
    this.offsets = new Int32Array(count + 1);
    this.firsts = new Int32Array(windows);
    this.lasts = new Int32Array(windows);
    this.misses = new Float64Array(count);
    this.rates = new Float64Array(count);
  }
}

/** The arithmetic of the ascent. It knows nothing of graphs, of limits on intervals, or of where rows come from. */
export abstract class Kernel {
  /** The bound of the present weights: the chains' least costs, less the refunds. */
  bound: f64 = 0;
  /** Σ weight × |gradient| in the last step: how far the weights are from the best at these temperatures. */
  residual: f64 = 0;

  abstract load(chains: Chains, rows: KernelRows): f64;
  /** Moves each weight along the gradient of the soft minimum. */
  abstract step(): f64;
  /**
   * Writes the multipliers back into the rows that were loaded, and two expectations for each point. `late` is the
   * intervals that start after it. `early` is 1, less those that end at it or after it: with one interval, whether that
   * has ended before. Both are 0 at point 0.
   */
  abstract store(late: Float32Array, early: Float32Array): f64;
}

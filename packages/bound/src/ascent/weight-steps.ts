import type { GraphIndex } from "@tc/model/internal";
import { type Breakpoints, earlySlot, LOAD, lateSlot } from "./breakpoints.js";
import { ownerOf, type RowPool } from "./row-pool.js";
import { TUNING } from "./tuning.js";
import type { Task } from "./work.js";

const WORK_PER_WINDOW = 3;
const WORK_PER_ROW = 8;
const ROWS_PER_PIECE = 2048;

/**
 * Moves each row's weight along its gradient: the windows that it expects to be missed, less those that it allows.
 * The steps are Adam's, with a little look-ahead, and a gain that grows while the direction holds.
 */
export class WeightSteps {
  /** Σ weight × misses. */
  allowance = 0;
  /** Σ weight × |gradient|: how far the weights are from the best at this temperature. */
  residual = 0;
  /** For each window, where the points' state has the chances of missing it on either side. */
  private slots = new Int32Array(0);
  private rates = new Float32Array(0);

  constructor(
    private readonly index: GraphIndex,
    private readonly pool: RowPool,
    private readonly points: Breakpoints,
    private readonly temperatures: Float32Array,
  ) {}

  /** Removes the rows that have no weight and are clearly slack. */
  dropIdleRows(): Task {
    return this.pool.dropIdle(-TUNING.drop * (1 - TUNING.beta1));
  }

  /** Follows a rebuild of the points, and puts the weights on them. */
  *prepare(): Task {
    const { offsets, misses, weights, firsts, lasts } = this.pool;
    const { cells, state, windowCounts } = this.points;
    if (this.slots.length < 2 * firsts.length) this.slots = new Int32Array(2 * firsts.length);
    if (this.rates.length < weights.length) this.rates = new Float32Array(weights.length);
    const { slots, rates } = this;
    this.allowance = 0;
    yield* this.inPieces(6, (from, to) => {
      for (let r = from; r < to; r++) {
        let stiffness = 0;
        for (let i = offsets[r]; i < offsets[r + 1]; i++) {
          slots[2 * i] = earlySlot(cells[firsts[i]]);
          slots[2 * i + 1] = lateSlot(cells[lasts[i]]);
          state[slots[2 * i] + LOAD] += weights[r];
          state[slots[2 * i + 1] + LOAD] += weights[r];
          // The steps of all rows on a vertex add up like a random walk, and should stay near its temperature.
          const vertex = ownerOf(this.index, firsts[i]);
          stiffness += Math.sqrt(windowCounts[vertex]) / this.temperatures[vertex];
        }
        rates[r] = (TUNING.rate * (offsets[r + 1] - offsets[r])) / stiffness;
        this.allowance += weights[r] * misses[r];
      }
    });
  }

  /** Takes one step, and puts the new weights on the points. */
  step(): Task {
    this.allowance = this.residual = 0;
    return this.inPieces(1, (from, to) => this.stepRows(from, to));
  }

  private *inPieces(effort: number, run: (from: number, to: number) => void): Task {
    const { offsets, count } = this.pool;
    for (let from = 0; from < count; from += ROWS_PER_PIECE) {
      const to = Math.min(count, from + ROWS_PER_PIECE);
      run(from, to);
      yield effort * ((offsets[to] - offsets[from]) * WORK_PER_WINDOW + (to - from) * WORK_PER_ROW);
    }
  }

  private stepRows(from: number, to: number): void {
    const { slots, rates } = this;
    const { offsets, misses, weights, momenta, squares, gains } = this.pool;
    const { state } = this.points;
    const { beta1, beta2, nesterov, eps, up, down, maxGain, lowGain } = TUNING;
    let allowance = 0;
    let residual = 0;
    for (let r = from; r < to; r++) {
      const start = 2 * offsets[r];
      const end = 2 * offsets[r + 1];
      let gradient = -misses[r];
      for (let i = start; i < end; i += 2) gradient += state[slots[i]] + state[slots[i + 1]];
      const momentum = beta1 * momenta[r] + (1 - beta1) * gradient;
      const square = beta2 * squares[r] + (1 - beta2) * gradient * gradient;
      if (weights[r] > 0)
        gains[r] = gradient * momenta[r] > 0 ? Math.min(maxGain, gains[r] * up) : Math.max(lowGain, gains[r] * down);
      momenta[r] = momentum;
      squares[r] = square;
      const direction = momentum + nesterov * (1 - beta1) * (gradient - momentum);
      const weight = weights[r] + (gains[r] * rates[r] * direction) / (Math.sqrt(square) + eps);
      if (weight <= 0) {
        weights[r] = 0;
        // Forgetting the way down lets the row come back as soon as it is violated again.
        momenta[r] = gradient * (1 - beta1);
        continue;
      }
      weights[r] = weight;
      allowance += weight * misses[r];
      residual += weight * Math.abs(gradient);
      for (let i = start; i < end; i += 2) {
        state[slots[i] + LOAD] += weight;
        state[slots[i + 1] + LOAD] += weight;
      }
    }
    this.allowance += allowance;
    this.residual += residual;
  }
}

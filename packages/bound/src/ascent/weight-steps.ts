import type { GraphIndex } from "@tc/model/internal";
import { type Breakpoints, LOAD } from "./breakpoints.js";
import type { RowPool } from "./row-pool.js";
import { TUNING } from "./tuning.js";
import type { Task } from "./work.js";

const WORK_PER_WINDOW = 3;
const WORK_PER_ROW = 8;

/** Moves each row's weight along its gradient: the windows that it expects to be missed, less those that it allows. */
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
  ) {}

  /** Follows a rebuild of the points, and puts the weights on them. */
  *prepare(temperatureOf: (vertex: number) => number): Task {
    const { pool, points } = this;
    const { neighbors, twins } = this.index;
    if (this.slots.length < 2 * pool.windows) this.slots = new Int32Array(2 * pool.firsts.length);
    if (this.rates.length < pool.count) this.rates = new Float32Array(pool.weights.length);
    const { slots, rates } = this;
    this.allowance = 0;
    yield* this.inPieces(6, (from, to) => {
      for (let r = from; r < to; r++) {
        let stiffness = 0;
        for (let i = pool.offsets[r]; i < pool.offsets[r + 1]; i++) {
          slots[2 * i] = points.earlySlot(pool.firsts[i]);
          slots[2 * i + 1] = points.lateSlot(pool.lasts[i]);
          points.state[slots[2 * i] + LOAD] += pool.weights[r];
          points.state[slots[2 * i + 1] + LOAD] += pool.weights[r];
          stiffness += 1 / temperatureOf(neighbors[twins[pool.firsts[i]]]);
        }
        rates[r] = (TUNING.rate * (pool.offsets[r + 1] - pool.offsets[r])) / stiffness;
        this.allowance += pool.weights[r] * pool.misses[r];
      }
    });
  }

  /** Takes one step, and puts the new weights on the points. */
  *step(): Task {
    this.allowance = this.residual = 0;
    yield* this.inPieces(1, (from, to) => this.stepRows(from, to));
  }

  private *inPieces(effort: number, run: (from: number, to: number) => void): Task {
    const { offsets, count } = this.pool;
    for (let from = 0; from < count; from += 4096) {
      const to = Math.min(count, from + 4096);
      run(from, to);
      yield effort * ((offsets[to] - offsets[from]) * WORK_PER_WINDOW + (to - from) * WORK_PER_ROW);
    }
  }

  private stepRows(from: number, to: number): void {
    const { slots, rates } = this;
    const { offsets, misses, weights, momenta, squares } = this.pool;
    const { state } = this.points;
    const { beta1, beta2, nesterov, eps } = TUNING;
    let allowance = 0;
    let residual = 0;
    for (let r = from; r < to; r++) {
      const start = 2 * offsets[r];
      const end = 2 * offsets[r + 1];
      let gradient = -misses[r];
      for (let i = start; i < end; i += 2) gradient += state[slots[i]] + state[slots[i + 1]];
      const momentum = beta1 * momenta[r] + (1 - beta1) * gradient;
      const square = beta2 * squares[r] + (1 - beta2) * gradient * gradient;
      momenta[r] = momentum;
      squares[r] = square;
      const direction = momentum + nesterov * (1 - beta1) * (gradient - momentum);
      const weight = weights[r] + (rates[r] * direction) / (Math.sqrt(square) + eps);
      if (weight <= 0) {
        weights[r] = 0;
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

import type { GraphIndex } from "@tc/model/algorithm";
import type { BestRows } from "./best-rows.js";
import { Breakpoints } from "./breakpoints.js";
import { Kernel } from "./kernel.js";
import type { RowPool } from "./row-pool.js";
import { SoftMinimum } from "./soft-minimum.js";
import { Temperatures } from "./temperatures.js";
import { WeightSteps } from "./weight-steps.js";
import type { Task } from "./work.js";

/** The bound is read off every so many steps, and after the last: keeping a better one costs a copy. */
const STEPS_A_READING = 16;

/** The Lagrangian relaxation of the pool's rows: it raises their weights, and leaves the chances in `points`. */
export class Relaxation {
  readonly points: Breakpoints;
  private readonly kernel = new Kernel();
  private readonly temperatures: Temperatures;
  private readonly minimum: SoftMinimum;
  private readonly weights: WeightSteps;

  constructor(
    index: GraphIndex,
    private readonly pool: RowPool,
    private readonly best: BestRows,
  ) {
    const { kernel } = this;
    this.points = new Breakpoints(index, pool);
    this.temperatures = new Temperatures(index);
    const { points } = this;
    const temperatures = this.temperatures.values;
    this.minimum = new SoftMinimum(kernel, points, temperatures);
    this.weights = new WeightSteps(kernel, { index, pool, points, minimum: this.minimum, temperatures });
  }

  /** How far the weights are from the best for these rows and temperatures. */
  get residual(): number {
    return this.weights.residual;
  }

  /** Follows a change of the pool, with a new sum of temperatures. */
  *prepare(heat: number): Task {
    yield* this.points.rebuild();
    yield* this.temperatures.share(heat, this.pool, this.points.vertices);
    this.kernel.clear();
    yield* this.minimum.prepare();
    yield* this.weights.prepare();
    yield* this.minimum.update();
    this.best.offer(this.minimum.total - this.weights.allowance);
  }

  *climb(steps: number): Task {
    const { minimum, weights, best } = this;
    for (let left = steps - 1; left >= 0; left--) {
      yield* weights.step();
      yield* minimum.update();
      const bound = minimum.total - weights.allowance;
      if (left > 0 && (left % STEPS_A_READING !== 0 || bound <= best.bound)) continue;
      yield* weights.finish();
      best.offer(bound);
    }
    yield* minimum.finish();
  }
}

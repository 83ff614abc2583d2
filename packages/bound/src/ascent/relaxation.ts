import type { GraphIndex, Problem } from "@tc/model/algorithm";
import type { Kernel, Multipliers } from "../kernel/kernel.js";
import { PlainKernel } from "../kernel/plain-kernel.js";
import { SimdKernel } from "../kernel/simd-kernel.js";
import { TUNING } from "../tuning.js";
import type { Task } from "../work.js";
import type { BestRows } from "./best-rows.js";
import { Breakpoints } from "./breakpoints.js";
import { KernelInput } from "./kernel-input.js";
import type { RowPool } from "./row-pool.js";
import type { Scales } from "./scales.js";
import { Temperatures } from "./temperatures.js";

interface Parts {
  readonly index: GraphIndex;
  readonly problem: Problem;
  readonly pool: RowPool;
  readonly scales: Scales;
  readonly best: BestRows;
}

/** The Lagrangian relaxation of the pool's rows: it raises their weights, and leaves the marginals in `points`. */
export class Relaxation {
  readonly points: Breakpoints;
  private readonly kernel = quickestKernel();
  private readonly temperatures: Temperatures;
  private readonly surcharges: Multipliers;

  constructor(
    private readonly parts: Parts,
    firstSurcharges: Float64Array,
  ) {
    const { index, pool, scales } = parts;
    this.points = new Breakpoints(index, pool);
    this.temperatures = new Temperatures(index, scales);
    const filled = (value: number): Float64Array => new Float64Array(index.order).fill(value);
    this.surcharges = {
      weights: firstSurcharges,
      momenta: filled(0),
      squares: filled(TUNING.firstSquare),
      gains: filled(1),
    };
  }

  /** How far the weights are from the best for these rows and temperatures. */
  get residual(): number {
    return this.kernel.residual;
  }

  /** Follows a change of the pool, and takes some steps at a new heat. */
  *climb(heat: number, steps: number): Task {
    const { kernel, points, temperatures, surcharges } = this;
    const { pool, best } = this.parts;
    yield* points.rebuild();
    yield* temperatures.share(heat, pool, points.vertices);
    const input = new KernelInput({ ...this.parts, points, temperatures: temperatures.values, surcharges });
    yield* input.fill();
    yield* kernel.load(input.chains, input.rows);
    best.offer(kernel.bound);

    for (let left = steps - 1; left >= 0; left--) {
      yield* kernel.step();
      if (left > 0 && (left % TUNING.stepsAReading !== 0 || kernel.bound <= best.bound)) continue;
      yield* kernel.storeMultipliers();
      input.takeMultipliers();
      best.offer(kernel.bound);
    }
    const { length } = input.chains.gaps;
    const marginals = { late: new Float32Array(length), early: new Float32Array(length) };
    yield* kernel.storeMarginals(marginals);
    yield* input.takeMarginals(marginals);
  }
}

function quickestKernel(): Kernel {
  try {
    return new SimdKernel();
  } catch {
    // Some browsers lack SIMD, and some pages forbid WebAssembly.
    return new PlainKernel();
  }
}

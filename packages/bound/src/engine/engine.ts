import { type Cover, type GraphIndex, type Problem, Random } from "@tc/model/algorithm";
import { BestRows } from "./best-rows.js";
import { Breakpoints } from "./breakpoints.js";
import { FirstRows, firstSurcharges } from "./first-rows.js";
import type { Kernel } from "./kernel.js";
import { KernelInput } from "./kernel-input.js";
import { MedianIntervals } from "./median-intervals.js";
import type { f64, i32 } from "./numbers.js";
import { RowPool } from "./row-pool.js";
import { Context } from "./separation/finder.js";
import { Separator } from "./separation/separator.js";
import { Temperatures } from "./temperatures.js";

const RANDOM_STREAM = 0xb0;

/**
 * The Lagrangian relaxation of a pool of rows, and the search for more of them. `Ascent` calls the stages in this
 * order, round after round. Each returns its work; those that do "some" are called until they return 0.
 */
export class Engine {
  readonly best: BestRows = new BestRows();
  readonly median: MedianIntervals;
  private readonly context: Context;
  private readonly firstRows: FirstRows;
  private readonly temperatures: Temperatures;
  private readonly input: KernelInput;
  private readonly separator: Separator;

  /** The cover gives the first rows. `emptyGaps` may have no length, and `crowding` is the index's `crowdedShare`. */
  constructor(
    private readonly kernel: Kernel,
    index: GraphIndex,
    problem: Problem,
    cover: Cover,
    seed: f64,
    emptyGaps: Uint8Array,
    crowding: f64,
  ) {
    const pool = new RowPool(index);
    const points = new Breakpoints(index, pool);
    const surcharges = firstSurcharges(problem, cover);
    const context = new Context(index, points, pool, new Random(seed, RANDOM_STREAM));
    this.context = context;
    this.median = new MedianIntervals(index.order);
    this.firstRows = new FirstRows(index, problem, cover, pool, surcharges);
    this.temperatures = new Temperatures(index.order);
    this.input = new KernelInput(index, problem, pool, points, surcharges);
    this.separator = new Separator(context, emptyGaps, crowding);
  }

  useScales(counts: Float32Array, lengths: Float64Array): void {
    this.temperatures.counts = counts;
    this.temperatures.lengths = lengths;
  }

  addSomeFirstRows(cost: f64): f64 {
    return this.firstRows.addSome(cost);
  }

  markPoints(): f64 {
    return this.context.points.mark();
  }

  numberSomePoints(): f64 {
    return this.context.points.numberSome();
  }

  setHeat(heat: f64): f64 {
    const { pool, points } = this.context;
    return this.temperatures.share(heat, pool, points.vertices) + this.input.fill(this.temperatures);
  }

  loadKernel(): f64 {
    const work = this.kernel.load(this.input.chains, this.input.rows);
    this.best.offer(this.kernel.bound, this.context.pool);
    return work;
  }

  step(): f64 {
    return this.kernel.step();
  }

  /** Takes the weights and the marginals out of the kernel. */
  unloadKernel(): f64 {
    const { kernel, input } = this;
    const late = new Float32Array(input.chains.gaps.length);
    const early = new Float32Array(late.length);
    const work = kernel.store(late, early);
    input.takeMultipliers();
    this.best.offer(kernel.bound, this.context.pool);
    return work + input.takeMarginals(late, early) + this.median.round(this.context.points);
  }

  /** Window cliques and lifting find nothing before this is done. */
  indexSomePairs(): f64 {
    return this.context.pairs.buildSome();
  }

  /** Drops idle rows, and plans about `budget` work on new ones, at this step of the ascent. */
  openSeparation(budget: f64, step: i32): f64 {
    return this.context.pool.dropIdle() + this.separator.open(budget, step);
  }

  separateSome(): f64 {
    return this.separator.resume();
  }

  /** How many rows the last separation added. */
  newRows(): i32 {
    return this.context.filter.taken;
  }

  /** How far the weights are from the best for these rows and temperatures. */
  residual(): f64 {
    return this.kernel.residual;
  }

  bestBound(): f64 {
    return this.best.bound;
  }
}

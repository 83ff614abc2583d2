import { type Cover, type GraphIndex, type Problem, Random } from "@tc/model/algorithm";
import { lifetimes, type Rows, type Sliced } from "@tc/model/internal";
import { buildPairTable } from "../separation/pair-table.js";
import { Separator } from "../separation/separator.js";
import { WORK } from "../tuning.js";
import { separationWork, sliceWork, type Task } from "../work.js";
import { BestRows } from "./best-rows.js";
import { addFirstRows, firstSurcharges } from "./first-rows.js";
import { medianIntervals } from "./median-intervals.js";
import { Relaxation } from "./relaxation.js";
import { RowPool } from "./row-pool.js";
import { Scales } from "./scales.js";
import { Schedule } from "./schedule.js";

const RANDOM_STREAM = 0xb0;

export interface AscentOptions {
  /** Any whose costs add up. */
  problem: Problem;
  seed: number;
  /** Any cover of the index. It gives the first rows, and the scale of the steps. */
  cover: Cover;
  /** From `emptyGaps`. With it, rows may also use the conflict between two windows of one vertex. */
  emptyGaps?: Uint8Array;
}

/** Raises the bound in short slices. It never reads a clock, so the same calls give the same rows. */
export class Ascent implements Sliced {
  /** Counted work so far, to compare with `defaultBoundWork`. */
  work = 0;
  /** The intervals that recent weights favour; none for a vertex without rows. They need not be a cover. */
  suggestion: Cover | undefined;
  private readonly pool: RowPool;
  private readonly best: BestRows;
  private readonly scales: Scales;
  private readonly schedule: Schedule;
  private readonly task: Task<never>;
  /** No sum in the kernel holds more ticks than this, beside the weights. */
  private readonly magnitude: number;

  constructor(
    private readonly index: GraphIndex,
    options: AscentOptions,
  ) {
    const { problem, cover } = options;
    this.pool = new RowPool(index);
    this.best = new BestRows(this.pool);
    this.scales = new Scales(index, problem, cover);
    this.schedule = new Schedule(this.scales, problem);
    this.magnitude = lifetimes(index, Infinity).reduce((sum, life) => sum + life, this.scales.cost);
    this.task = this.climb(options);
  }

  /** The best bound so far, in ticks, to double precision. Only `provenTicks` of the rows may back a proof. */
  get estimate(): number {
    return this.best.bound;
  }

  /** A little less, and sure to hold. */
  get bound(): number {
    return this.best.safeBound(this.magnitude);
  }

  /** More work is of no use: the bound rounds up to the cost of a cover, or has converged. */
  get isSettled(): boolean {
    return this.estimate > this.scales.cost - 0.5 || this.schedule.isFrozen;
  }

  /** Does one short slice of work, at a fraction from 0 to 1 of the schedule. */
  advance(fraction: number): void {
    this.schedule.fraction = Math.min(1, Math.max(0, fraction));
    const stop = this.work + sliceWork(this.index);
    while (this.work < stop && !this.isSettled) this.work += WORK.resume + this.task.next().value;
    // A caller that waits for the work to be done gets there even if there is nothing to do.
    this.work = Math.max(this.work, stop);
  }

  /** Takes note of a cover, which may be cheaper than those before. */
  useCover(cover: Cover): void {
    this.scales.use(cover);
  }

  /** The rows of the best bound so far. */
  rows(): Rows {
    return this.best.rows(this.index);
  }

  /** Alternates between steps on the weights of a fixed pool, and a search for rows that the result violates. */
  private *climb({ problem, seed, cover, emptyGaps }: AscentOptions): Task<never> {
    const { index, pool, best, scales, schedule } = this;
    const surcharges = firstSurcharges(problem, cover);
    yield* addFirstRows(index, problem, cover, pool, surcharges);
    const relaxation = new Relaxation({ index, problem, pool, scales, best }, surcharges);
    const { points } = relaxation;
    const random = new Random(seed, RANDOM_STREAM);
    // Made when first needed, so that the warm start gives a bound before the pairs are indexed.
    let separator: Separator | undefined;

    for (;;) {
      const workBefore = this.work;
      const steps = schedule.startRound(best.bound);
      yield* relaxation.climb(schedule.heat, steps);
      this.suggestion = yield* medianIntervals(points, index.order);
      const budget = separationWork(index, this.work - workBefore, schedule.steps);

      best.detach();
      yield* pool.dropIdle();
      const rowsBefore = pool.count;
      separator ??= new Separator({ index, pairs: yield* buildPairTable(index), points, pool, random }, emptyGaps);
      yield* separator.run(budget, schedule.steps);
      schedule.endRound(relaxation.residual, pool.count - rowsBefore);
    }
  }
}

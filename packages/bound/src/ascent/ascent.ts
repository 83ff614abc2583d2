import { type Cover, type GraphIndex, Random } from "@tc/model/algorithm";
import { coverSpan } from "@tc/model/internal";
import type { Rows } from "../rows.js";
import { buildPairTable } from "../separation/pair-table.js";
import { Separator } from "../separation/separator.js";
import { BestRows } from "./best-rows.js";
import { addFirstRows } from "./first-rows.js";
import { MedianIntervals } from "./median-intervals.js";
import { Relaxation } from "./relaxation.js";
import { RowPool } from "./row-pool.js";
import { Schedule } from "./schedule.js";
import { searchWork, sliceWork, type Task } from "./work.js";

const RANDOM_STREAM = 0xb0;
/** What it costs to resume a task. */
const WORK_PER_PIECE = 50;

export interface AscentOptions {
  seed: number;
  /** Any cover of the index with one interval a vertex. It gives the first rows, and the scale of the steps. */
  cover: Cover;
  /** From `emptyGaps`. With it, rows may also use the conflict between two windows of one vertex. */
  emptyGaps?: Uint8Array;
}

/** Raises the bound in short slices. It never reads a clock, so the same calls give the same rows. */
export class Ascent {
  /** Counted work so far, to compare with `defaultBoundWork`. */
  work = 0;
  private readonly pool: RowPool;
  private readonly best: BestRows;
  private readonly medians = new MedianIntervals();
  private readonly schedule: Schedule;
  private readonly task: Task<never>;

  constructor(
    private readonly index: GraphIndex,
    options: AscentOptions,
  ) {
    this.pool = new RowPool(index);
    this.best = new BestRows(this.pool);
    this.schedule = new Schedule(index, coverSpan(options.cover));
    this.task = this.climb(options);
  }

  /** The best bound so far, in ticks, to double precision. Only `provenTicks` of the rows may back a proof. */
  get bound(): number {
    return this.best.bound;
  }

  /** More work is of no use: the bound rounds up to the span of a cover, or has converged. */
  get isSettled(): boolean {
    return this.bound > this.schedule.span - 0.5 || this.schedule.isFrozen;
  }

  /** Does one short slice of work, at a fraction from 0 to 1 of the schedule. */
  advance(fraction: number): void {
    this.schedule.fraction = Math.min(1, Math.max(0, fraction));
    const stop = this.work + sliceWork(this.index);
    while (this.work < stop && !this.isSettled) this.work += WORK_PER_PIECE + this.task.next().value;
    // A caller that waits for the work to be done gets there even if there is nothing to do.
    this.work = Math.max(this.work, stop);
  }

  /** Takes note of a cover, which may be shorter than those before. */
  useCover(cover: Cover): void {
    this.schedule.span = Math.min(this.schedule.span, coverSpan(cover));
  }

  /** The rows of the best bound so far. */
  rows(): Rows {
    return this.best.rows(this.index);
  }

  /** Each vertex's median interval under recent weights; none for a vertex without rows. It need not be a cover. */
  suggestion(): Cover {
    return this.medians.toCover(this.index.order);
  }

  /** Alternates between steps on the weights of a fixed pool, and a search for rows that the result violates. */
  private *climb({ seed, cover, emptyGaps }: AscentOptions): Task<never> {
    const { index, pool, best, schedule } = this;
    const relaxation = new Relaxation(index, pool, best);
    const { points } = relaxation;
    const random = new Random(seed, RANDOM_STREAM);
    // Made when first needed, so that the warm start gives a bound before the pairs are indexed.
    let separator: Separator | undefined;
    yield* schedule.prepare();
    yield* addFirstRows(index, cover, pool);

    for (;;) {
      const workBefore = this.work;
      const steps = schedule.startRound(best.bound);
      yield* relaxation.prepare(schedule.heat);
      yield* relaxation.climb(steps);
      yield* this.medians.read(points);
      const budget = searchWork(index, this.work - workBefore);

      best.detach();
      yield* pool.dropIdle();
      const rowsBefore = pool.count;
      separator ??= new Separator({ index, pairs: yield* buildPairTable(index), points, pool, random }, emptyGaps);
      yield* separator.run(budget, schedule.steps);
      schedule.endRound(relaxation.residual, pool.count - rowsBefore);
    }
  }
}

import type { Cover, GraphIndex } from "@tc/model/algorithm";
import { crowdedShare, lifetimes, loadOf, type Rows, type Sliced } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { separationWork, sliceWork } from "../work.js";
import { roundedRows, safeBound } from "./rounded-rows.js";
import type { AscentOptions, RunningEngine } from "./running-engine.js";
import { Scales } from "./scales.js";
import { Schedule } from "./schedule.js";
import { startEngine } from "./start-engine.js";

/** A computation in short pieces. It yields the work of each. */
type Task<Result = void> = Generator<number, Result, undefined>;

/** Raises the bound in short slices. It never reads a clock, so the same calls give the same rows. */
export class Ascent implements Sliced {
  /** Counted work so far, to compare with `defaultBoundWork`. */
  work = 0;
  private readonly engine: RunningEngine;
  private readonly scales: Scales;
  private readonly schedule: Schedule;
  private readonly task: Task<never>;
  /** No sum in the kernel holds more ticks than this, beside the weights. */
  private readonly magnitude: number;
  private hasUnreadSteps = false;

  constructor(
    private readonly index: GraphIndex,
    options: AscentOptions,
  ) {
    const { problem, cover } = options;
    this.scales = new Scales(index, problem, cover);
    this.schedule = new Schedule(this.scales, problem);
    this.magnitude = lifetimes(index, Infinity).reduce((sum, life) => sum + life, this.scales.cost);
    this.engine = startEngine(index, options);
    this.engine.useScales(this.scales);
    this.task = this.climb();
  }

  /** The best bound so far, in ticks, to double precision. Only `provenTicks` of the rows may back a proof. */
  get estimate(): number {
    return this.engine.stages.bestBound();
  }

  /** A little less, and sure to hold. */
  get bound(): number {
    const rows = this.engine.bestRows();
    return safeBound(this.estimate, loadOf(rows) + this.magnitude, rows.firsts.length);
  }

  /** The intervals that recent weights favour; none for a vertex without rows. They need not be a cover. */
  get suggestion(): Cover {
    const { offsets, starts, ends } = this.engine.medianIntervals();
    return { offsets: offsets.slice(), starts: starts.slice(), ends: ends.slice() };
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
    if (this.scales.use(cover)) this.engine.useScales(this.scales);
  }

  /** The rows of the best bound so far, which may lie in the middle of a round. */
  rows(): Rows {
    if (this.hasUnreadSteps) this.engine.stages.unloadKernel();
    return roundedRows(this.index, this.engine.bestRows(), this.estimate);
  }

  /** Alternates between steps on the weights of a fixed pool, and a search for rows that the result violates. */
  private *climb(): Task<never> {
    const { index, engine, scales, schedule } = this;
    const { stages } = engine;
    const stepsBeforePairs = TUNING.crowdedSteps * crowdedShare(index) ** 2;
    yield* repeat(() => stages.addSomeFirstRows(scales.cost));
    for (;;) {
      const workBefore = this.work;
      const steps = schedule.startRound(this.estimate);
      yield stages.markPoints();
      yield* repeat(() => stages.numberSomePoints());
      yield stages.setHeat(schedule.heat);
      engine.collectGarbage();
      yield stages.loadKernel();
      for (let left = steps; left > 0; this.hasUnreadSteps = --left > 0) yield stages.step();
      yield stages.unloadKernel();

      const budget = separationWork(index, this.work - workBefore, schedule.steps);
      if (schedule.steps > stepsBeforePairs) yield* repeat(() => stages.indexSomePairs());
      yield stages.openSeparation(budget, schedule.steps);
      yield* repeat(() => stages.separateSome());
      schedule.endRound(stages.residual(), stages.newRows());
    }
  }
}

function* repeat(doSome: () => number): Task {
  for (let work = doSome(); work > 0; work = doSome()) yield work;
}

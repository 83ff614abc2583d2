import { type Cover, type GraphIndex, Problem, Random } from "@tc/model/algorithm";
import { slicesOf } from "@tc/model/internal";
import { completionOf, overlaid } from "./complete.js";
import { Cycle } from "./cycle.js";
import { fuse } from "./fuse.js";
import { SlotWalker } from "./slot-walker.js";
import { TUNING } from "./tuning.js";
import { VertexWalker } from "./vertex-walker.js";
import type { Walker } from "./walker.js";

export interface AnnealerOptions {
  problem: Problem;
  seed: number;
  /** Annealers with one seed and different streams walk independently. */
  stream?: number;
  /** No interval may be longer, in ticks. The start must keep to it. */
  maxLength?: number;
}

/**
 * Simulated annealing in cycles. Each starts from the best cover and is fused back into it, so the search has a good
 * answer early, and a cycle that ends worse still pays wherever it did better.
 */
export class Annealer {
  best: Cover;
  /** The total cost of `best`, in ticks. */
  cost: number;
  private readonly walker: Walker;
  private readonly random: Random;
  private readonly problem: Problem;
  /** Under a limit on length too, annealing lowers the total. */
  private readonly total: Problem;
  private readonly slices = this.anneal();
  private fraction = 0;
  /** Whether the walker holds a cover, and has moved since that was last fused. */
  private hasWalked = false;
  private hint: Cover | undefined;
  private fusionWork = 0;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    { problem, seed, stream = 0, maxLength = Infinity }: AnnealerOptions,
  ) {
    this.random = new Random(seed, stream);
    this.problem = problem;
    this.total = new Problem({ ...problem, objective: "sum" });
    this.walker = problem.hasLimit
      ? new VertexWalker({ index, random: this.random, problem: this.total, maxLength })
      : new SlotWalker(index, problem.intervalCost, this.random);
    this.best = start;
    this.cost = this.total.cost(start);
  }

  get work(): number {
    return this.walker.work + this.fusionWork;
  }

  /** Does a slice of work, at this fraction of the whole run. */
  advance(fraction: number): void {
    this.fraction = fraction;
    this.slices.next();
  }

  /** Plans a detour to some intervals from outside, if that would now be a small part of the run. */
  consider(hint: Cover): void {
    if (this.work > 5 * TUNING.detourSweeps * this.walker.sweepWork) this.hint = hint;
  }

  /** Takes into the best cover whatever pays of the walk. */
  fuseWalk(): void {
    if (!this.hasWalked) return;
    const fused = fuse(this.index, this.best, this.walker.cover(), this.problem);
    this.fusionWork += fused.work;
    this.best = fused.cover;
    this.cost = this.total.cost(fused.cover);
    this.hasWalked = false;
  }

  private *anneal(): Generator<void, never> {
    const { walker } = this;
    for (let cycle: Cycle | undefined, costBefore = Infinity; ; ) {
      const restlessness = this.cost === costBefore ? this.random.next() : 0;
      costBefore = this.cost;
      yield* walker.load(this.best);
      cycle = new Cycle({ walker, work: this.work, fraction: this.fraction, best: this.best, restlessness }, cycle);
      for (let progress = 0; progress < 1; progress = cycle.progress(this.work, this.fraction)) {
        if (this.hint !== undefined) yield* this.detour(this.hint, cycle.temperature(TUNING.detourProgress));
        else yield this.walk(cycle.temperature(progress), cycle.length / 50);
      }
      yield this.fuseWalk();
    }
  }

  /** Leaves the walk for a moment, to complete the hint, polish it and fuse it into the best cover. */
  private *detour(hint: Cover, temperature: number): Iterable<void> {
    const { index, walker } = this;
    const left = walker.cover();
    yield this.fuseWalk();
    const completion = completionOf(index, this.problem, overlaid(this.best, hint));
    for (const [, to] of slicesOf(index)) yield completion.reach(to);
    yield* walker.load(completion.finish());
    const until = this.work + TUNING.detourSweeps * walker.sweepWork;
    while (this.work < until) yield this.walk(temperature, walker.sweepWork);
    yield this.fuseWalk();
    this.hint = undefined;
    yield* walker.load(left);
  }

  private walk(temperature: number, work: number): void {
    this.walker.walk(temperature, Math.min(TUNING.slice, work));
    this.hasWalked = true;
  }
}

import { type Cover, type GraphIndex, Problem, Random } from "@tc/model/algorithm";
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

/** How far into a long cycle the walk is fused into the best cover, besides at its end. */
const FUSIONS = [0.5, 0.67, 0.83];
/** How far into the first cycle its walk becomes the best cover, if it is cheaper. Callers then hear of it early. */
const FIRST_LOOKS = [0.05, 0.15, 0.4];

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
  private cycle: Cycle;
  private costBeforeCycle = 0;
  private fusions = 0;
  private looks = 0;
  /** While the walker polishes a cover from outside: until what work, and where its own walk stood. */
  private detour: { until: number; from: Cover } | undefined;
  private fusionWork = 0;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    { problem, seed, stream = 0, maxLength = Infinity }: AnnealerOptions,
  ) {
    this.random = new Random(seed, stream);
    this.problem = problem;
    this.total = new Problem({ ...problem, objective: "sum" });
    const { random } = this;
    this.walker = problem.hasLimit
      ? new VertexWalker({ index, random, problem, maxLength })
      : new SlotWalker(index, problem.intervalCost, random);
    this.best = start;
    this.cost = this.total.cost(start);
    this.cycle = this.startCycle(0);
  }

  get work(): number {
    return this.walker.work + this.fusionWork;
  }

  /** Does a slice of work, at this fraction of the whole run. */
  advance(fraction: number): void {
    const { cycle, detour } = this;
    const progress = cycle.progress(this.work, fraction);
    if (detour !== undefined) {
      this.walker.walk(cycle.temperature(TUNING.detourProgress), Math.min(TUNING.slice, this.walker.sweepWork));
      if (this.work < detour.until) return;
      this.fuseWalk();
      this.walker.load(detour.from);
      this.detour = undefined;
    } else if (progress >= 1) {
      this.fuseWalk();
      this.cycle = this.startCycle(fraction, cycle);
    } else if (progress > FIRST_LOOKS[this.looks]) {
      this.looks++;
      const cover = this.walker.cover();
      if (this.total.cost(cover) < this.cost) [this.best, this.cost] = [cover, this.total.cost(cover)];
    } else if (progress > FUSIONS[this.fusions] && cycle.sweeps > TUNING.sweepsForFusions) {
      this.fusions++;
      this.fuseWalk();
    } else {
      this.walker.walk(cycle.temperature(progress), Math.min(TUNING.slice, cycle.length / 50));
    }
  }

  /** Whether a detour would now be a small part of the run. */
  get canDetour(): boolean {
    return this.detour === undefined && this.work > 5 * TUNING.detourSweeps * this.walker.sweepWork;
  }

  /** Leaves the walk for a moment, to polish another cover and fuse it into the best. */
  startDetour(cover: Cover): void {
    this.fuseWalk();
    this.detour = { until: this.work + TUNING.detourSweeps * this.walker.sweepWork, from: this.walker.cover() };
    this.walker.load(cover);
  }

  /** Takes into the best cover whatever pays of the walk. */
  fuseWalk(): void {
    const fused = fuse(this.index, this.best, this.walker.cover(), this.problem);
    this.fusionWork += fused.work;
    this.best = fused.cover;
    this.cost = this.total.cost(fused.cover);
  }

  private startCycle(fraction: number, previous?: Cycle): Cycle {
    const restlessness = previous !== undefined && this.cost === this.costBeforeCycle ? this.random.next() : 0;
    this.walker.load(this.best);
    this.best = this.walker.cover();
    this.cost = this.total.cost(this.best);
    this.costBeforeCycle = this.cost;
    this.fusions = 0;
    const { walker, work, best } = this;
    return new Cycle({ walker, work, fraction, best, restlessness }, previous);
  }
}

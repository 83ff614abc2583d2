import { type Cover, type GraphIndex, Problem, Random } from "@tc/model/algorithm";
import { Cycle } from "./cycle.js";
import { fuse } from "./fuse.js";
import { SeveralWalker } from "./several-walker.js";
import { SingleWalker } from "./single-walker.js";
import type { Walker } from "./walker.js";

export interface AnnealerOptions {
  problem: Problem;
  seed: number;
  /** Annealers with one seed and different streams walk independently. */
  stream?: number;
  /** No interval may be longer, in ticks. The start must keep to it. */
  maxLength?: number;
}

/** A few milliseconds. */
export const SLICE_WORK = 600_000;

// A move chooses among its options with little noise, and is then judged leniently. In units of the temperature.
const CHOICE_NOISE = 0.4;
const TOLERANCE = 8;
/** A few moves choose almost blindly, which reaches what the prices always misjudge. */
const WILD_SHARE = 0.03;
const WILD_NOISE = 4;
/** A vertex of a higher degree moves less often, since each of its moves costs more. */
const BUSY_DEGREE = 100;
/** How far into a long cycle the walk is fused into the best cover, besides at its end. */
const FUSIONS = [0.5, 0.67, 0.83];
const SWEEPS_FOR_FUSIONS = 30;
const DETOUR_SWEEPS = 4;
/** How far into the cycle's fall of temperature a detour walks. */
const DETOUR_PROGRESS = 0.85;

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
  /** Each vertex's share of the temperature. */
  private readonly shares: Float64Array;
  private readonly sweepWork: number;
  private cycle: Cycle;
  private costBeforeCycle = 0;
  private fusions = 0;
  /** While the walker polishes a cover from outside: until what work, and where its own walk stood. */
  private detour: { until: number; from: Cover } | undefined;
  private fusionWork = 0;
  private lastVertex = 0;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    { problem, seed, stream = 0, maxLength = Infinity }: AnnealerOptions,
  ) {
    this.random = new Random(seed, stream);
    this.problem = problem;
    this.total = new Problem({ ...problem, objective: "sum" });
    const options = { index, random: this.random, problem, maxLength };
    this.walker = problem.hasOneFreeInterval ? new SingleWalker(options) : new SeveralWalker(options);
    this.shares = temperatureShares(index);
    this.sweepWork = (200 * index.order + 8 * index.size) * (problem.hasOneFreeInterval ? 1 : 3);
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
      this.walk(cycle.temperature(DETOUR_PROGRESS), Math.min(SLICE_WORK, this.sweepWork));
      if (this.work < detour.until) return;
      this.fuseWalk();
      this.walker.load(detour.from);
      this.detour = undefined;
    } else if (progress >= 1) {
      this.fuseWalk();
      this.cycle = this.startCycle(fraction, cycle);
    } else if (progress > FUSIONS[this.fusions] && cycle.sweeps > SWEEPS_FOR_FUSIONS) {
      this.fusions++;
      this.fuseWalk();
    } else {
      this.walk(cycle.temperature(progress), Math.min(SLICE_WORK, cycle.length / 50));
    }
  }

  /** Whether a detour would now be a small part of the run. */
  get canDetour(): boolean {
    return this.detour === undefined && this.work > 5 * DETOUR_SWEEPS * this.sweepWork;
  }

  /** Leaves the walk for a moment, to polish another cover and fuse it into the best. */
  startDetour(cover: Cover): void {
    this.fuseWalk();
    this.detour = { until: this.work + DETOUR_SWEEPS * this.sweepWork, from: this.walker.cover() };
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
    const { work, sweepWork, best } = this;
    return new Cycle(
      { order: this.index.order, sweepWork, work, fraction, best, price: this.problem.intervalCost, restlessness },
      previous,
    );
  }

  private walk(temperature: number, work: number): void {
    const { walker, random, shares } = this;
    const { order, offsets } = this.index;
    const stop = walker.work + work;
    let v = this.lastVertex;
    while (walker.work < stop) {
      v = v + 1 === order ? 0 : v + 1;
      const degree = offsets[v + 1] - offsets[v];
      if (degree === 0 || (degree > BUSY_DEGREE && random.next() ** 2 * degree > BUSY_DEGREE)) continue;
      const local = temperature * shares[v];
      walker.reinsert(v, local * (random.next() < WILD_SHARE ? WILD_NOISE : CHOICE_NOISE));
      if (walker.delta <= 0 || walker.delta < -TOLERANCE * local * Math.log(1 - random.next())) walker.keep();
      else walker.undo();
    }
    this.lastVertex = v;
  }
}

/** Vertices that live longer, or are busier, run warmer: their moves change the span by more. The mean is 1. */
function temperatureShares({ order, offsets, times }: GraphIndex): Float64Array {
  const shares = new Float64Array(order);
  let total = 0;
  for (let v = 0; v < order; v++) {
    const degree = offsets[v + 1] - offsets[v];
    if (degree > 0) shares[v] = Math.sqrt(times[offsets[v + 1] - 1] - times[offsets[v]] + 1) * degree ** 0.1;
    total += shares[v];
  }
  return shares.map((value) => (value * order) / total);
}

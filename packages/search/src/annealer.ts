import { type Cover, coverSpan, type GraphIndex, Random } from "@tc/model/internal";
import { Cycle } from "./cycle.js";
import { fuse } from "./fuse.js";
import { SeveralWalker } from "./several-walker.js";
import { SingleWalker } from "./single-walker.js";
import type { Walker } from "./walker.js";

export interface AnnealerOptions {
  intervalsPerVertex: number;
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
const HARVESTS = [0.5, 0.67, 0.83];
const SWEEPS_FOR_HARVESTS = 30;
const DETOUR_SWEEPS = 4;
/** How far into the cycle's fall of temperature a detour walks. */
const DETOUR_PROGRESS = 0.85;

/**
 * Simulated annealing in cycles. Each starts from the best cover and is fused back into it, so the search has a good
 * answer early, and a cycle that ends worse still pays wherever it did better.
 */
export class Annealer {
  best: Cover;
  /** The span of `best`, in ticks. */
  span: number;
  private readonly walker: Walker;
  private readonly random: Random;
  private readonly keepLengths: boolean;
  /** Each vertex's share of the temperature. */
  private readonly warmth: Float64Array;
  private readonly sweepWork: number;
  private cycle: Cycle;
  private spanBeforeCycle = 0;
  private harvests = 0;
  /** While the walker polishes a cover from outside: until what work, and where its own walk stood. */
  private detour: { until: number; from: Cover } | undefined;
  private fusionWork = 0;
  private lastVertex = 0;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    { intervalsPerVertex, seed, stream = 0, maxLength = Infinity }: AnnealerOptions,
  ) {
    this.random = new Random(seed, stream);
    this.keepLengths = maxLength !== Infinity;
    const terrain = { index, random: this.random, intervalsPerVertex, maxLength };
    this.walker = intervalsPerVertex === 1 ? new SingleWalker(terrain) : new SeveralWalker(terrain);
    this.warmth = warmthOf(index);
    this.sweepWork = (200 * index.order + 8 * index.size) * (intervalsPerVertex === 1 ? 1 : 3);
    this.best = start;
    this.span = coverSpan(start);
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
      this.harvest();
      this.walker.load(detour.from);
      this.detour = undefined;
    } else if (progress >= 1) {
      this.harvest();
      this.cycle = this.startCycle(fraction, cycle);
    } else if (progress > HARVESTS[this.harvests] && cycle.sweeps > SWEEPS_FOR_HARVESTS) {
      this.harvests++;
      this.harvest();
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
    this.harvest();
    this.detour = { until: this.work + DETOUR_SWEEPS * this.sweepWork, from: this.walker.cover() };
    this.walker.load(cover);
  }

  /** Takes into the best cover whatever pays of the walk. */
  harvest(): void {
    const fused = fuse(this.index, this.best, this.walker.cover(), this.keepLengths);
    this.fusionWork += fused.work;
    this.best = fused.cover;
    this.span = coverSpan(fused.cover);
  }

  private startCycle(fraction: number, previous?: Cycle): Cycle {
    const restlessness = previous !== undefined && this.span === this.spanBeforeCycle ? this.random.next() : 0;
    this.walker.load(this.best);
    this.best = this.walker.cover();
    this.span = coverSpan(this.best);
    this.spanBeforeCycle = this.span;
    this.harvests = 0;
    const { work, sweepWork, best } = this;
    return new Cycle({ order: this.index.order, sweepWork, work, fraction, best, restlessness }, previous);
  }

  private walk(temperature: number, work: number): void {
    const { walker, random, warmth } = this;
    const { order, offsets } = this.index;
    const stop = walker.work + work;
    let v = this.lastVertex;
    while (walker.work < stop) {
      v = v + 1 === order ? 0 : v + 1;
      const degree = offsets[v + 1] - offsets[v];
      if (degree === 0 || (degree > BUSY_DEGREE && random.next() ** 2 * degree > BUSY_DEGREE)) continue;
      const local = temperature * warmth[v];
      walker.reinsert(v, local * (random.next() < WILD_SHARE ? WILD_NOISE : CHOICE_NOISE));
      if (walker.delta <= 0 || walker.delta < -TOLERANCE * local * Math.log(1 - random.next())) walker.keep();
      else walker.undo();
    }
    this.lastVertex = v;
  }
}

/** Vertices that live longer, or are busier, run warmer: their moves change the span by more. The mean is 1. */
function warmthOf({ order, offsets, times }: GraphIndex): Float64Array {
  const warmth = new Float64Array(order);
  let total = 0;
  for (let v = 0; v < order; v++) {
    const degree = offsets[v + 1] - offsets[v];
    if (degree > 0) warmth[v] = Math.sqrt(times[offsets[v + 1] - 1] - times[offsets[v]] + 1) * degree ** 0.1;
    total += warmth[v];
  }
  return warmth.map((value) => (value * order) / total);
}

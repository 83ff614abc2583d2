import { type Cover, coverSpan, type GraphIndex, Random } from "@tc/model/internal";
import { fuse } from "./fuse.js";
import { SeveralWalker } from "./several-walker.js";
import { SingleWalker } from "./single-walker.js";
import { TUNE } from "./tuning.js";
import type { Walker } from "./walker.js";

export interface AnnealerOptions {
  intervalsPerVertex: number;
  seed: number;
  /** Annealers with one seed and different streams walk independently. */
  stream?: number;
  /** No interval may be longer, in ticks. The start must keep to it. */
  maxLength?: number;
}

/** About 3 ms. */
export const SLICE_WORK = 600_000;

/**
 * Simulated annealing in cycles, each longer and hotter than the last up to a share of the whole run. Every cycle's
 * cover is fused into the best one, so the search has a good answer early, and a cycle that ends worse still pays.
 * It never reads a clock: the caller says how far the run has come.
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
  private fusionWork = 0;
  private nextVertex = 0;
  private cycle = { from: 0, length: 0, hottest: 0, coldest: 0, fusions: 0, lastFrom: 1 };

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    { intervalsPerVertex, seed, stream = 0, maxLength = Infinity }: AnnealerOptions,
  ) {
    this.random = new Random(seed, stream);
    this.keepLengths = maxLength !== Infinity;
    const terrain = { index, random: this.random, intervalsPerVertex, maxLength };
    this.walker = intervalsPerVertex === 1 ? new SingleWalker(terrain) : new SeveralWalker(terrain);
    this.walker.load(start);
    this.best = this.walker.cover();
    this.span = coverSpan(this.best);
    this.warmth = warmthOf(index);
    this.sweepWork = (200 * index.order + 8 * index.size) * (intervalsPerVertex === 1 ? 1 : 3);
    this.startCycle(0);
  }

  get work(): number {
    return this.walker.work + this.fusionWork;
  }

  /** Does a slice of work, at this fraction of the whole run. */
  advance(fraction: number): void {
    const { cycle } = this;
    const byWork = (this.work - cycle.from) / cycle.length;
    const progress = cycle.lastFrom < 1 ? (fraction - cycle.lastFrom) / (1 - cycle.lastFrom) : byWork;
    if (progress >= 1) {
      this.harvest();
      this.startCycle(fraction);
      return;
    }
    if (
      progress > TUNE.late + ((1 - TUNE.late) * cycle.fusions) / (TUNE.fuses - 1) &&
      cycle.length > 30 * this.sweepWork
    ) {
      cycle.fusions++;
      this.harvest();
    }
    this.walk(cycle.hottest * (cycle.coldest / cycle.hottest) ** progress, Math.min(SLICE_WORK, cycle.length / 50));
  }

  /** Takes into the best cover whatever pays of another. */
  absorb(cover: Cover): void {
    const fused = fuse(this.index, this.best, cover, this.keepLengths);
    this.fusionWork += fused.work;
    this.best = fused.cover;
    this.span = coverSpan(fused.cover);
  }

  /** Brings the best cover up to date with the walk. */
  harvest(): void {
    this.absorb(this.walker.cover());
  }

  private startCycle(fraction: number): void {
    const { work, sweepWork } = this;
    const total = fraction > 0 ? work / fraction : Infinity;
    const wanted = Math.max(TUNE.first * sweepWork, Math.min(TUNE.growth * this.cycle.length, total / TUNE.cycles));
    const isLast = total - work < 1.5 * wanted;
    const length = isLast ? Math.max(1, total - work) : wanted;
    // A short cycle could not cool what a high temperature melts.
    const heat = Math.min(1, (length / sweepWork / TUNE.warm) ** 1.5);
    const meanSpan = (this.span + 1) / Math.max(1, this.best.starts.length);
    const hottest = meanSpan * Math.max(TUNE.t1, TUNE.t0 * heat * Math.exp(-TUNE.cool * this.random.next()));
    if (work > sweepWork) {
      this.walker.load(this.best);
      this.best = this.walker.cover();
      this.span = coverSpan(this.best);
    }
    this.cycle = {
      from: work,
      length,
      hottest,
      coldest: meanSpan * TUNE.t1,
      fusions: 0,
      lastFrom: isLast ? fraction : 1,
    };
  }

  private walk(temperature: number, work: number): void {
    const { walker, random, warmth } = this;
    const { order, offsets } = this.index;
    const stop = walker.work + work;
    const cap = Math.max(TUNE.cap, (TUNE.local * offsets[order]) / order);
    let v = this.nextVertex;
    while (walker.work < stop) {
      v = v + 1 === order ? 0 : v + 1;
      // Busy vertices move less often, since each move of theirs costs more.
      const degree = offsets[v + 1] - offsets[v];
      if (degree === 0 || (degree > cap && random.next() ** 2 * degree > cap)) continue;
      const local = temperature * warmth[v];
      walker.reinsert(v, TUNE.gt * local);
      if (walker.delta <= 0 || walker.delta < -TUNE.at * local * Math.log(1 - random.next())) walker.keep();
      else walker.undo();
    }
    this.nextVertex = v;
  }
}

/** Vertices that live longer run warmer: their moves change the span by more. The mean is 1. */
function warmthOf({ order, offsets, times }: GraphIndex): Float64Array {
  const warmth = new Float64Array(order);
  let total = 0;
  for (let v = 0; v < order; v++) {
    if (offsets[v] === offsets[v + 1]) continue;
    warmth[v] =
      (times[offsets[v + 1] - 1] - times[offsets[v]] + 1) ** TUNE.alpha * (offsets[v + 1] - offsets[v]) ** TUNE.beta;
    total += warmth[v];
  }
  return warmth.map((value) => (value * order) / total);
}

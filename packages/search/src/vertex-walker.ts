import type { Cover } from "@tc/model/algorithm";
import { coverSpan, lifetimes } from "@tc/model/internal";
import type { MoveOptions, Mover } from "./mover.js";
import { SeveralMover } from "./several-mover.js";
import { SingleMover } from "./single-mover.js";
import { TUNING, WORK } from "./tuning.js";
import type { Temperatures, Walker } from "./walker.js";

/** The walk under a limit on intervals. Vertex after vertex gets new ones. */
export class VertexWalker implements Walker {
  readonly sweepWork: number;
  readonly longestCycle: number;
  private readonly mover: Mover;
  /** Each vertex's share of the temperature, and the cost of the cover for which they were set. */
  private shares: Float64Array = new Float64Array(0);
  private sharedAt = Infinity;
  private lastVertex = 0;

  constructor(private readonly options: MoveOptions) {
    const { index, problem } = options;
    this.mover = problem.hasOneFreeInterval ? new SingleMover(options) : new SeveralMover(options);
    this.sweepWork = (WORK.move * index.order + WORK.duty * index.size) * (problem.hasOneFreeInterval ? 1 : 3);
    // Small graphs gain more from fusing many quick cycles than from a slow one.
    this.longestCycle = Math.sqrt(index.order);
  }

  get work(): number {
    return this.mover.work;
  }

  load(cover: Cover): void {
    this.mover.load(cover);
  }

  cover(): Cover {
    return this.mover.cover();
  }

  /** Where a few intervals hold most of the cost, their vertices need far more heat than the mean suggests. */
  temperatures(best: Cover): Temperatures {
    const { starts, ends } = best;
    const price = this.options.problem.intervalCost;
    const cost = coverSpan(best) + price * starts.length + 1;
    if (cost < this.sharedAt / 2) [this.shares, this.sharedAt] = [temperatureShares(this.options, cost), cost];
    const mean = cost / Math.max(1, starts.length);
    const squares = starts.reduce((sum, start, i) => sum + (ends[i] - start + price) ** 2, 0);
    const skew = Math.max(1, squares / cost / mean);
    return {
      hottest: TUNING.hottest * mean * skew ** TUNING.hotSkew,
      coldest: TUNING.coldest * mean * skew ** TUNING.coldSkew,
    };
  }

  walk(temperature: number, work: number): void {
    const { mover, shares } = this;
    const { random } = this.options;
    const { order, offsets } = this.options.index;
    const { busyDegree, wildShare, wildNoise, choiceNoise, tolerance } = TUNING;
    const stop = mover.work + work;
    let v = this.lastVertex;
    while (mover.work < stop) {
      v = v + 1 === order ? 0 : v + 1;
      const degree = offsets[v + 1] - offsets[v];
      if (degree === 0 || (degree > busyDegree && random.next() ** 2 * degree > busyDegree)) continue;
      const local = temperature * shares[v];
      mover.reinsert(v, local * (random.next() < wildShare ? wildNoise : choiceNoise));
      if (mover.delta <= 0 || mover.delta < -tolerance * local * Math.log(1 - random.next())) mover.keep();
      else mover.undo();
    }
    this.lastVertex = v;
  }
}

/** Vertices that live longer, or are busier, run warmer: their moves change the cost by more. The mean is 1. */
function temperatureShares({ index, problem }: MoveOptions, cost: number): Float64Array {
  const { order, offsets } = index;
  const shares = lifetimes(index, cost).map(
    (life, v) => Math.sqrt(life + problem.intervalCost + 1) * (offsets[v + 1] - offsets[v]) ** TUNING.degreeHeat,
  );
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => (share * order) / total);
}

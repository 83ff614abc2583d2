import type { Cover } from "@tc/model/algorithm";
import { lifetimes } from "@tc/model/internal";
import { TUNING, WORK } from "./tuning.js";
import { type MoveOptions, VertexMover } from "./vertex-mover.js";
import type { Temperatures, Walker } from "./walker.js";

/** The walk under a limit on intervals. Vertex after vertex gets new ones. */
export class VertexWalker extends VertexMover implements Walker {
  readonly sweepWork: number;
  readonly longestCycle: number;
  /** Each vertex's share of the temperature, and the cost of the cover for which they were set. */
  private shares: Float64Array = new Float64Array(0);
  private sharedAt = Infinity;
  private lastVertex = 0;

  constructor(private readonly options: MoveOptions) {
    super(options);
    const { index, problem } = options;
    this.sweepWork = (WORK.move * index.order + WORK.duty * index.size) * (problem.hasOneFreeInterval ? 1 : 3);
    // Small graphs gain more from fusing many quick cycles than from a slow one.
    this.longestCycle = Math.sqrt(index.order);
  }

  /** Where a few intervals hold most of the cost, their vertices need far more heat than the mean suggests. */
  temperatures(best: Cover): Temperatures {
    const { starts, ends } = best;
    const price = this.options.problem.intervalCost;
    const cost = this.options.problem.cost(best) + 1;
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
    const { shares, random } = this;
    const { order, offsets } = this.index;
    const { busyDegree, choiceNoise, tolerance } = TUNING;
    const stop = this.work + work;
    let v = this.lastVertex;
    while (this.work < stop) {
      v = v + 1 === order ? 0 : v + 1;
      const degree = offsets[v + 1] - offsets[v];
      if (degree === 0 || (degree > busyDegree && random.next() ** 2 * degree > busyDegree)) continue;
      const local = temperature * shares[v];
      this.reinsert(v, (local * choiceNoise) / (1 + degree / busyDegree));
      if (this.delta <= 0 || this.delta < -tolerance * local * Math.log(1 - random.next())) this.keep();
      else this.undo();
    }
    this.lastVertex = v;
  }
}

/** Vertices that live longer run warmer: their moves change the cost by more. The mean is 1. */
function temperatureShares({ index, problem }: MoveOptions, cost: number): Float64Array {
  const shares = lifetimes(index, cost).map((life) => Math.sqrt(life + problem.intervalCost + 1));
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => (share * index.order) / total);
}

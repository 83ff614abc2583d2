import type { Cover, GraphIndex, Problem } from "@tc/model/algorithm";
import { lifetimes } from "@tc/model/internal";

/** What the best known cover says of the sizes of things. The heat and the steps are in proportion to these. */
export class Scales {
  /** Of that cover, in ticks. */
  cost = Infinity;
  /** For each vertex, about how many intervals it has, and about the most that one of them can cost. */
  readonly counts: Float32Array;
  readonly lengths: Float64Array;
  /** The sum of those costs. */
  total = 0;
  private measuredAt = Infinity;

  constructor(
    private readonly index: GraphIndex,
    private readonly problem: Problem,
    cover: Cover,
  ) {
    this.counts = new Float32Array(index.order);
    this.lengths = new Float64Array(index.order);
    this.use(cover);
  }

  /** Takes note of a cover. The vertices are measured anew only if it is far cheaper than those before, and then it says so. */
  use(cover: Cover): boolean {
    const { index, problem, counts, lengths } = this;
    this.cost = Math.min(this.cost, problem.cost(cover));
    if (this.cost > this.measuredAt / 2) return false;
    this.measuredAt = this.cost;
    this.total = 0;
    const lives = lifetimes(index, this.cost);
    for (let v = 0; v < index.order; v++) {
      counts[v] = Math.max(1, cover.offsets[v + 1] - cover.offsets[v]);
      lengths[v] = problem.intervalCost + (problem.hasLimit ? lives[v] / counts[v] : 0);
      this.total += counts[v] * lengths[v];
    }
    return true;
  }
}

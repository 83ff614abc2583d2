import { type Cover, firstAbove, firstAtLeast, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { distanceToCover } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { Multipliers } from "./kernel.js";
import type { f64, i32 } from "./numbers.js";
import { Draft, type RowPool } from "./row-pool.js";
import { PIECE } from "./work.js";

/**
 * The warm start. A cover's interval is as long as the first and the last interaction that it alone covers make it,
 * so those two get rows, weighted by what letting go would save. Self-loops get rows too, before all others.
 */
export class FirstRows {
  private readonly draft: Draft = new Draft();
  /** The vertices that have had their turn for self-loops, and for their intervals. */
  private looped: i32 = 0;
  private ended: i32 = 0;

  constructor(
    private readonly index: GraphIndex,
    private readonly problem: Problem,
    private readonly cover: Cover,
    private readonly pool: RowPool,
    private readonly surcharges: Multipliers,
  ) {}

  /** Adds the rows of the next vertices. The optimum is at most `cost`. */
  addSome(cost: f64): f64 {
    const { order } = this.index;
    let work: f64 = 0;
    while (this.looped < order && work < PIECE) work += this.addSelfLoops(this.looped++, cost);
    while (this.ended < order && work < PIECE && this.pool.room > 1) work += this.addEnds(this.ended++);
    return work;
  }

  private addSelfLoops(v: i32, cost: f64): f64 {
    const { offsets, times, twins } = this.index;
    const { intervalCost, hasLimit } = this.problem;
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (twins[p] !== p) continue;
      // With this weight, no interval is worth missing a self-loop for.
      this.add(p, intervalCost + 1 + (hasLimit ? Math.min(cost, times[offsets[v + 1] - 1] - times[offsets[v]]) : 0));
    }
    return WORK.vertex + (offsets[v + 1] - offsets[v]);
  }

  private addEnds(v: i32): f64 {
    const { offsets, times } = this.index;
    const { cover } = this;
    for (let i = cover.offsets[v], end = offsets[v]; i < cover.offsets[v + 1]; i++) {
      let first = firstAtLeast(times, end, offsets[v + 1], cover.starts[i]);
      end = firstAbove(times, first, offsets[v + 1], cover.ends[i]);
      let last = end - 1;
      while (first <= last && !this.isDuty(first)) first++;
      while (first < last && !this.isDuty(last)) last--;
      if (first > last) continue;
      const saving = times[last] - times[first] + this.priceFor(v);
      this.addEnd(first, saving);
      if (first < last) this.addEnd(last, saving);
    }
    return WORK.vertex + WORK.window * (cover.offsets[v + 1] - cover.offsets[v]);
  }

  private addEnd(p: i32, saving: f64): void {
    if (saving === 0 || this.index.twins[p] === p) return;
    const anew = this.problem.hasOneFreeInterval ? Infinity : this.priceFor(this.index.neighbors[p]);
    this.add(p, Math.min(saving, Math.min(this.distanceToNeighbor(p), anew)));
  }

  private add(p: i32, weight: f64): void {
    const { draft } = this;
    const twin = this.index.twins[p];
    draft.size = twin === p ? 1 : 2;
    draft.misses = draft.size - 1;
    for (let i = 0; i < 2; i++) {
      draft.firsts[i] = i === 0 ? p : twin;
      draft.lasts[i] = draft.firsts[i];
    }
    this.pool.add(draft, weight);
  }

  private priceFor(v: i32): f64 {
    return this.problem.intervalCost + this.surcharges.weights[v];
  }

  private distanceToNeighbor(p: i32): f64 {
    return distanceToCover(this.cover, this.index.neighbors[p], this.index.times[p]);
  }

  private isDuty(p: i32): boolean {
    return this.index.twins[p] === p || this.distanceToNeighbor(p) > 0;
  }
}

/** The first price of each vertex's limit: what one interval fewer would add to the cover's span, at the least. */
export function firstSurcharges(problem: Problem, cover: Cover): Multipliers {
  const { offsets, starts, ends } = cover;
  const surcharges = new Multipliers(offsets.length - 1);
  for (let v = 0; v + 1 < offsets.length; v++) {
    const count = offsets[v + 1] - offsets[v];
    let narrowest: f64 = count > 1 && count >= problem.intervalsPerVertex ? Infinity : 0;
    for (let i = offsets[v] + 1; i < offsets[v + 1]; i++) narrowest = Math.min(narrowest, starts[i] - ends[i - 1]);
    surcharges.start(v, TUNING.firstSurcharge * Math.max(0, narrowest - problem.intervalCost), TUNING.firstSquare);
  }
  return surcharges;
}

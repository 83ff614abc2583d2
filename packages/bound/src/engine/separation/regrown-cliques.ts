import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Clique } from "./clique.js";
import { type Context, Finder } from "./finder.js";

/**
 * Grows cliques from interactions that need not be violated themselves, which a sweep passes by. The seed lies at a
 * vertex of a row of the pool: anywhere, or near the row's window, and then it takes in what it can of that row.
 */
export class RegrownCliques extends Finder {
  private readonly clique: Clique;

  constructor(private readonly context: Context) {
    super();
    this.clique = new Clique(context);
  }

  attempt(): f64 {
    const { index, pool, filter, random } = this.context;
    const { clique } = this;
    if (filter.cliques.length === 0) return 0;
    const row = pool.row(filter.cliques[random.below(filter.cliques.length)]);
    const at = random.below(row.size);
    const vertex = ownerOf(index, row.firsts[at]);
    const isNear = random.next() < TUNING.nearShare;
    const reach = isNear ? (TUNING.nearPositions as i32) : index.twins.length;
    const from = row.firsts[at] - Math.min(reach, row.firsts[at] - index.offsets[vertex]);
    const seed = this.pick(from, row.lasts[at] + Math.min(reach + 1, index.offsets[vertex + 1] - row.lasts[at]));
    if (seed < 0) return WORK.attempt;
    clique.startAt(seed);
    for (let i = 1; isNear && i < row.size; i++) clique.join(ownerOf(index, row.firsts[(at + i) % row.size]));
    clique.grow();
    filter.offer(clique);
    return WORK.attempt + clique.work;
  }

  /** An interaction among some positions that both endpoints may well miss, or −1. */
  private pick(from: i32, to: i32): i32 {
    const { points, random } = this.context;
    const { twins } = this.context.index;
    let best = -1;
    let bestValue = TUNING.leastWindowGain * TUNING.leastWindowGain;
    for (let tries = 0; tries < TUNING.tournament; tries++) {
      const p = from + random.below(to - from);
      const own = points.missed(p, p);
      if (own <= bestValue || twins[p] === p) continue;
      const value = own * points.missed(twins[p], twins[p]);
      if (value <= bestValue) continue;
      best = p;
      bestValue = value;
    }
    return best;
  }
}

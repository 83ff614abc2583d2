import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import type { Clique } from "./clique.js";
import { anchorOf } from "./conflict-row.js";
import { type Context, Finder } from "./finder.js";
import { gallop } from "./pair-table.js";

/** Grows greedy cliques from one kind of seed. */
abstract class CliqueFinder extends Finder {
  constructor(
    protected readonly context: Context,
    protected readonly clique: Clique,
  ) {
    super();
  }

  /** An interaction among some positions that both endpoints may well miss, or −1. */
  protected pick(from: i32, to: i32): i32 {
    const { points, random } = this.context;
    const { twins } = this.context.index;
    let best = -1;
    let bestValue = 1e-4;
    for (let tries = 0; tries < TUNING.tournament; tries++) {
      const p = from + random.below(to - from);
      const value = points.missed(p, p) * points.missed(twins[p], twins[p]);
      if (value <= bestValue || twins[p] === p) continue;
      best = p;
      bestValue = value;
    }
    return best;
  }

  protected finish(): f64 {
    this.clique.grow(1 + TUNING.leastViolation);
    this.context.filter.offer(this.clique);
    return this.clique.work;
  }
}

/** Grows the most violated interaction of the next few cells. A round sweeps the index at most once. */
export class SweptCliques extends CliqueFinder {
  private cursor: i32 = 0;

  attempt(): f64 {
    const { index, points, random } = this.context;
    const { twins, offsets } = index;
    const start = this.cursor;
    if (start === twins.length) {
      this.cursor = 0;
      return 0;
    }
    const end = offsets[ownerOf(index, start) + 1];
    const lastCell = points.cells[start] + (TUNING.sweptCells as i32);
    let best = -1;
    let bestValue = 1 + TUNING.leastViolation;
    let work = WORK.scatter;
    while (this.cursor < end && points.cells[this.cursor] <= lastCell) {
      const from = this.cursor;
      this.cursor = gallop(points.cells, from, end, points.cells[from] + 1);
      const own = points.missed(from, from);
      work += WORK.scatter;
      // One side of a violated interaction has more than a half, and will find it.
      if (own < 0.5) continue;
      const stride = Math.ceil(((this.cursor - from) as f64) / TUNING.sweptPositions) as i32;
      for (
        let p = stride > 1 ? from + random.below(stride) : from;
        p < this.cursor;
        p += stride, work += 2 * WORK.read
      ) {
        const value = twins[p] === p ? 0 : own + points.missed(twins[p], twins[p]);
        // Ties are common, and fall at random so that new rows split cells evenly.
        const score = value + TUNING.tie > bestValue ? value + TUNING.tie * random.next() : 0;
        if (score <= bestValue) continue;
        best = p;
        bestValue = score;
      }
    }
    if (best < 0) return work;
    this.clique.startAt(best, index.times[best]);
    return work + this.finish();
  }
}

/** Grows a random interaction, mostly at vertices that have many rows. */
export class SampledCliques extends CliqueFinder {
  attempt(): f64 {
    const { index, pool, random } = this.context;
    const isBusy = pool.windows > 0 && random.next() < TUNING.busySeedShare;
    const vertex = ownerOf(index, isBusy ? pool.firsts[random.below(pool.windows)] : random.below(index.twins.length));
    const seed = this.pick(index.offsets[vertex], index.offsets[vertex + 1]);
    if (seed < 0) return WORK.attempt;
    this.clique.startAt(seed, index.times[seed]);
    return WORK.attempt + this.finish();
  }
}

/** Starts from an interaction near one window of a weighted clique, and takes in what it can of that clique. */
export class RegrownCliques extends CliqueFinder {
  attempt(): f64 {
    const { index, pool, filter, random } = this.context;
    if (filter.cliques.length === 0) return 0;
    const row = pool.row(filter.cliques[random.below(filter.cliques.length)]);
    const at = random.below(row.size);
    const vertex = ownerOf(index, row.firsts[at]);
    const from = Math.max(index.offsets[vertex], row.firsts[at] - 2);
    const seed = this.pick(from, Math.min(index.offsets[vertex + 1], row.lasts[at] + 3));
    if (seed < 0) return WORK.attempt;
    this.clique.startAt(seed, anchorOf(index, row, 0.5));
    for (let i = 1; i < row.size; i++) this.clique.join(ownerOf(index, row.firsts[(at + i) % row.size]));
    return WORK.attempt + this.finish();
  }
}

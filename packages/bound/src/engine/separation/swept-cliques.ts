import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Clique } from "./clique.js";
import { type Context, Finder } from "./finder.js";
import { gallop } from "./pair-table.js";

/** Grows the most violated interaction of the next few cells. A round sweeps the index at most once. */
export class SweptCliques extends Finder {
  private cursor: i32 = 0;
  private readonly clique: Clique;

  constructor(private readonly context: Context) {
    super();
    this.clique = new Clique(context);
  }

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
    this.clique.startAt(best);
    this.clique.grow();
    this.context.filter.offer(this.clique);
    return work + this.clique.work;
  }
}

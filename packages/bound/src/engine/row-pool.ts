import type { GraphIndex } from "@tc/model/algorithm";
import { grown, ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { Multipliers } from "./kernel.js";
import type { f64, i32 } from "./numbers.js";
import { withRoom } from "./work.js";

/** No row has more windows. */
export const MOST_MEMBERS: i32 = 256;

/** A row being put together. Each window is the positions of its two ends in its vertex's list. */
export class Draft {
  size: i32 = 0;
  misses: i32 = 1;
  readonly firsts: Int32Array = new Int32Array(MOST_MEMBERS);
  readonly lasts: Int32Array = new Int32Array(MOST_MEMBERS);
}

/** The rows in play. Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. */
export class RowPool extends Multipliers {
  count: i32 = 0;
  offsets: Int32Array = new Int32Array(65);
  misses: Int32Array = new Int32Array(64);
  firsts: Int32Array = new Int32Array(256);
  lasts: Int32Array = new Int32Array(256);
  /** For each window, its vertex. The index would tell, at two misses of the cache. */
  owners: Int32Array = new Int32Array(256);
  /** How many windows each vertex has. */
  readonly windowCounts: Int32Array;
  private readonly index: GraphIndex;
  private readonly copied: Draft = new Draft();

  constructor(index: GraphIndex) {
    super(64);
    this.index = index;
    this.windowCounts = new Int32Array(index.order);
  }

  get windows(): i32 {
    return this.offsets[this.count];
  }

  /** How many more windows may be added. */
  get room(): i32 {
    return (TUNING.mostWindows as i32) - this.windows;
  }

  /** A copy of one row, which lasts until the next call. */
  row(r: i32): Draft {
    const { copied, offsets } = this;
    copied.size = offsets[r + 1] - offsets[r];
    copied.misses = this.misses[r];
    for (let i = 0; i < copied.size; i++) {
      copied.firsts[i] = this.firsts[offsets[r] + i];
      copied.lasts[i] = this.lasts[offsets[r] + i];
    }
    return copied;
  }

  /** Adds a row, unless the pool or one of its vertices is full. */
  add(draft: Draft, weight: f64): boolean {
    const { index, count, windows, windowCounts } = this;
    const { size, firsts, lasts } = draft;
    if (size > this.room) return false;
    for (let i = 0; i < size; i++)
      if (windowCounts[ownerOf(index, firsts[i])] >= TUNING.mostWindowsAVertex) return false;
    if (count === this.weights.length) this.growRows(withRoom(count));
    if (windows + size > this.firsts.length) {
      this.firsts = grown(this.firsts, withRoom(windows + size));
      this.lasts = grown(this.lasts, this.firsts.length);
      this.owners = grown(this.owners, this.firsts.length);
    }
    for (let i = 0; i < size; i++) {
      this.firsts[windows + i] = firsts[i];
      this.lasts[windows + i] = lasts[i];
      this.owners[windows + i] = ownerOf(index, firsts[i]);
      windowCounts[this.owners[windows + i]]++;
    }
    this.misses[count] = draft.misses;
    this.start(count, weight, TUNING.firstSquare);
    this.offsets[++this.count] = windows + size;
    return true;
  }

  /** Removes the rows that have no weight and are clearly slack. */
  dropIdle(): f64 {
    const { count, offsets, misses, weights, momenta, firsts, lasts, owners } = this;
    let kept = 0;
    for (let r = 0, next = 0; r < count; r++) {
      const start = next;
      next = offsets[r + 1];
      // At weight 0, the momentum is a fixed part of the last gradient.
      if (weights[r] === 0 && momenta[r] < -TUNING.idleSlack * TUNING.momentumIntake) {
        for (let i = start; i < next; i++) this.windowCounts[owners[i]]--;
        continue;
      }
      let at = offsets[kept];
      for (let i = start; i < next; i++, at++) {
        firsts[at] = firsts[i];
        lasts[at] = lasts[i];
        owners[at] = owners[i];
      }
      misses[kept] = misses[r];
      this.copy(kept, this, r);
      offsets[++kept] = at;
    }
    this.count = kept;
    return 5 * WORK.read * count;
  }

  private growRows(capacity: i32): void {
    this.offsets = grown(this.offsets, capacity + 1);
    this.misses = grown(this.misses, capacity);
    this.weights = grown(this.weights, capacity);
    this.momenta = grown(this.momenta, capacity);
    this.squares = grown(this.squares, capacity);
    this.gains = grown(this.gains, capacity);
  }
}

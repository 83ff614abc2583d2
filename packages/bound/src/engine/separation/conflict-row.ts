import { firstAtLeast, type GraphIndex, type Random } from "@tc/model/algorithm";
import { ownerOf } from "@tc/model/internal";
import { WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Draft } from "../row-pool.js";
import type { Context } from "./finder.js";
import { type PairTable, pairOf } from "./pair-table.js";

/** The most that the certificate format allows with `misses` above 1, and the bits of a whole number. */
export const MOST_WINDOWS = 32;

/** A row together with the conflicts among its windows. Sets of windows are bit masks. */
export class ConflictRow extends Draft {
  readonly members: Int32Array = new Int32Array(MOST_WINDOWS);
  /** In each window, the position nearest to the time around which the row lies. */
  readonly anchors: Int32Array = new Int32Array(MOST_WINDOWS);
  work: f64 = 0;
  private anchor: f64 = 0;
  private readonly conflicts: Int32Array = new Int32Array(MOST_WINDOWS);
  private readonly neededFirsts: Int32Array = new Int32Array(MOST_WINDOWS);
  private readonly neededLasts: Int32Array = new Int32Array(MOST_WINDOWS);

  private readonly index: GraphIndex;
  private readonly pairs: PairTable;
  private readonly random: Random;

  constructor(context: Context) {
    super();
    this.index = context.index;
    this.pairs = context.pairs;
    this.random = context.random;
  }

  get all(): i32 {
    return this.size === MOST_WINDOWS ? -1 : ~(-1 << this.size);
  }

  /** Copies a row without `drops` random windows. Returns whether interactions alone make the copy true. */
  load(row: Draft, drops: i32): boolean {
    const { index, random } = this;
    this.anchor = anchorOf(index, row, random.next());
    this.size = 0;
    this.misses = row.misses;
    for (let i = 0; i < row.size; i++) {
      if (random.below(row.size - i) < drops) drops--;
      else this.append(row.firsts[i], row.lasts[i]);
    }
    this.findConflictsAndNarrow();
    return this.size > 0 && this.free(this.all, this.misses + 1) === 0;
  }

  /** Adds a window that has no conflicts yet, and returns its number. */
  append(first: i32, last: i32): i32 {
    const i = this.size++;
    this.members[i] = ownerOf(this.index, first);
    this.firsts[i] = first;
    this.lasts[i] = last;
    this.conflicts[i] = 0;
    this.anchors[i] = firstAtLeast(this.index.times, first, last, this.anchor);
    this.work += WORK.window;
    return i;
  }

  /** Records the conflict of two windows, if their vertices' `pair` meets inside both. Returns where, for `i`, or −1. */
  connect(i: i32, j: i32, pair: i32): i32 {
    const { starts, meetings } = this.pairs;
    const { times } = this.index;
    const from = Math.max(times[this.firsts[i]], times[this.firsts[j]]);
    const to = Math.min(times[this.lasts[i]], times[this.lasts[j]]);
    if (from > to) return -1;
    const target = Math.min(to, Math.max(from, this.anchor));
    let next = starts[pair];
    for (let end = starts[pair + 1]; next < end; ) {
      const middle = (next + end) >>> 1;
      if (times[meetings[middle]] < target) next = middle + 1;
      else end = middle;
    }
    this.work += WORK.meeting;
    const after = next < starts[pair + 1] && times[meetings[next]] <= to ? meetings[next] : -1;
    const before = next > starts[pair] && times[meetings[next - 1]] >= from ? meetings[next - 1] : -1;
    if (after < 0 && before < 0) return -1;
    this.conflicts[i] |= 1 << j;
    this.conflicts[j] |= 1 << i;
    if (after < 0 || before < 0) return Math.max(after, before);
    return times[after] - target < target - times[before] ? after : before;
  }

  /** A set of `count` windows among `open` that are free of conflicts, or 0. */
  free(open: i32, count: i32): i32 {
    if (count === 1) return open & -open;
    for (; open !== 0; open &= open - 1) {
      const rest = open & (open - 1) & ~this.conflicts[firstOf(open)];
      this.work += WORK.read;
      const found = rest === 0 ? 0 : this.free(rest, count - 1);
      if (found !== 0) return found | (open & -open);
    }
    return 0;
  }

  /** A window shrinks to the meetings that make its conflicts: narrower windows are missed more often. */
  private findConflictsAndNarrow(): void {
    const { size, members, firsts, lasts, neededFirsts, neededLasts } = this;
    const { twins } = this.index;
    neededFirsts.fill(twins.length);
    neededLasts.fill(-1);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        const pair = pairOf(this.pairs, members[i], members[j]);
        const position = pair < 0 ? -1 : this.connect(i, j, pair);
        if (position < 0) continue;
        neededFirsts[i] = Math.min(neededFirsts[i], position);
        neededLasts[i] = Math.max(neededLasts[i], position);
        neededFirsts[j] = Math.min(neededFirsts[j], twins[position]);
        neededLasts[j] = Math.max(neededLasts[j], twins[position]);
      }
      this.work += 2 * WORK.search * i;
    }
    for (let i = 0; i < size; i++) {
      if (neededLasts[i] < 0) continue;
      firsts[i] = neededFirsts[i];
      lasts[i] = neededLasts[i];
    }
  }
}

/** The lowest number in a set. */
export function firstOf(set: i32): i32 {
  return 31 - Math.clz32(set & -set);
}

/** A time at some part of the way from a row's latest start to its earliest end. */
function anchorOf(index: GraphIndex, row: Draft, part: f64): f64 {
  const { times } = index;
  const { size, firsts, lasts } = row;
  let start = -Infinity;
  let end = Infinity;
  for (let i = 0; i < size; i++) {
    start = Math.max(start, times[firsts[i]]);
    end = Math.min(end, times[lasts[i]]);
  }
  return start + (end - start) * part;
}

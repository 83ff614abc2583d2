/**
 * In a tight cover, each end of an interval is held in place by an interaction whose other party is inactive.
 * This lists, for each vertex, the ends that it holds so. When it grows, only these can give way.
 */
export class Pins {
  /** The first end of each holder's list, or −1. */
  readonly heads: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly holders: Int32Array;

  constructor(order: number, ends: number) {
    this.heads = new Int32Array(order).fill(-1);
    this.next = new Int32Array(ends);
    this.previous = new Int32Array(ends);
    this.holders = new Int32Array(ends).fill(-1);
  }

  /** Moves an end to the list of its new holder, or to none for −1. */
  set(end: number, holder: number): void {
    const { heads, next, previous, holders } = this;
    const former = holders[end];
    if (former === holder) return;
    if (former >= 0) {
      if (previous[end] >= 0) next[previous[end]] = next[end];
      else heads[former] = next[end];
      if (next[end] >= 0) previous[next[end]] = previous[end];
    }
    holders[end] = holder;
    if (holder >= 0) {
      previous[end] = -1;
      next[end] = heads[holder];
      if (heads[holder] >= 0) previous[heads[holder]] = end;
      heads[holder] = end;
    }
  }
}

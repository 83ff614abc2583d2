import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { POSITIONS_PER_PIECE } from "../work.js";

/** Spreads the sums of twins evenly over the whole numbers. */
const GOLDEN: i32 = -0x61c8864f;

/** Each vertex's distinct neighbours in order, with the positions at which it meets each of them. */
export class PairTable {
  /** Vertex `v` owns the pairs from `offsets[v]` up to, but without, `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  partners: Int32Array = new Int32Array(64);
  /** Pair `i` has the meetings from `starts[i]` up to, but without, `starts[i + 1]`. */
  starts: Int32Array = new Int32Array(65);
  /** Positions in the owner's list. */
  meetings: Int32Array = new Int32Array(0);
  /** An interaction is in the sample if its hash is below this. */
  private readonly threshold: f64;
  /** For each vertex, where its next meeting goes. */
  private readonly next: Int32Array;
  // How far each of the three passes has come.
  private counted: i32 = 0;
  private placed: i32 = 0;
  private grouped: i32 = 0;
  private pairs: i32 = 0;
  private owner: i32 = 0;

  constructor(private readonly index: GraphIndex) {
    this.offsets = new Int32Array(index.order + 1);
    this.next = new Int32Array(index.order + 1);
    this.threshold = (TUNING.sampledInteractions / index.size) * 0x40000000;
  }

  buildSome(): f64 {
    const { length } = this.index.twins;
    if (this.counted < length) return this.countSome();
    if (this.placed < length) return this.placeSome();
    return this.grouped < this.meetings.length ? this.groupSome() : 0;
  }

  private countSome(): f64 {
    const { order, neighbors } = this.index;
    const { next, counted } = this;
    const to = Math.min(neighbors.length, counted + POSITIONS_PER_PIECE);
    for (let p = counted; p < to; p++) if (this.isKept(p)) next[neighbors[p] + 1]++;
    if (to === neighbors.length) {
      for (let v = 0; v < order; v++) next[v + 1] += next[v];
      this.meetings = new Int32Array(next[order]);
    }
    this.counted = to;
    return WORK.read * (to - counted);
  }

  /** Positions come by vertex and then by time, so each neighbour receives its twins in that order. */
  private placeSome(): f64 {
    const { neighbors, twins } = this.index;
    const { next, meetings, placed } = this;
    const to = Math.min(neighbors.length, placed + POSITIONS_PER_PIECE);
    for (let p = placed; p < to; p++) {
      if (!this.isKept(p)) continue;
      meetings[next[neighbors[p]]] = twins[p];
      next[neighbors[p]]++;
    }
    this.placed = to;
    return WORK.scatter * (to - placed);
  }

  private groupSome(): f64 {
    const { neighbors } = this.index;
    const { next, meetings, offsets, grouped } = this;
    const to = Math.min(meetings.length, grouped + POSITIONS_PER_PIECE);
    for (let i = grouped; i < to; i++) {
      while (i === next[this.owner]) offsets[++this.owner] = this.pairs;
      const { pairs } = this;
      const partner = neighbors[meetings[i]];
      if (pairs > offsets[this.owner] && this.partners[pairs - 1] === partner) continue;
      if (pairs === this.partners.length) {
        this.partners = grown(this.partners, Math.min(2 * pairs, meetings.length));
        this.starts = grown(this.starts, this.partners.length + 1);
      }
      this.partners[pairs] = partner;
      this.starts[this.pairs++] = i;
    }
    if (to === meetings.length) {
      offsets.fill(this.pairs, this.owner + 1);
      this.starts[this.pairs] = to;
    }
    this.grouped = to;
    return WORK.scatter * (to - grouped);
  }

  private isKept(p: i32): boolean {
    const twin = this.index.twins[p];
    return twin !== p && Math.imul(p + twin, GOLDEN) >>> 2 < this.threshold;
  }
}

/** The pair that `owner` has with `partner`, or −1. */
export function pairOf(table: PairTable, owner: i32, partner: i32): i32 {
  const { offsets, partners } = table;
  const pair = gallop(partners, offsets[owner], offsets[owner + 1], partner);
  return pair < offsets[owner + 1] && partners[pair] === partner ? pair : -1;
}

/** The first index in `[from, to)` of sorted values that holds at least `value`, or `to`. It is quick near `from`. */
export function gallop(values: Int32Array, from: i32, to: i32, value: i32): i32 {
  let reach = 1;
  while (from + reach <= to && values[from + reach - 1] < value) {
    from += reach;
    reach *= 2;
  }
  to = Math.min(to, from + reach - 1);
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

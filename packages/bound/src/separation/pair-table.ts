import type { GraphIndex } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { inPieces, type Task } from "../work.js";

/** Each vertex's distinct neighbours in order, with the positions at which it meets each of them. */
export interface PairTable {
  /** Vertex `v` owns the pairs from `offsets[v]` up to, but without, `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  readonly partners: Int32Array;
  /** Pair `i` has the meetings from `starts[i]` up to, but without, `starts[i + 1]`. */
  readonly starts: Int32Array;
  /** Positions in the owner's list. */
  readonly meetings: Int32Array;
}

export function* buildPairTable({ order, size, neighbors, twins }: GraphIndex): Task<PairTable> {
  const threshold = (TUNING.sampledInteractions / size) * 2 ** 32;
  const isKept = (p: number): boolean => twins[p] !== p && Math.imul(p + twins[p], 0x9e3779b1) >>> 0 < threshold;
  const next = new Int32Array(order + 1);
  yield* inPieces(twins.length, WORK.read, (from, to) => {
    for (let p = from; p < to; p++) if (isKept(p)) next[neighbors[p] + 1]++;
  });
  yield* inPieces(order, WORK.read, (from, to) => {
    for (let v = from; v < to; v++) next[v + 1] += next[v];
  });

  // Positions come by vertex and then by time, so each neighbour receives its twins in that order.
  const meetings = new Int32Array(next[order]);
  yield* inPieces(twins.length, WORK.scatter, (from, to) => {
    for (let p = from; p < to; p++) if (isKept(p)) meetings[next[neighbors[p]]++] = twins[p];
  });

  const offsets = new Int32Array(order + 1);
  let [partners, starts] = [new Int32Array(64), new Int32Array(65)];
  let [pairs, owner] = [0, 0];
  yield* inPieces(meetings.length, WORK.scatter, (from, to) => {
    for (let i = from; i < to; i++) {
      while (i === next[owner]) offsets[++owner] = pairs;
      const partner = neighbors[meetings[i]];
      if (pairs > offsets[owner] && partners[pairs - 1] === partner) continue;
      if (pairs === partners.length) {
        partners = grown(partners, Math.min(2 * pairs, meetings.length));
        starts = grown(starts, partners.length + 1);
      }
      partners[pairs] = partner;
      starts[pairs++] = i;
    }
  });
  offsets.fill(pairs, owner + 1);
  starts[pairs] = meetings.length;
  return { offsets, partners, starts, meetings };
}

/** The pair that `owner` has with `partner`, or −1. */
export function pairOf({ offsets, partners }: PairTable, owner: number, partner: number): number {
  const pair = gallop(partners, offsets[owner], offsets[owner + 1], partner);
  return pair < offsets[owner + 1] && partners[pair] === partner ? pair : -1;
}

/** The first index in `[from, to)` of sorted values that holds at least `value`, or `to`. It is quick near `from`. */
export function gallop(values: Int32Array, from: number, to: number, value: number): number {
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

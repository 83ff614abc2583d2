import { type Cover, firstAtLeast, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { bestClosure, type Implications } from "@tc/model/internal";
import { fuseAtPrice } from "./fuse-at-price.js";
import { WORK } from "./tuning.js";

/**
 * The best of two covers, region by region: never dearer than either, and with no more intervals at any vertex.
 *
 * Each vertex's bounds split into runs, which can come from either cover independently. Where a run from `other` lets
 * go of an interaction that the neighbour covers only in `other`, the neighbour's run must follow. Those implications
 * are the only constraints, so the best choice is a closure. For the longest interval, no interval mixes the two covers.
 */
export function fuse(index: GraphIndex, base: Cover, other: Cover, problem: Problem): { cover: Cover; work: number } {
  if (!problem.hasLimit) return fuseAtPrice(index, base, other, problem.intervalCost);
  const pair = alignBounds(base, other);
  const { runs, gains } = splitIntoRuns(pair, problem);
  const { implications, work } = implicationsOf(index, pair, runs, gains.length);
  const closure = bestClosure(gains, implications);
  const bounds = pair.base.map((bound, at) => (runs[at] >= 0 && closure.chosen[runs[at]] ? pair.other[at] : bound));
  return { cover: coverOfBounds(pair.firsts, bounds), work: WORK.bound * bounds.length + work + closure.work };
}

/** Both covers' starts and ends, in turn, from `firsts[v]` on. The one with fewer is padded with Infinity. */
interface BoundPair {
  readonly firsts: Int32Array;
  readonly base: Float64Array;
  readonly other: Float64Array;
}

function alignBounds(base: Cover, other: Cover): BoundPair {
  const order = base.offsets.length - 1;
  const firsts = new Int32Array(order + 1);
  for (let v = 0; v < order; v++) {
    const count = Math.max(base.offsets[v + 1] - base.offsets[v], other.offsets[v + 1] - other.offsets[v]);
    firsts[v + 1] = firsts[v] + 2 * count;
  }
  const spread = ({ offsets, starts, ends }: Cover): Float64Array => {
    const bounds = new Float64Array(firsts[order]).fill(Infinity);
    for (let v = 0; v < order; v++) {
      for (let i = offsets[v], at = firsts[v]; i < offsets[v + 1]; i++, at += 2) {
        bounds[at] = starts[i];
        bounds[at + 1] = ends[i];
      }
    }
    return bounds;
  };
  return { firsts, base: spread(base), other: spread(other) };
}

/** The run of each bound, or −1 where both covers agree, and what each run gains by coming from the other cover. */
function splitIntoRuns(
  { firsts, base, other }: BoundPair,
  { isAdditive, intervalCost }: Problem,
): { runs: Int32Array; gains: Float64Array } {
  const runs = new Int32Array(base.length).fill(-1);
  const gains = new Float64Array(base.length);
  let count = 0;
  for (let v = 0; v + 1 < firsts.length; v++) {
    for (let from = firsts[v], to = from + 1; from < firsts[v + 1]; from = to++) {
      // A run may stop where either choice before stays in order with either choice after.
      for (; to < firsts[v + 1]; to++) {
        const room = Math.min(base[to], other[to]) - Math.max(base[to - 1], other[to - 1]);
        if (to & 1 ? room >= 0 && isAdditive : room > 0) break;
      }
      let differs = false;
      for (let at = from; at < to; at++) {
        differs ||= base[at] !== other[at];
        // An end pays its interval's price.
        const price = at & 1 ? intervalCost : 0;
        const lead = (base[at] === Infinity ? 0 : base[at] + price) - (other[at] === Infinity ? 0 : other[at] + price);
        gains[count] += at & 1 ? lead : -lead;
      }
      if (differs) runs.fill(count++, from, to);
    }
  }
  return { runs, gains: gains.subarray(0, count) };
}

function implicationsOf(
  { order, offsets, neighbors, times }: GraphIndex,
  { firsts, base, other }: BoundPair,
  runs: Int32Array,
  runCount: number,
): { implications: Implications; work: number } {
  const implications: Implications = { from: [], to: [] };
  const lastImpliedBy = new Int32Array(runCount).fill(-1);
  let work = 0;

  /** How many bounds of `v` lie before a time, as an index: odd exactly where `v` is active. */
  const locate = (bounds: Float64Array, v: number, time: number): number => {
    const at = firstAtLeast(bounds, firsts[v], firsts[v + 1], time);
    return at < firsts[v + 1] && (at & 1) === 0 && bounds[at] === time ? at + 1 : at;
  };

  for (let v = 0; v < order; v++) {
    for (let at = firsts[v], p = offsets[v]; at < firsts[v + 1]; at++) {
      if (runs[at] < 0) continue;
      const until = Math.max(base[at], other[at]);
      const from = firstAtLeast(times, p, offsets[v + 1], Math.min(base[at], other[at]));
      for (p = from; p < offsets[v + 1] && times[p] <= until; p++) {
        const inNeighbor = locate(base, neighbors[p], times[p]);
        if (inNeighbor & 1) continue;
        const inOther = locate(other, v, times[p]);
        if (inOther & 1) continue;
        // The first bound that the two covers put on different sides of this time belongs to the run that decides it.
        const leader = runs[Math.min(inOther, locate(base, v, times[p]))];
        const follower = runs[Math.min(inNeighbor, locate(other, neighbors[p], times[p]))];
        if (lastImpliedBy[follower] === leader) continue;
        lastImpliedBy[follower] = leader;
        implications.from.push(leader);
        implications.to.push(follower);
      }
      work += WORK.change + WORK.pin * (p - from);
    }
  }
  return { implications, work };
}

function coverOfBounds(firsts: Int32Array, bounds: Float64Array): Cover {
  const offsets = new Int32Array(firsts.length);
  const [starts, ends] = [new Float64Array(bounds.length / 2), new Float64Array(bounds.length / 2)];
  let count = 0;
  for (let v = 0; v + 1 < firsts.length; v++) {
    for (let at = firsts[v]; at < firsts[v + 1] && bounds[at] !== Infinity; at += 2) {
      starts[count] = bounds[at];
      ends[count++] = bounds[at + 1];
    }
    offsets[v + 1] = count;
  }
  return { offsets, starts: starts.subarray(0, count), ends: ends.subarray(0, count) };
}

import { bestClosure, type Implications } from "@tc/min-cut/internal";
import { type Cover, CoverBuilder, firstAtLeast, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { withoutShortPauses } from "@tc/model/internal";
import { WORK } from "./tuning.js";

// Sets of the two covers, as bits.
const BASE = 1;
const OTHER = 2;

/**
 * The best of two covers, region by region: never dearer than either, and within the limit on intervals.
 *
 * Each vertex's time splits into runs, which can come from either cover independently. Where a run from `other` lets
 * go of an interaction that the neighbour covers only in `other`, the neighbour's run must follow. Those implications
 * are the only constraints, so the best choice is a closure. For the longest interval, no interval mixes the two covers.
 */
export function fuse(index: GraphIndex, base: Cover, other: Cover, problem: Problem): { cover: Cover; work: number } {
  const steps = stepsOf(base, other, problem);
  const { firsts, times, states, runs, gains } = steps;
  const { implications, work } = implicationsOf(index, steps);
  const { chosen, work: closureWork } = bestClosure(gains, implications);
  const fused = new CoverBuilder(index.order);
  for (let v = 0; v < index.order; v++) {
    for (let at = firsts[v], start = Infinity; at < firsts[v + 1]; at++) {
      const isActive = (states[at] & (chosen[runs[at]] ? OTHER : BASE)) !== 0;
      if (!isActive) fused.add(v, start, times[at]);
      start = isActive ? Math.min(start, times[at]) : Infinity;
    }
  }
  const cover = problem.hasFreeInstants ? fused.build() : withoutShortPauses(fused.build(), problem.intervalCost);
  return { cover, work: WORK.bound * firsts[index.order] + work + closureWork };
}

/** The starts and ends of both covers, merged in time, with starts before ends. Those of `v` stand from `firsts[v]` on. */
interface Steps {
  readonly firsts: Int32Array;
  readonly times: Float64Array;
  readonly isEnd: Uint8Array;
  /** The covers that are active after each step, and the run that it is in. */
  readonly states: Uint8Array;
  readonly runs: Int32Array;
  /** What each run gains by coming from the other cover. */
  readonly gains: Float64Array;
}

function stepsOf(base: Cover, other: Cover, { hasLimit, isAdditive, intervalCost }: Problem): Steps {
  const most = 2 * (base.starts.length + other.starts.length);
  const [firsts, runs] = [new Int32Array(base.offsets.length), new Int32Array(most)];
  const [times, gains] = [new Float64Array(most), new Float64Array(most + 1)];
  const [isEnd, states] = [new Uint8Array(most), new Uint8Array(most)];
  const boundOf = ({ offsets, starts, ends }: Cover, v: number, i: number): number =>
    i === 2 * offsets[v + 1] ? Infinity : i & 1 ? ends[i >> 1] : starts[i >> 1];
  let run = 0;
  for (let v = 0, at = 0, i = 0, j = 0; v + 1 < firsts.length; firsts[++v] = at) {
    // `i` and `j` count bounds, so each is odd while its cover is active. `lead` is the base's surplus of intervals.
    for (let lead = 0, isOpen = false; i < 2 * base.offsets[v + 1] || j < 2 * other.offsets[v + 1]; at++) {
      const ofBase = boundOf(base, v, i);
      const ofOther = boundOf(other, v, j);
      const turn = ofBase === ofOther ? (i & 1) - (j & 1) : ofBase - ofOther;
      times[at] = Math.min(ofBase, ofOther);
      isEnd[at] = (turn <= 0 ? i : j) & 1;
      if (!isOpen && (turn !== 0 || !isAdditive)) run++;
      if ((i ^ j) & 1) gains[run] += (i & 1 ? 1 : -1) * (times[at] - times[at - 1]);
      if (turn <= 0) i++;
      if (turn >= 0) j++;
      const opened = isEnd[at] ? 0 : -Math.sign(turn);
      gains[run] += opened * intervalCost;
      lead += opened;
      states[at] = (i & 1) * BASE + (j & 1) * OTHER;
      runs[at] = run;
      const isAlike = states[at] === 0 || (states[at] === BASE + OTHER && isAdditive);
      isOpen = !isAlike || (hasLimit && lead !== 0);
    }
  }
  return { firsts, times, isEnd, states, runs, gains: gains.subarray(0, run + 1) };
}

function implicationsOf(index: GraphIndex, steps: Steps): { implications: Implications; work: number } {
  const { firsts, times, isEnd, states, runs, gains } = steps;
  const implications: Implications = { from: [], to: [] };
  const lastImpliedBy = new Int32Array(gains.length).fill(-1);
  let work = 0;
  for (let v = 0; v < index.order; v++) {
    for (let at = firsts[v], p = index.offsets[v], end = index.offsets[v + 1]; at < firsts[v + 1]; at++) {
      if (states[at] !== BASE) continue;
      // Ticks are whole, so a stretch is from one tick up to another.
      const from = firstAtLeast(index.times, p, end, times[at] + isEnd[at]);
      for (p = from; p < end && index.times[p] < times[at + 1] + isEnd[at + 1]; p++) {
        const u = index.neighbors[p];
        let next = firstAtLeast(times, firsts[u], firsts[u + 1], index.times[p]);
        while (isEnd[next] === 0 && times[next] === index.times[p]) next++;
        if (states[next - 1] !== OTHER || lastImpliedBy[runs[next - 1]] === runs[at]) continue;
        lastImpliedBy[runs[next - 1]] = runs[at];
        implications.from.push(runs[at]);
        implications.to.push(runs[next - 1]);
      }
      work += WORK.change + WORK.pin * (p - from);
    }
  }
  return { implications, work };
}

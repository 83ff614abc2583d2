import { firstAtLeast, type GraphIndex, type Random } from "@tc/model/algorithm";
import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { Breakpoints } from "../breakpoints.js";
import type { f64, i32 } from "../numbers.js";
import { Draft, MOST_MEMBERS } from "../row-pool.js";
import type { Context } from "./finder.js";
import { gallop, type PairTable, pairOf } from "./pair-table.js";

const MOST_CANDIDATES = 1024;

/**
 * Grows a window clique greedily. Windows that overlap in pairs share a time, the anchor, so two vertices need only
 * their last meeting before it or their first from it on.
 */
export class Clique extends Draft {
  work: f64 = 0;
  private anchor: f64 = 0;
  private readonly members: Int32Array = new Int32Array(MOST_MEMBERS);
  /** In each member's window, the position nearest to the anchor. */
  private readonly anchors: Int32Array = new Int32Array(MOST_MEMBERS);
  private readonly chosen: Int32Array = new Int32Array(MOST_MEMBERS);

  /** The common neighbours in order, the marginals that each would bring, and what the members would lose by it. */
  private candidateCount: i32 = 0;
  private readonly candidates: Int32Array = new Int32Array(MOST_CANDIDATES);
  private readonly candidateEarlies: Float64Array = new Float64Array(MOST_CANDIDATES);
  private readonly candidateLates: Float64Array = new Float64Array(MOST_CANDIDATES);
  private readonly candidateLosses: Float64Array = new Float64Array(MOST_CANDIDATES);

  /** What `meet` found: a newcomer's marginals after the meeting, and the member's loss. */
  private readonly outcome: Float64Array = new Float64Array(3);

  private readonly index: GraphIndex;
  private readonly pairs: PairTable;
  private readonly points: Breakpoints;
  private readonly random: Random;

  constructor(context: Context) {
    super();
    this.index = context.index;
    this.pairs = context.pairs;
    this.points = context.points;
    this.random = context.random;
  }

  /** Starts anew from one interaction, which is not a self-loop. */
  startAt(position: i32): void {
    const { neighbors, times, twins } = this.index;
    this.size = 0;
    this.work = 0;
    this.anchor = times[position];
    this.append(ownerOf(this.index, position), position, position);
    this.append(neighbors[position], twins[position], twins[position]);
  }

  /** Adds a vertex, if it meets every member and that raises the value enough. */
  join(vertex: i32): boolean {
    const { size, chosen, outcome, firsts, lasts } = this;
    if (size === MOST_MEMBERS) return false;
    let early = Infinity;
    let late = Infinity;
    let loss: f64 = 0;
    for (let i = 0; i < size; i++) {
      const pair = pairOf(this.pairs, this.members[i], vertex);
      this.work += 4 * WORK.search;
      if (pair < 0) return false;
      chosen[i] = this.meet(i, pair, early, late);
      early = outcome[0];
      late = outcome[1];
      loss += outcome[2];
      if (early + late - loss < TUNING.leastWindowGain) return false;
    }

    let first = this.index.twins[chosen[0]];
    let last = first;
    for (let i = 0; i < size; i++) {
      const position = chosen[i];
      first = Math.min(first, this.index.twins[position]);
      last = Math.max(last, this.index.twins[position]);
      firsts[i] = Math.min(firsts[i], position);
      lasts[i] = Math.max(lasts[i], position);
    }
    this.append(vertex, first, last);
    return true;
  }

  /** Adds the common neighbour that gains most, again and again, while the value can still be a violation. */
  grow(): void {
    const { candidateEarlies, candidateLates, candidateLosses, random } = this;
    const pivot = this.listCandidates();
    // The pivot meets every candidate, so it comes last: by then, few are left to weigh.
    for (let i = 1; i <= this.size; i++) this.sift((pivot + i) % this.size);
    while (this.candidateCount > 0) {
      let best = -1;
      let bestScore: f64 = 0;
      let hope = this.points.violation(this);
      for (let c = 0; c < this.candidateCount; c++) {
        const gain = candidateEarlies[c] + candidateLates[c] - candidateLosses[c];
        if (gain <= 0) continue;
        hope += gain;
        if (gain * (1 + TUNING.greedyNoise) <= bestScore) continue;
        const score = gain * (1 + TUNING.greedyNoise * random.next());
        if (score > bestScore) {
          best = c;
          bestScore = score;
        }
      }
      this.work += WORK.vertex + WORK.read * this.candidateCount;
      if (best < 0 || hope < TUNING.leastViolation) return;
      candidateLosses[best] = Infinity;
      if (this.join(this.candidates[best])) this.sift(this.size - 1);
    }
  }

  private append(vertex: i32, first: i32, last: i32): void {
    const i = this.size++;
    this.members[i] = vertex;
    this.firsts[i] = first;
    this.lasts[i] = last;
    this.anchors[i] = firstAtLeast(this.index.times, first, last, this.anchor);
    this.work += 2 * WORK.window;
  }

  /** Takes the neighbours of the member that has fewest, and returns that member. */
  private listCandidates(): i32 {
    const { offsets, partners } = this.pairs;
    let pivot = 0;
    for (let i = 1; i < this.size; i++) if (this.degree(i) < this.degree(pivot)) pivot = i;
    const count = Math.min(this.degree(pivot), MOST_CANDIDATES);
    const from = offsets[this.members[pivot]] + this.random.below(this.degree(pivot) - count + 1);
    for (let c = 0; c < count; c++) {
      this.candidates[c] = partners[from + c];
      this.candidateEarlies[c] = Infinity;
      this.candidateLates[c] = Infinity;
      this.candidateLosses[c] = 0;
    }
    this.candidateCount = count;
    return pivot;
  }

  private degree(member: i32): i32 {
    const { offsets } = this.pairs;
    return offsets[this.members[member] + 1] - offsets[this.members[member]];
  }

  /** Keeps the candidates that meet a member and still gain. */
  private sift(member: i32): void {
    const { candidates, candidateEarlies, candidateLates, candidateLosses, outcome } = this;
    const { offsets, partners } = this.pairs;
    const end = offsets[this.members[member] + 1];
    let kept = 0;
    for (let c = 0, pair = offsets[this.members[member]]; c < this.candidateCount; c++) {
      pair = gallop(partners, pair, end, candidates[c]);
      if (pair === end) break;
      if (partners[pair] !== candidates[c]) continue;
      this.meet(member, pair, candidateEarlies[c], candidateLates[c]);
      const loss = candidateLosses[c] + outcome[2];
      if (outcome[0] + outcome[1] - loss < TUNING.leastWindowGain) continue;
      candidates[kept] = candidates[c];
      candidateEarlies[kept] = outcome[0];
      candidateLates[kept] = outcome[1];
      candidateLosses[kept++] = loss;
    }
    this.work += WORK.search * this.candidateCount;
    this.candidateCount = kept;
  }

  /** The member's position at the meeting that costs least, for a newcomer with these marginals so far. */
  private meet(member: i32, pair: i32, early: f64, late: f64): i32 {
    const { points, outcome } = this;
    const { starts, meetings } = this.pairs;
    const { twins, times } = this.index;
    const next = gallop(meetings, starts[pair], starts[pair + 1], this.anchors[member]);
    const end = Math.min(next + 1, starts[pair + 1]);
    let best = -1;
    let bestGain = -Infinity;
    for (let i = Math.max(next - 1, starts[pair]); i < end; i++) {
      const position = meetings[i];
      const newEarly = Math.min(early, points.early(twins[position]));
      const newLate = Math.min(late, points.late(twins[position]));
      const loss = points.widening(this.firsts[member], this.lasts[member], position);
      const gain = newEarly + newLate - loss;
      // At equal gain, the nearer meeting leaves narrower windows.
      if (gain < bestGain - 1e-4) continue;
      if (gain < bestGain + 1e-4 && times[position] - this.anchor > this.anchor - times[best]) continue;
      best = position;
      bestGain = gain;
      outcome[0] = newEarly;
      outcome[1] = newLate;
      outcome[2] = loss;
    }
    this.work += WORK.meeting;
    return best;
  }
}

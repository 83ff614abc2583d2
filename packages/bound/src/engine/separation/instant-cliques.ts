import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import { Draft, MOST_MEMBERS } from "../row-pool.js";
import { PIECE, withRoom } from "../work.js";
import { type Context, Finder } from "./finder.js";

/**
 * Cliques of vertices that all meet at one time, as the people in a room do. They need no search for meetings, so they
 * cost a small part of what a window clique does. A round puts each vertex and time into one of them at most.
 */
export class InstantCliques extends Finder {
  private readonly clique: Draft = new Draft();
  /** For each position that is the first of its vertex at its time, 1 if this round has used it. */
  private readonly isUsed: Uint8Array;
  /** For each vertex, `base` plus the members that it meets. */
  private readonly met: Float64Array;
  private base: f64 = 0;
  /** The seed's positions whose neighbours meet all members, and what each would add. */
  private candidates: Int32Array = new Int32Array(0);
  private scores: Float64Array = new Float64Array(0);
  private cursor: i32 = 0;
  private swept: i32 = 0;

  constructor(private readonly context: Context) {
    super();
    const { order, times } = context.index;
    this.isUsed = new Uint8Array(times.length);
    this.met = new Float64Array(order);
  }

  override open(): f64 {
    this.isUsed.fill(0);
    this.swept = 0;
    return this.isUsed.length >> 4;
  }

  /** Grows a clique from the next seed: a vertex that may well be idle at a time at which it has several partners. */
  attempt(): f64 {
    const { index, points } = this.context;
    const { length } = index.times;
    for (let work: f64 = 1; this.swept < length; work += WORK.read) {
      const from = this.cursor;
      const to = this.endOfTime(from);
      this.cursor = to === length ? 0 : to;
      this.swept += to - from;
      if (to - from > 1 && this.isUsed[from] === 0 && points.missed(from, from) > TUNING.instantSeed)
        return work + this.grow(from, to);
      if (work > PIECE) return work;
    }
    return 0;
  }

  private grow(from: i32, to: i32): f64 {
    const { index, filter } = this.context;
    const { neighbors, twins } = index;
    let count = this.listCandidates(from, to);
    const { clique, candidates, scores, met } = this;
    let work = WORK.scatter * (to - from) + WORK.vertex * count;
    if (count < 2) return work;

    this.base += MOST_MEMBERS;
    clique.size = 0;
    this.append(from);
    for (let c = 0; c < count; c++) met[neighbors[candidates[c]]] = this.base + 1;
    while (count > 0 && clique.size < MOST_MEMBERS) {
      let best = 0;
      for (let c = 1; c < count; c++) if (scores[c] > scores[best]) best = c;
      const chosen = candidates[best];
      const first = this.startOfTime(twins[chosen]);
      const end = this.endOfTime(twins[chosen]);
      for (let q = first; q < end; q++) if (met[neighbors[q]] === this.base + clique.size) met[neighbors[q]]++;
      this.append(first);
      let kept = 0;
      for (let c = 0; c < count; c++) {
        if (c === best || met[neighbors[candidates[c]]] !== this.base + clique.size) continue;
        candidates[kept] = candidates[c];
        scores[kept++] = scores[c];
      }
      count = kept;
      work += WORK.window + WORK.read * (end - first);
    }
    if (filter.offer(clique)) for (let i = 0; i < clique.size; i++) this.isUsed[clique.firsts[i]] = 1;
    return work;
  }

  /** Returns how many there are, or 0 if even all of them would make no violated row. */
  private listCandidates(from: i32, to: i32): i32 {
    const { index, points, random } = this.context;
    const { twins } = index;
    if (this.candidates.length < to - from) {
      this.candidates = new Int32Array(withRoom(to - from));
      this.scores = new Float64Array(this.candidates.length);
    }
    let hope = points.missed(from, from);
    let count = 0;
    for (let p = from; p < to; p++) {
      if (twins[p] === p) continue;
      const missed = points.missed(twins[p], twins[p]);
      if (missed < TUNING.leastWindowGain) continue;
      this.candidates[count] = p;
      this.scores[count++] = missed * (1 + TUNING.greedyNoise * random.next());
      hope += missed;
    }
    return hope < 1 + TUNING.leastViolation ? 0 : count;
  }

  private append(position: i32): void {
    const { clique } = this;
    clique.firsts[clique.size] = position;
    clique.lasts[clique.size++] = position;
  }

  private startOfTime(p: i32): i32 {
    const { index } = this.context;
    const start = index.offsets[ownerOf(index, p)];
    while (p > start && index.times[p - 1] === index.times[p]) p--;
    return p;
  }

  private endOfTime(p: i32): i32 {
    const { index } = this.context;
    if (p + 1 === index.times.length || index.times[p + 1] !== index.times[p]) return p + 1;
    const end = index.offsets[ownerOf(index, p) + 1];
    while (p + 1 < end && index.times[p + 1] === index.times[p]) p++;
    return p + 1;
  }
}

import { crowdedShare, ownerOf } from "@tc/model/internal";
import type { Draft } from "../ascent/row-pool.js";
import { TUNING, WORK } from "../tuning.js";
import type { Context, Finder } from "./finder.js";

const MOST_MEMBERS = 256;

/**
 * Cliques of vertices that all meet at one time, as the people in a room do. They need no search for meetings, so they
 * cost a small part of what a window clique does. A round puts each vertex and time into one of them at most.
 */
export function instantCliques(context: Context): Finder {
  const clique = new InstantClique(context);
  return {
    share: TUNING.instantShare * crowdedShare(context.index),
    firstStep: 0,
    prepare: () => clique.forget(),
    attempt: () => clique.attempt(),
  };
}

class InstantClique implements Draft {
  size = 0;
  readonly misses = 1;
  readonly firsts = new Int32Array(MOST_MEMBERS);
  readonly lasts = this.firsts;
  /** For each position that is the first of its vertex at its time, 1 if this round has used it. */
  private readonly isUsed: Uint8Array;
  /** For each vertex, `base` plus the members that it meets. */
  private readonly met: Float64Array;
  private base = 0;
  private readonly candidates: number[] = [];
  private readonly scores: Float32Array;
  private cursor = 0;
  private swept = 0;

  constructor(private readonly context: Context) {
    const { order, times } = context.index;
    this.isUsed = new Uint8Array(times.length);
    this.met = new Float64Array(order);
    this.scores = new Float32Array(order);
  }

  *forget(): Generator<number, void> {
    this.isUsed.fill(0);
    this.swept = 0;
    yield this.isUsed.length >> 4;
  }

  /** Grows a clique from the next seed: a vertex that may well be idle at a time at which it has several partners. */
  attempt(): number {
    const { index, points } = this.context;
    const { length } = index.times;
    for (let work = 1; this.swept < length; work += WORK.read) {
      const from = this.cursor;
      const to = this.endOfTime(from);
      this.cursor = to === length ? 0 : to;
      this.swept += to - from;
      if (to - from > 1 && this.isUsed[from] === 0 && points.missed(from, from) > TUNING.instantSeed)
        return work + this.grow(from, to);
      if (work > length >> 4) return work;
    }
    return 0;
  }

  private grow(from: number, to: number): number {
    const { candidates, scores, met } = this;
    const { index, points, random, filter } = this.context;
    const { neighbors, twins } = index;
    let [work, hope] = [WORK.scatter * (to - from), points.missed(from, from)];
    candidates.length = 0;
    for (let p = from; p < to; p++) {
      const missed = twins[p] === p ? 0 : points.missed(twins[p], twins[p]);
      if (missed < TUNING.leastWindowGain) continue;
      scores[neighbors[p]] = missed * (1 + TUNING.greedyNoise * random.next());
      candidates.push(p);
      hope += missed;
    }
    if (candidates.length < 2 || hope < 1 + TUNING.leastViolation) return work;
    candidates.sort((p, q) => scores[neighbors[q]] - scores[neighbors[p]]);

    this.base += MOST_MEMBERS;
    this.firsts[0] = from;
    this.size = 1;
    for (const p of candidates) met[neighbors[p]] = this.base + 1;
    for (const p of candidates) {
      if (met[neighbors[p]] !== this.base + this.size || this.size === MOST_MEMBERS) continue;
      const first = this.startOfTime(twins[p]);
      const end = this.endOfTime(twins[p]);
      for (let q = first; q < end; q++) if (met[neighbors[q]] === this.base + this.size) met[neighbors[q]]++;
      this.firsts[this.size++] = first;
      work += WORK.window + WORK.read * (end - first);
    }
    if (filter.offer(this)) for (let i = 0; i < this.size; i++) this.isUsed[this.firsts[i]] = 1;
    return work + WORK.vertex * candidates.length;
  }

  private startOfTime(p: number): number {
    const { index } = this.context;
    const start = index.offsets[ownerOf(index, p)];
    while (p > start && index.times[p - 1] === index.times[p]) p--;
    return p;
  }

  private endOfTime(p: number): number {
    const { index } = this.context;
    if (index.times[p + 1] !== index.times[p]) return p + 1;
    const end = index.offsets[ownerOf(index, p) + 1];
    while (p + 1 < end && index.times[p + 1] === index.times[p]) p++;
    return p + 1;
  }
}

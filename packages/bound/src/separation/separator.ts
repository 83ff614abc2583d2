import type { GraphIndex, Random } from "@tc/model/internal";
import type { Breakpoints } from "../ascent/breakpoints.js";
import type { Draft, RowPool } from "../ascent/row-pool.js";
import { TUNING } from "../ascent/tuning.js";
import type { Task } from "../ascent/work.js";
import { Clique } from "./clique.js";
import type { PairTable } from "./pair-table.js";

/** Finds rows that the present chances violate, and adds them to the pool. */
export class Separator {
  stats = [0, 0, 0];
  private readonly clique: Clique;
  private seen = new Int32Array(0);
  private cursor = 0;
  private oldRows = 0;
  private readonly order = new Int32Array(256);

  constructor(
    private readonly index: GraphIndex,
    pairs: PairTable,
    private readonly pool: RowPool,
    private readonly points: Breakpoints,
    private readonly random: Random,
  ) {
    this.clique = new Clique(index, pairs, points, random);
  }

  *run(budget: number): Task {
    const { pool, clique, index } = this;
    const room = Math.min(pool.room, TUNING.growth * pool.windows + 4 * index.order);
    this.seen = new Int32Array(2 ** Math.ceil(Math.log2(2 * (pool.count + room) + 64)));
    this.oldRows = pool.count;
    for (let r = 0; r < pool.count; r++) this.isNew(pool.firsts, pool.lasts, pool.offsets[r], pool.offsets[r + 1]);
    yield 10 * pool.windows;
    const limit = pool.windows + room;
    const shares = [TUNING.edges, TUNING.seeds, TUNING.regrow];
    let rest = shares.reduce((a, b) => a + b);
    let swept = 0;
    for (let kind = 0; kind < 3; kind++) {
      if (shares[kind] === 0) continue;
      const part = shares[kind] / rest;
      rest -= shares[kind];
      const stop = pool.windows + part * (limit - pool.windows);
      const before = pool.count;
      let spent = 0;
      while (spent < part * budget && pool.windows < stop && (kind > 0 || swept < index.times.length)) {
        clique.work = 50;
        if (kind === 0) swept += this.sweep();
        else if (kind === 1) this.sample();
        else this.regrow();
        spent += clique.work;
        yield clique.work;
      }
      budget -= spent;
      this.stats[kind] = pool.count - before;
    }
  }

  /** Grows the most violated interaction of the next few cells. */
  private sweep(): number {
    const { points, cursor, clique } = this;
    const { twins, neighbors, offsets } = this.index;
    const end = Math.min(offsets[neighbors[twins[cursor]] + 1], cursor + 4096);
    const lastCell = points.cells[cursor] + 4;
    let best = -1;
    let bestValue = 1 + TUNING.minViolation;
    let p = cursor;
    for (; p < end && points.cells[p] <= lastCell; p++) {
      const own = points.missed(p, p);
      if (own < 0.5 || twins[p] === p) continue;
      const value = own + points.missed(twins[p], twins[p]) + 0.01 * this.random.next();
      clique.work += 10;
      if (value <= bestValue) continue;
      best = p;
      bestValue = value;
    }
    clique.work += 3 * (p - cursor);
    this.cursor = p % twins.length;
    if (best >= 0) {
      clique.startAt(best);
      this.finish();
    }
    return p - cursor;
  }

  private sample(): void {
    const { points, random, pool, clique } = this;
    const { twins, neighbors, offsets } = this.index;
    const near =
      pool.windows > 0 && random.next() < 0.7 ? pool.firsts[random.below(pool.windows)] : random.below(twins.length);
    const vertex = neighbors[twins[near]];
    let best = -1;
    let bestValue = 0.0001;
    for (let tries = 0; tries < 4; tries++) {
      const p = offsets[vertex] + random.below(offsets[vertex + 1] - offsets[vertex]);
      const value = points.missed(p, p) * points.missed(twins[p], twins[p]);
      if (value <= bestValue || twins[p] === p) continue;
      best = p;
      bestValue = value;
    }
    clique.work += 120;
    if (best < 0) return;
    clique.startAt(best);
    this.finish();
  }

  /** Starts from an interaction in one window of a weighted row, and takes in what it can of that row. */
  private regrow(): void {
    const { points, random, pool, clique, order } = this;
    const { twins, neighbors, offsets, times } = this.index;
    if (this.oldRows === 0) return;
    const r = random.below(this.oldRows);
    if (pool.weights[r] === 0 || pool.misses[r] !== 1) return;
    const from = pool.offsets[r];
    const size = pool.offsets[r + 1] - from;
    let low = -Infinity;
    let high = Infinity;
    for (let i = 0; i < size; i++) {
      const j = random.below(i + 1);
      order[i] = order[j];
      order[j] = from + i;
      low = Math.max(low, times[pool.firsts[from + i]]);
      high = Math.min(high, times[pool.lasts[from + i]]);
    }
    const [first, last] = [pool.firsts[order[0]], pool.lasts[order[0]]];
    const vertex = neighbors[twins[first]];
    let best = -1;
    let bestValue = 0.0001;
    for (let tries = 0; tries < 4; tries++) {
      const p = first - 2 + random.below(last - first + 5);
      if (p < offsets[vertex] || p >= offsets[vertex + 1] || twins[p] === p) continue;
      const value = points.missed(twins[p], twins[p]);
      if (value <= bestValue) continue;
      best = p;
      bestValue = value;
    }
    clique.work += 120;
    if (best < 0) return;
    clique.startAt(best, (low + high) / 2);
    for (let i = 1; i < size; i++) clique.join(neighbors[twins[pool.firsts[order[i]]]], TUNING.minGain);
    this.finish();
  }

  private finish(): void {
    this.clique.grow(1 + TUNING.minViolation);
    this.offer(this.clique, this.clique.value);
  }

  private offer(draft: Draft, value: number): void {
    const violation = value - draft.misses;
    if (violation < TUNING.minViolation || !this.isNew(draft.firsts, draft.lasts, 0, draft.size)) return;
    this.pool.add(draft, 0, TUNING.square0);
  }

  /** Rows that the present points cannot tell apart count as one. */
  private isNew(firsts: Int32Array, lasts: Int32Array, from: number, to: number): boolean {
    const { seen } = this;
    const { cells } = this.points;
    let hash = 0;
    for (let i = from; i < to; i++) {
      const mixed = Math.imul(Math.imul(cells[firsts[i]] || ~firsts[i], 0x9e3779b1) + cells[lasts[i]], 0x85ebca6b);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35)) | 0;
    }
    const slot = (hash ^ (hash >>> 15)) & (seen.length - 1);
    if (seen[slot] === hash) return false;
    seen[slot] = hash;
    return true;
  }
}

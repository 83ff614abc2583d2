import type { Breakpoints } from "../ascent/breakpoints.js";
import type { Draft, RowPool, Windows } from "../ascent/row-pool.js";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";

/** Lets into the pool the rows that are violated and new. */
export class CutFilter {
  /** The sum of the violations of all rows taken. */
  profit = 0;
  /** The pool's rows with weight, as this round began: cliques, and rows that allow more misses. */
  readonly cliques: number[] = [];
  readonly cycles: number[] = [];
  private hashes = new Int32Array(0);

  constructor(
    private readonly pool: RowPool,
    private readonly points: Breakpoints,
  ) {}

  /** Starts a round that adds up to `room` windows. */
  open(room: number): Task {
    const { pool, cliques, cycles } = this;
    const length = 2 ** Math.ceil(Math.log2(2 * pool.count + room + 64));
    this.hashes = this.hashes.length >= length ? this.hashes.fill(0) : new Int32Array(length);
    cliques.length = cycles.length = 0;
    return eachInPieces(pool.count, (r) => {
      this.isNew(pool, pool.offsets[r], pool.offsets[r + 1]);
      if (pool.weights[r] > 0 && pool.misses[r] > 0) (pool.misses[r] === 1 ? cliques : cycles).push(r);
      return WORK.scatter + 2 * WORK.read * (pool.offsets[r + 1] - pool.offsets[r]);
    });
  }

  /** Returns whether the row was taken. */
  offer(draft: Draft): boolean {
    const violation = this.points.violation(draft);
    if (violation < TUNING.leastViolation || !this.isNew(draft, 0, draft.size) || !this.pool.add(draft, 0))
      return false;
    this.profit += violation;
    return true;
  }

  /** Rows that the present points cannot tell apart count as one. A collision lets a repeat in, which is harmless. */
  private isNew({ firsts, lasts }: Windows, from: number, to: number): boolean {
    const { hashes } = this;
    const { cells } = this.points;
    let hash = 0;
    for (let i = from; i < to; i++) {
      // Vertices without windows share cell 0, so their positions stand in.
      const mixed = Math.imul(Math.imul(cells[firsts[i]] || ~firsts[i], 0x9e3779b1) + cells[lasts[i]], 0x85ebca6b);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35)) | 0;
    }
    const slot = (hash ^ (hash >>> 15)) & (hashes.length - 1);
    if (hashes[slot] === hash) return false;
    hashes[slot] = hash;
    return true;
  }
}

import { TUNING, WORK } from "../../tuning.js";
import type { Breakpoints } from "../breakpoints.js";
import type { f64, i32 } from "../numbers.js";
import type { Draft, RowPool } from "../row-pool.js";

// Odd numbers whose bits look random.
const GOLDEN: i32 = -0x61c8864f;
const FIRST_MIX: i32 = -0x7a143595;
const SECOND_MIX: i32 = -0x3d4d51cb;

/** Lets into the pool the rows that are violated and new. */
export class CutFilter {
  /** How many this round has taken. */
  taken: i32 = 0;
  /** The pool's rows with weight, as this round began: cliques, and rows that allow more misses. */
  readonly cliques: i32[] = [];
  readonly cycles: i32[] = [];
  private hashes: Int32Array = new Int32Array(64);

  constructor(
    private readonly pool: RowPool,
    private readonly points: Breakpoints,
  ) {}

  /** Starts a round that adds up to `room` windows. */
  open(room: f64): f64 {
    const { pool, cliques, cycles } = this;
    let length = this.hashes.length;
    while (length < room + (2 * pool.count + 64)) length *= 2;
    this.hashes = this.hashes.length === length ? this.hashes.fill(0) : new Int32Array(length);
    this.taken = 0;
    cliques.length = 0;
    cycles.length = 0;
    for (let r = 0; r < pool.count; r++) {
      this.isNew(pool.firsts, pool.lasts, pool.offsets[r], pool.offsets[r + 1]);
      if (pool.weights[r] > 0 && pool.misses[r] > 0) (pool.misses[r] === 1 ? cliques : cycles).push(r);
    }
    return WORK.scatter * pool.count + 2 * WORK.read * pool.windows;
  }

  /** Returns whether the row was taken. */
  offer(draft: Draft): boolean {
    const violation = this.points.violation(draft);
    if (violation < TUNING.leastViolation || !this.isNew(draft.firsts, draft.lasts, 0, draft.size)) return false;
    if (!this.pool.add(draft, 0)) return false;
    this.taken++;
    return true;
  }

  /** Rows that the present points cannot tell apart count as one. A collision lets a repeat in, which is harmless. */
  private isNew(firsts: Int32Array, lasts: Int32Array, from: i32, to: i32): boolean {
    const { hashes } = this;
    const { cells } = this.points;
    let hash = 0;
    for (let i = from; i < to; i++) {
      // Vertices without windows share cell 0, so their positions stand in.
      const mixed = Math.imul(Math.imul(cells[firsts[i]] || ~firsts[i], GOLDEN) + cells[lasts[i]], FIRST_MIX);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), SECOND_MIX)) | 0;
    }
    const slot = (hash ^ (hash >>> 15)) & (hashes.length - 1);
    if (hashes[slot] === hash) return false;
    hashes[slot] = hash;
    return true;
  }
}

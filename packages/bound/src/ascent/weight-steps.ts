import type { GraphIndex } from "@tc/model/algorithm";
import type { Breakpoints } from "./breakpoints.js";
import { Couples, NOBODY } from "./couples.js";
import type { Kernel } from "./kernel.js";
import { ownerOf, type RowPool } from "./row-pool.js";
import type { SoftMinimum } from "./soft-minimum.js";
import type { Task } from "./work.js";

// The record of assembly/weight-steps.ts, in doubles. A field has two lanes.
const WEIGHT = 0;
const MOMENTUM = 2;
const SQUARE = 4;
const GAIN = 6;
const RATE = 8;
const MISSES = 10;
const SLOTS = 12;
const COUPLE = 14;
/** Two rows' slots for one window each, in bytes. */
const WINDOW = 16;

/** In temperatures, for a row that is alone on its vertices. */
const STEP_SIZE = 7;

interface Parts {
  readonly index: GraphIndex;
  readonly pool: RowPool;
  readonly points: Breakpoints;
  readonly minimum: SoftMinimum;
  readonly temperatures: Float32Array;
}

/** Moves each row's weight along its gradient: the windows that it expects to be missed, less those that it allows. */
export class WeightSteps {
  /** Σ weight × misses. */
  allowance = 0;
  /** Σ weight × |gradient|: how far the weights are from the best at this temperature. */
  residual = 0;
  private readonly couples = new Couples();
  /** Where the couples' records start, in doubles. */
  private table = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly parts: Parts,
  ) {}

  /** Puts the pool into the kernel, after its points, and the weights on those. */
  *prepare(): Task {
    const { kernel, couples } = this;
    const { pool } = this.parts;
    yield* couples.match(pool.count, pool.offsets);
    const { count, offsets, members } = couples;
    this.table = kernel.allocate(8 * COUPLE * count) / 8;
    const slots = kernel.allocate(WINDOW * offsets[count]);
    this.allowance = 0;
    yield* couples.inPieces(24, 20, (from, to) => {
      kernel.doubles.fill(0, this.table + COUPLE * from, this.table + COUPLE * to);
      kernel.integers.fill(0, (slots + WINDOW * offsets[from]) / 4, (slots + WINDOW * offsets[to]) / 4);
      for (let c = from; c < to; c++) {
        const couple = this.table + COUPLE * c;
        const first = slots + WINDOW * offsets[c];
        kernel.integers[2 * (couple + SLOTS)] = first;
        kernel.integers[2 * (couple + SLOTS) + 1] = slots + WINDOW * offsets[c + 1];
        for (let lane = 0; lane < 2; lane++) {
          if (members[2 * c + lane] !== NOBODY)
            this.fillLane(members[2 * c + lane], couple + lane, (first >> 2) + lane);
        }
      }
      this.allowance += kernel.loops.loadCouples(8 * (this.table + COUPLE * from), to - from);
    });
  }

  /** Takes one step, and puts the new weights on the points. */
  step(): Task {
    const { loops } = this.kernel;
    this.allowance = this.residual = 0;
    return this.couples.inPieces(2.5, 4, (from, to) => {
      this.residual += loops.stepCouples(8 * (this.table + COUPLE * from), to - from);
      this.allowance += loops.loadCouples(8 * (this.table + COUPLE * from), to - from);
    });
  }

  /** Copies the rows' state back into the pool. */
  finish(): Task {
    const { weights, momenta, squares, gains } = this.parts.pool;
    const { doubles } = this.kernel;
    const { members } = this.couples;
    return this.couples.inPieces(0, 8, (from, to) => {
      for (let i = 2 * from; i < 2 * to && members[i] !== NOBODY; i++) {
        const lane = this.table + COUPLE * (i >> 1) + (i & 1);
        weights[members[i]] = doubles[lane + WEIGHT];
        momenta[members[i]] = doubles[lane + MOMENTUM];
        squares[members[i]] = doubles[lane + SQUARE];
        gains[members[i]] = doubles[lane + GAIN];
      }
    });
  }

  private fillLane(r: number, lane: number, slot: number): void {
    const { doubles, integers } = this.kernel;
    const { index, pool, points, minimum, temperatures } = this.parts;
    const { offsets, firsts, lasts, windowCounts } = pool;
    let stiffness = 0;
    for (let i = offsets[r]; i < offsets[r + 1]; i++, slot += WINDOW / 4) {
      integers[slot] = minimum.earlyAddress(points.cells[firsts[i]]);
      integers[slot + 2] = minimum.lateAddress(points.cells[lasts[i]]);
      // The steps of all rows on a vertex add up like a random walk, and should stay near its temperature.
      const vertex = ownerOf(index, firsts[i]);
      stiffness += Math.sqrt(windowCounts[vertex]) / temperatures[vertex];
    }
    doubles[lane + WEIGHT] = pool.weights[r];
    doubles[lane + MOMENTUM] = pool.momenta[r];
    doubles[lane + SQUARE] = pool.squares[r];
    doubles[lane + GAIN] = pool.gains[r];
    doubles[lane + RATE] = (STEP_SIZE * (offsets[r + 1] - offsets[r])) / stiffness;
    doubles[lane + MISSES] = pool.misses[r];
  }
}

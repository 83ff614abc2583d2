import { WORK } from "../tuning.js";
import type { Task } from "../work.js";
import type { KernelRows } from "./kernel.js";
import { LanePairs, NOBODY } from "./lane-pairs.js";
import * as at from "./layout.js";
import type { WasmMemory } from "./wasm-memory.js";

/** The rows in the SIMD kernel's memory, two at a time. */
export class SimdRows {
  /** Σ weight × misses. */
  refunds = 0;
  residual = 0;
  private readonly pairs = new LanePairs();
  private rows!: KernelRows;
  private table = 0;

  constructor(private readonly memory: WasmMemory) {}

  /** Lays the rows out, and puts their weights on the points at these addresses. */
  *load(rows: KernelRows, addresses: Int32Array): Task {
    const { memory, pairs } = this;
    this.rows = rows;
    yield* pairs.match(rows.misses.length, rows.offsets);
    const { count, offsets, members } = pairs;
    const table = memory.allocate(at.ROW_PAIR * count);
    const terms = memory.allocate(at.WINDOW * offsets[count]);
    this.table = table;
    this.refunds = 0;
    yield* pairs.inPieces(WORK.layout, WORK.layout, (from, to) => {
      memory.doubles.fill(0, (table + at.ROW_PAIR * from) / 8, (table + at.ROW_PAIR * to) / 8);
      memory.integers.fill(0, (terms + at.WINDOW * offsets[from]) / 4, (terms + at.WINDOW * offsets[to]) / 4);
      for (let c = from; c < to; c++) {
        const pair = table + at.ROW_PAIR * c;
        const first = terms + at.WINDOW * offsets[c];
        memory.integers[(pair + at.FIRST_TERM) >> 2] = first;
        memory.integers[(pair + at.END_TERM) >> 2] = terms + at.WINDOW * offsets[c + 1];
        for (let lane = 0; lane < 2; lane++) {
          if (members[2 * c + lane] !== NOBODY)
            this.fillLane(members[2 * c + lane], pair + 8 * lane, first + 4 * lane, addresses);
        }
      }
      this.refunds += memory.loops.loadRows(table + at.ROW_PAIR * from, to - from);
    });
  }

  /** Takes one step, and puts the new weights on the points. */
  step(): Task {
    const { loops } = this.memory;
    this.refunds = this.residual = 0;
    return this.pairs.inPieces(WORK.windowStep, WORK.rowStep, (from, to) => {
      this.residual += loops.stepRows(this.table + at.ROW_PAIR * from, to - from);
      this.refunds += loops.loadRows(this.table + at.ROW_PAIR * from, to - from);
    });
  }

  store(): Task {
    const { weights, momenta, squares, gains } = this.rows;
    const { doubles } = this.memory;
    const { members } = this.pairs;
    return this.pairs.inPieces(0, 4 * WORK.read, (from, to) => {
      for (let i = 2 * from; i < 2 * to && members[i] !== NOBODY; i++) {
        const lane = this.table + at.ROW_PAIR * (i >> 1) + 8 * (i & 1);
        weights[members[i]] = doubles[(lane + at.WEIGHT) >> 3];
        momenta[members[i]] = doubles[(lane + at.MOMENTUM) >> 3];
        squares[members[i]] = doubles[(lane + at.SQUARE) >> 3];
        gains[members[i]] = doubles[(lane + at.GAIN) >> 3];
      }
    });
  }

  private fillLane(r: number, lane: number, term: number, addresses: Int32Array): void {
    const { doubles, integers } = this.memory;
    const { rows } = this;
    const { offsets, firsts, lasts } = rows;
    for (let i = offsets[r]; i < offsets[r + 1]; i++, term += at.WINDOW) {
      integers[(term + at.EARLY_TERMS) >> 2] = addresses[firsts[i]] + at.EARLY;
      integers[(term + at.LATE_TERMS) >> 2] = addresses[lasts[i]] + at.LATE;
    }
    doubles[(lane + at.WEIGHT) >> 3] = rows.weights[r];
    doubles[(lane + at.MOMENTUM) >> 3] = rows.momenta[r];
    doubles[(lane + at.SQUARE) >> 3] = rows.squares[r];
    doubles[(lane + at.GAIN) >> 3] = rows.gains[r];
    doubles[(lane + at.RATE) >> 3] = rows.rates[r];
    doubles[(lane + at.MISSES) >> 3] = rows.misses[r];
  }
}

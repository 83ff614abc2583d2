// AssemblyScript.
import { KernelRows } from "../src/engine/kernel";
import { WORK } from "../src/tuning";
import { LanePairs, NOBODY } from "./lane-pairs";
import {
  EARLY,
  EARLY_TERMS,
  END_TERM,
  FIRST_TERM,
  GAIN,
  LATE,
  LATE_TERMS,
  MISSES,
  MOMENTUM,
  RATE,
  ROW_PAIR,
  SQUARE,
  WEIGHT,
  WINDOW,
} from "./layout";
import { loadRows, stepRows } from "./rows";

/** The rows in the SIMD kernel's memory, two at a time. */
export class SimdRows {
  /** Σ weight × misses. */
  refunds: f64 = 0;
  residual: f64 = 0;
  private readonly pairs: LanePairs = new LanePairs();
  private rows: KernelRows = new KernelRows(0, 0);
  private table: usize = 0;

  /** Lays the rows out, and puts their weights on the points at these addresses. */
  load(rows: KernelRows, addresses: Int32Array): f64 {
    const { pairs } = this;
    const work = pairs.match(rows.offsets);
    const { count, offsets, members } = pairs;
    this.rows = rows;
    this.table = pairs.allocate(ROW_PAIR * count + WINDOW * offsets[count]);
    const terms = this.table + ROW_PAIR * count;
    for (let c = 0; c < count; c++) {
      const pair = this.table + ROW_PAIR * c;
      const first = terms + WINDOW * offsets[c];
      store<usize>(pair, first, FIRST_TERM);
      store<usize>(pair, terms + WINDOW * offsets[c + 1], END_TERM);
      for (let lane = 0; lane < 2; lane++) {
        const r = members[2 * c + lane];
        if (r !== NOBODY) this.fillLane(r, pair + 8 * lane, first + 4 * lane, addresses);
      }
    }
    this.refunds = loadRows(this.table, count);
    return work + pairs.work(WORK.layout, WORK.layout);
  }

  /** Takes one step, and puts the new weights on the points. */
  step(): f64 {
    const { table, pairs } = this;
    this.residual = stepRows(table, pairs.count);
    this.refunds = loadRows(table, pairs.count);
    return pairs.work(WORK.windowStep, WORK.rowStep);
  }

  store(): f64 {
    const { weights, momenta, squares, gains } = this.rows;
    const { members } = this.pairs;
    for (let i = 0; i < weights.length; i++) {
      const lane = this.table + ROW_PAIR * (i >> 1) + 8 * (i & 1);
      weights[members[i]] = load<f64>(lane, WEIGHT);
      momenta[members[i]] = load<f64>(lane, MOMENTUM);
      squares[members[i]] = load<f64>(lane, SQUARE);
      gains[members[i]] = load<f64>(lane, GAIN);
    }
    return this.pairs.work(0, 4 * WORK.read);
  }

  private fillLane(r: i32, lane: usize, term: usize, addresses: Int32Array): void {
    const { rows } = this;
    const { offsets, firsts, lasts } = rows;
    for (let i = offsets[r]; i < offsets[r + 1]; i++, term += WINDOW) {
      store<i32>(term, addresses[firsts[i]] + EARLY, EARLY_TERMS);
      store<i32>(term, addresses[lasts[i]] + LATE, LATE_TERMS);
    }
    store<f64>(lane, rows.weights[r], WEIGHT);
    store<f64>(lane, rows.momenta[r], MOMENTUM);
    store<f64>(lane, rows.squares[r], SQUARE);
    store<f64>(lane, rows.gains[r], GAIN);
    store<f64>(lane, rows.rates[r], RATE);
    store<f64>(lane, rows.misses[r], MISSES);
  }
}

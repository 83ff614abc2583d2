import type { GraphIndex, Problem } from "@tc/model/algorithm";
import { TUNING, WORK } from "../tuning.js";
import type { Breakpoints } from "./breakpoints.js";
import { Chains, KernelRows, type Multipliers, NEGLIGIBLE, UNBRIDGEABLE } from "./kernel.js";
import type { f32, f64, i32 } from "./numbers.js";
import type { RowPool } from "./row-pool.js";
import type { Temperatures } from "./temperatures.js";

/**
 * States the pool for the kernel. A limit K is one more row for each chain: it counts the intervals that start after an
 * origin, a point before all others, and allows K of them. Its weight is then a surcharge on that vertex's intervals.
 */
export class KernelInput {
  chains: Chains = new Chains(0, 0, false, 0);
  rows: KernelRows = new KernelRows(0, 0);
  /** 1 where chains have origins, and else 0. */
  private readonly origins: i32;
  /** By vertex: how far its points lie behind the kernel's, and how much it resists a step. */
  private readonly shifts: Int32Array;
  private readonly stiffnesses: Float64Array;

  constructor(
    index: GraphIndex,
    private readonly problem: Problem,
    private readonly pool: RowPool,
    private readonly points: Breakpoints,
    /** By vertex, the price of its limit on intervals. */
    private readonly surcharges: Multipliers,
  ) {
    this.origins = problem.hasLimit && !problem.hasOneFreeInterval ? 1 : 0;
    this.shifts = new Int32Array(index.order);
    this.stiffnesses = new Float64Array(index.order);
  }

  fill(temperatures: Temperatures): f64 {
    const { problem, pool, points, origins } = this;
    const { vertices } = points;
    const limits = origins * vertices.length;
    this.chains = new Chains(vertices.length, points.count + limits, problem.hasOneFreeInterval, problem.intervalCost);
    this.rows = new KernelRows(pool.count + limits, pool.windows + limits);
    this.chains.offsets[0] = 1;
    for (let c = 0; c < vertices.length; c++) {
      const v = vertices[c];
      const temperature: f64 = temperatures.values[v];
      const windows: f64 = pool.windowCounts[v];
      this.shifts[v] = (c + 1) * origins;
      // The steps of all rows on an interval add up like a random walk, and should stay near its temperature.
      this.stiffnesses[v] = Math.sqrt(Math.max(1, windows / temperatures.counts[v])) / temperature;
      this.fillChain(c, this.shifts[v], temperature);
      if (origins === 1) this.fillLimit(c);
    }
    for (let r = 0; r < pool.count; r++) this.fillRow(r);
    return WORK.vertex * vertices.length + 2 * WORK.read * points.count + WORK.scatter * pool.windows;
  }

  /** Copies the multipliers that the kernel stored back to where they came from. */
  takeMultipliers(): void {
    const { pool, points, surcharges, rows } = this;
    for (let r = 0; r < pool.count; r++) pool.copy(r, rows, r);
    for (let r = pool.count; r < rows.weights.length; r++) surcharges.copy(points.vertices[r - pool.count], rows, r);
  }

  /** Gives the points the marginals that the kernel stored. */
  takeMarginals(late: Float32Array, early: Float32Array): f64 {
    const { points } = this;
    points.clearMarginals();
    for (let c = 0; c < points.vertices.length; c++) {
      const shift = (c + 1) * this.origins;
      for (let i = points.offsets[c], end = points.offsets[c + 1]; i < end; i++)
        points.setMarginals(i, late[i + shift], early[i + shift]);
    }
    return WORK.read * points.count;
  }

  /**
   * A point's measures are the gap before it and the gap after it, up to about one temperature. With these, a new point
   * that has no load yet hardly changes the marginals.
   */
  private fillChain(c: i32, shift: i32, temperature: f64): void {
    const { gaps, startMeasures, endMeasures } = this.chains;
    const { offsets, times } = this.points;
    const first = offsets[c];
    const last = offsets[c + 1] - 1;
    this.chains.offsets[c + 1] = last + 1 + shift;
    this.chains.temperatures[c] = temperature;
    startMeasures[first + shift] = 1;
    endMeasures[last + shift] = 1;
    for (let i = first + 1; i <= last; i++) {
      gaps[i + shift] = times[i] - times[i - 1];
      const reach = gaps[i + shift] / temperature;
      // About 1 − exp(−reach).
      const measure = (1.0001 - 1 / (1 + reach * (1 + reach * (0.5 + reach / 4)))) as f32;
      startMeasures[i + shift] = measure;
      endMeasures[i + shift - 1] = measure;
    }
  }

  private fillRow(r: i32): void {
    const { pool, rows, shifts, stiffnesses } = this;
    const { cells } = this.points;
    const from = pool.offsets[r];
    const to = pool.offsets[r + 1];
    let stiffness: f64 = 0;
    for (let i = from; i < to; i++) {
      const v = pool.owners[i];
      rows.firsts[i] = (cells[pool.firsts[i]] >> 1) + shifts[v];
      rows.lasts[i] = (cells[pool.lasts[i]] >> 1) + shifts[v];
      stiffness += stiffnesses[v];
    }
    rows.copy(r, pool, r);
    rows.offsets[r + 1] = to;
    rows.misses[r] = pool.misses[r];
    rows.rates[r] = ((this.chains.isSingle ? TUNING.stepSize : TUNING.chainStepSize) * (to - from)) / stiffness;
  }

  private fillLimit(c: i32): void {
    const { problem, pool, points, surcharges, chains, rows } = this;
    const origin = chains.offsets[c];
    const r = pool.count + c;
    chains.startMeasures[origin] = NEGLIGIBLE;
    chains.endMeasures[origin] = NEGLIGIBLE;
    chains.gaps[origin + 1] = UNBRIDGEABLE;
    rows.copy(r, surcharges, points.vertices[c]);
    rows.lasts[pool.windows + c] = origin;
    rows.offsets[r + 1] = pool.windows + c + 1;
    rows.misses[r] = problem.intervalsPerVertex;
    rows.rates[r] = TUNING.limitStepSize * chains.temperatures[c];
  }
}

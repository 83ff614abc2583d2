import type { GraphIndex, Problem } from "@tc/model/algorithm";
import { ownerOf } from "@tc/model/internal";
import type { Chains, KernelRows, Marginals, Multipliers } from "../kernel/kernel.js";
import { NEGLIGIBLE, UNBRIDGEABLE } from "../kernel/layout.js";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";
import type { Breakpoints } from "./breakpoints.js";
import type { RowPool } from "./row-pool.js";
import type { Scales } from "./scales.js";

const STATE = ["weights", "momenta", "squares", "gains"] as const;

interface Parts {
  readonly index: GraphIndex;
  readonly problem: Problem;
  readonly pool: RowPool;
  readonly points: Breakpoints;
  readonly scales: Scales;
  readonly temperatures: Float32Array;
  /** By vertex, the price of its limit on intervals. */
  readonly surcharges: Multipliers;
}

/**
 * States the pool for the kernel. A limit K is one more row for each chain: it counts the intervals that start after an
 * origin, a point before all others, and allows K of them. Its weight is then a surcharge on that vertex's intervals.
 */
export class KernelInput {
  readonly chains: Chains;
  readonly rows: KernelRows;
  /** 1 where chains have origins, and else 0. */
  private readonly origins: number;

  constructor(private readonly parts: Parts) {
    const { problem, pool, points } = parts;
    this.origins = problem.hasLimit && !problem.hasOneFreeInterval ? 1 : 0;
    const limits = this.origins * points.vertices.length;
    const [pointCount, rowCount] = [points.count + limits, pool.count + limits];
    const byRow = (): Float64Array => new Float64Array(rowCount);
    this.chains = {
      offsets: Int32Array.from(points.offsets, (offset, c) => offset + c * this.origins),
      temperatures: Float64Array.from(points.vertices, (v) => parts.temperatures[v]),
      gaps: new Float64Array(pointCount),
      startMeasures: new Float32Array(pointCount),
      endMeasures: new Float32Array(pointCount),
      isSingle: problem.hasOneFreeInterval,
      price: problem.intervalCost,
    };
    this.rows = {
      ...{ weights: byRow(), momenta: byRow(), squares: byRow(), gains: byRow(), misses: byRow(), rates: byRow() },
      offsets: new Int32Array(rowCount + 1),
      firsts: new Int32Array(pool.windows + limits),
      lasts: new Int32Array(pool.windows + limits),
    };
  }

  *fill(): Task {
    const { index, pool, points, scales, temperatures } = this.parts;
    const { rows } = this;
    // By vertex: how far its points lie behind the kernel's, and how much it resists a step.
    const [shifts, stiffnesses] = [new Int32Array(index.order), new Float64Array(index.order)];
    yield* eachInPieces(points.vertices.length, (c) => {
      const v = points.vertices[c];
      shifts[v] = (c + 1) * this.origins;
      // The steps of all rows on an interval add up like a random walk, and should stay near its temperature.
      stiffnesses[v] = Math.sqrt(Math.max(1, pool.windowCounts[v] / scales.counts[v])) / temperatures[v];
      this.fillChain(c, shifts[v]);
      if (this.origins === 1) this.fillLimit(c);
      return WORK.vertex + 2 * WORK.read * (points.offsets[c + 1] - points.offsets[c]);
    });

    for (const field of [...STATE, "misses"] as const) rows[field].set(pool[field].subarray(0, pool.count));
    rows.offsets.set(pool.offsets.subarray(0, pool.count + 1));
    const stepSize = this.chains.isSingle ? TUNING.stepSize : TUNING.chainStepSize;
    yield* eachInPieces(pool.count, (r) => {
      const [from, to] = [pool.offsets[r], pool.offsets[r + 1]];
      let stiffness = 0;
      for (let i = from; i < to; i++) {
        const v = ownerOf(index, pool.firsts[i]);
        rows.firsts[i] = (points.cells[pool.firsts[i]] >> 1) + shifts[v];
        rows.lasts[i] = (points.cells[pool.lasts[i]] >> 1) + shifts[v];
        stiffness += stiffnesses[v];
      }
      rows.rates[r] = (stepSize * (to - from)) / stiffness;
      return WORK.scatter * (to - from);
    });
  }

  /** Copies the multipliers that the kernel stored back to where they came from. */
  takeMultipliers(): void {
    const { pool, points, surcharges } = this.parts;
    for (const field of STATE) {
      const [values, byVertex] = [this.rows[field], surcharges[field]];
      pool[field].set(values.subarray(0, pool.count));
      for (let r = pool.count; r < values.length; r++) byVertex[points.vertices[r - pool.count]] = values[r];
    }
  }

  /** Gives the points the marginals that the kernel stored. */
  takeMarginals({ late, early }: Marginals): Task {
    const { points } = this.parts;
    return eachInPieces(points.vertices.length, (c) => {
      const shift = (c + 1) * this.origins;
      for (let i = points.offsets[c]; i < points.offsets[c + 1]; i++)
        points.setMarginals(i, late[i + shift], early[i + shift]);
      return WORK.read * (points.offsets[c + 1] - points.offsets[c]);
    });
  }

  /**
   * A point's measures are the gap before it and the gap after it, up to about one temperature. With these, a new point
   * that has no load yet hardly changes the marginals.
   */
  private fillChain(c: number, shift: number): void {
    const { gaps, startMeasures, endMeasures, temperatures } = this.chains;
    const { offsets, times } = this.parts.points;
    const [first, last] = [offsets[c], offsets[c + 1] - 1];
    startMeasures[first + shift] = endMeasures[last + shift] = 1;
    for (let i = first + 1; i <= last; i++) {
      gaps[i + shift] = times[i] - times[i - 1];
      const reach = gaps[i + shift] / temperatures[c];
      // About 1 − exp(−reach).
      startMeasures[i + shift] = endMeasures[i + shift - 1] =
        1.0001 - 1 / (1 + reach * (1 + reach * (0.5 + reach / 4)));
    }
  }

  private fillLimit(c: number): void {
    const { problem, pool, points, surcharges } = this.parts;
    const { chains, rows } = this;
    const [origin, r] = [chains.offsets[c], pool.count + c];
    chains.startMeasures[origin] = chains.endMeasures[origin] = NEGLIGIBLE;
    chains.gaps[origin + 1] = UNBRIDGEABLE;
    for (const field of STATE) rows[field][r] = surcharges[field][points.vertices[c]];
    rows.lasts[pool.windows + c] = origin;
    rows.offsets[r + 1] = pool.windows + c + 1;
    rows.misses[r] = problem.intervalsPerVertex;
    rows.rates[r] = TUNING.limitStepSize * chains.temperatures[c];
  }
}

import { TUNING, WORK } from "../tuning.js";
import type { f32, f64, i32 } from "./numbers.js";
import type { RowPool } from "./row-pool.js";

/**
 * Shares the heat among the vertices' intervals. Steps are in proportion to temperatures, so the part that goes by load
 * lets a weight grow geometrically to whatever scale it needs. The rest goes by length, and gets light rows started.
 */
export class Temperatures {
  /** By vertex, for those that have windows. */
  readonly values: Float32Array;
  /** As `Scales` has them: about how many intervals each vertex has, and the most that one of them can cost. */
  counts: Float32Array = new Float32Array(0);
  lengths: Float64Array = new Float64Array(0);

  constructor(order: i32) {
    this.values = new Float32Array(order);
  }

  share(heat: f64, pool: RowPool, vertices: i32[]): f64 {
    const { values, counts, lengths } = this;
    values.fill(0);
    for (let r = 0; r < pool.count; r++) {
      if (pool.misses[r] === 0) continue;
      const weight = pool.weights[r] as f32;
      for (let i = pool.offsets[r]; i < pool.offsets[r + 1]; i++) values[pool.owners[i]] += weight;
    }

    let loads: f64 = 1;
    let roots: f64 = 0;
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      // Weight beyond that length only keeps a vertex active.
      values[v] = Math.min(lengths[v], (values[v] / counts[v]) as f64) as f32;
      loads += counts[v] * values[v];
      roots += Math.sqrt(lengths[v] + 1) * counts[v];
    }
    for (let i = 0; i < vertices.length; i++) {
      const v = vertices[i];
      const byLength = Math.sqrt(lengths[v] + 1) / roots;
      values[v] = (heat * ((TUNING.heatByLoad * values[v]) / loads + (1 - TUNING.heatByLoad) * byLength)) as f32;
    }
    return 2 * (WORK.read * pool.windows + WORK.scatter * vertices.length);
  }
}

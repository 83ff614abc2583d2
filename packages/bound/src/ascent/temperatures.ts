import type { GraphIndex } from "@tc/model/algorithm";
import { ownerOf } from "@tc/model/internal";
import { TUNING, WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";
import type { RowPool } from "./row-pool.js";
import type { Scales } from "./scales.js";

/**
 * Shares the heat among the vertices' intervals. Steps are in proportion to temperatures, so the part that goes by load
 * lets a weight grow geometrically to whatever scale it needs. The rest goes by length, and gets light rows started.
 */
export class Temperatures {
  /** By vertex, for those that have windows. */
  readonly values: Float32Array;

  constructor(
    private readonly index: GraphIndex,
    private readonly scales: Scales,
  ) {
    this.values = new Float32Array(index.order);
  }

  *share(heat: number, pool: RowPool, vertices: readonly number[]): Task {
    const { index, values } = this;
    const { counts, lengths } = this.scales;
    values.fill(0);
    yield* eachInPieces(pool.count, (r) => {
      const weight = pool.misses[r] === 0 ? 0 : pool.weights[r];
      for (let i = pool.offsets[r]; i < pool.offsets[r + 1]; i++) values[ownerOf(index, pool.firsts[i])] += weight;
      return 2 * WORK.read * (pool.offsets[r + 1] - pool.offsets[r]);
    });

    const sums = { loads: 1, roots: 0 };
    yield* eachInPieces(vertices.length, (i) => {
      const v = vertices[i];
      // Weight beyond that length only keeps a vertex active.
      values[v] = Math.min(values[v] / counts[v], lengths[v]);
      sums.loads += counts[v] * values[v];
      sums.roots += counts[v] * Math.sqrt(lengths[v] + 1);
      return WORK.scatter;
    });
    yield* eachInPieces(vertices.length, (i) => {
      const v = vertices[i];
      const byLength = Math.sqrt(lengths[v] + 1) / sums.roots;
      values[v] = heat * (TUNING.heatByLoad * (values[v] / sums.loads) + (1 - TUNING.heatByLoad) * byLength);
      return WORK.scatter;
    });
  }
}

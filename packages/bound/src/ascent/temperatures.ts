import type { GraphIndex } from "@tc/model/algorithm";
import { ownerOf, type RowPool } from "./row-pool.js";
import { lifetime } from "./schedule.js";
import { eachInPieces, type Task } from "./work.js";

/** The part of the heat that is shared by load. */
const BY_LOAD = 0.25;

/**
 * Shares the heat among the vertices. Steps are in proportion to temperatures, so the part that goes by load lets a
 * weight grow geometrically to whatever scale it needs. The rest goes by lifetime, and gets light rows started.
 */
export class Temperatures {
  /** By vertex, for those that have windows. */
  readonly values: Float32Array;

  constructor(private readonly index: GraphIndex) {
    this.values = new Float32Array(index.order);
  }

  *share(heat: number, pool: RowPool, vertices: readonly number[]): Task {
    const { index, values } = this;
    values.fill(0);
    yield* eachInPieces(pool.count, (r) => {
      const weight = pool.misses[r] === 0 ? 0 : pool.weights[r];
      for (let i = pool.offsets[r]; i < pool.offsets[r + 1]; i++) values[ownerOf(index, pool.firsts[i])] += weight;
      return 6 * (pool.offsets[r + 1] - pool.offsets[r]);
    });

    const sums = { loads: 1, roots: 0 };
    yield* eachInPieces(vertices.length, (i) => {
      const length = lifetime(index, vertices[i]);
      // Weight beyond its lifetime only keeps a vertex active.
      values[vertices[i]] = Math.min(values[vertices[i]], length);
      sums.loads += values[vertices[i]];
      sums.roots += Math.sqrt(length + 1);
      return 10;
    });
    yield* eachInPieces(vertices.length, (i) => {
      const v = vertices[i];
      const byLifetime = Math.sqrt(lifetime(index, v) + 1) / sums.roots;
      values[v] = heat * (BY_LOAD * (values[v] / sums.loads) + (1 - BY_LOAD) * byLifetime);
      return 10;
    });
  }
}

import { WORK } from "../tuning.js";
import type { f32, f64, i32 } from "./numbers.js";

/** Shares the heat among the vertices' intervals, by the root of their lengths. Steps are in proportion to temperatures. */
export class Temperatures {
  /** By vertex, for those that have windows. */
  readonly values: Float32Array;
  /** As `Scales` has them: about how many intervals each vertex has, and the most that one of them can cost. */
  counts: Float32Array = new Float32Array(0);
  lengths: Float64Array = new Float64Array(0);

  constructor(order: i32) {
    this.values = new Float32Array(order);
  }

  share(heat: f64, vertices: i32[]): f64 {
    const { values, counts, lengths } = this;
    let roots: f64 = 0;
    for (let i = 0; i < vertices.length; i++) roots += Math.sqrt(lengths[vertices[i]] + 1) * counts[vertices[i]];
    for (let i = 0; i < vertices.length; i++) {
      values[vertices[i]] = ((heat * Math.sqrt(lengths[vertices[i]] + 1)) / roots) as f32;
    }
    return 2 * WORK.scatter * vertices.length;
  }
}

import { WORK } from "../tuning.js";
import type { Breakpoints } from "./breakpoints.js";
import type { f64, i32 } from "./numbers.js";

/** The marginals, rounded: a vertex starts or ends an interval wherever its expected starts or ends pass a half. */
export class MedianIntervals {
  /** As in a cover. */
  readonly offsets: Int32Array;
  starts: Float64Array = new Float64Array(0);
  ends: Float64Array = new Float64Array(0);

  constructor(order: i32) {
    this.offsets = new Int32Array(order + 1);
  }

  round(points: Breakpoints): f64 {
    const { vertices, offsets, times } = points;
    const starts = new Float64Array(points.count);
    const ends = new Float64Array(points.count);
    let count = 0;
    for (let v = 0, c = 0; v + 1 < this.offsets.length; v++) {
      if (c < vertices.length && vertices[c] === v) {
        let start: f64 = Infinity;
        for (let i = offsets[c]; i < offsets[c + 1]; i++) {
          const startsLater = Math.round(points.lateIn(2 * i));
          if (Math.round(1 - points.earlyIn(2 * i)) <= startsLater) continue;
          start = Math.min(start, times[i]);
          if (i + 1 < offsets[c + 1] && Math.round(1 - points.earlyIn(2 * i + 2)) > startsLater) continue;
          starts[count] = start;
          ends[count++] = times[i];
          start = Infinity;
        }
        c++;
      }
      this.offsets[v + 1] = count;
    }
    this.starts = starts.subarray(0, count);
    this.ends = ends.subarray(0, count);
    return WORK.search * vertices.length + WORK.read * points.count;
  }
}

import { type Cover, CoverBuilder } from "@tc/model/algorithm";
import type { Breakpoints } from "./breakpoints.js";
import { eachInPieces, type Task } from "./work.js";

/** Each vertex's median start and end. They are kept apart from the points, which are rebuilt between slices. */
export class MedianIntervals {
  /** Vertex, start and end, for each vertex with windows. */
  private intervals = new Float64Array(0);

  *read(points: Breakpoints): Task {
    const { vertices, offsets, times } = points;
    const intervals = new Float64Array(3 * vertices.length);
    yield* eachInPieces(vertices.length, (i) => {
      let first = offsets[i];
      let last = offsets[i + 1] - 1;
      while (first < last && points.lateIn(2 * first) > 0.5) first++;
      while (first < last && points.earlyIn(2 * last) > 0.5) last--;
      intervals[3 * i] = vertices[i];
      intervals[3 * i + 1] = times[first];
      intervals[3 * i + 2] = times[last];
      return 8 + offsets[i + 1] - offsets[i];
    });
    this.intervals = intervals;
  }

  toCover(order: number): Cover {
    const { intervals } = this;
    const builder = new CoverBuilder(order);
    for (let i = 0; i < intervals.length; i += 3) builder.add(intervals[i], intervals[i + 1], intervals[i + 2]);
    return builder.build();
  }
}

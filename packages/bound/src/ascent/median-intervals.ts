import { type Cover, CoverBuilder } from "@tc/model/internal";
import { type Breakpoints, EARLY, LATE, STRIDE } from "./breakpoints.js";
import { eachInPieces, type Task } from "./work.js";

/** Each vertex's median start and end. They are kept apart from the points, which are rebuilt between slices. */
export class MedianIntervals {
  /** Vertex, start and end, for each vertex with windows. */
  private intervals = new Float64Array(0);

  *read({ vertices, offsets, state, times }: Breakpoints): Task {
    const intervals = new Float64Array(3 * vertices.length);
    yield* eachInPieces(vertices.length, (i) => {
      let first = offsets[i];
      let last = offsets[i + 1] - 1;
      while (first < last && state[first * STRIDE + LATE] > 0.5) first++;
      while (first < last && state[last * STRIDE + EARLY] > 0.5) last--;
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

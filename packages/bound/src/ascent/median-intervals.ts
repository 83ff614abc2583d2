import { type Cover, CoverBuilder } from "@tc/model/algorithm";
import { WORK } from "../tuning.js";
import { eachInPieces, type Task } from "../work.js";
import type { Breakpoints } from "./breakpoints.js";

/** Rounds the marginals: a vertex starts or ends an interval wherever its expected starts or ends pass a half. */
export function* medianIntervals(points: Breakpoints, order: number): Task<Cover> {
  const { vertices, offsets, times } = points;
  const cover = new CoverBuilder(order);
  yield* eachInPieces(vertices.length, (c) => {
    let start = Infinity;
    for (let i = offsets[c]; i < offsets[c + 1]; i++) {
      const startsLater = Math.round(points.lateIn(2 * i));
      if (Math.round(1 - points.earlyIn(2 * i)) <= startsLater) continue;
      start = Math.min(start, times[i]);
      if (i + 1 < offsets[c + 1] && Math.round(1 - points.earlyIn(2 * i + 2)) > startsLater) continue;
      cover.add(vertices[c], start, times[i]);
      start = Infinity;
    }
    return WORK.search + WORK.read * (offsets[c + 1] - offsets[c]);
  });
  return cover.build();
}

import { type Cover, coverSpan, type GraphIndex, tighten } from "@tc/model/internal";
import { innerPoints, middleOfDensestThird, nearestToMean } from "./inner-points.js";
import { type RoundOptions, rounds } from "./rounds.js";
import { timeOrder } from "./time-order.js";
import { cutAtWidestGaps } from "./widest-gaps.js";

/** Where the first inner points lie, in each piece that a vertex's widest gaps leave. */
export type StartRule = "mean" | "densest";

export interface InnerCoverOptions extends RoundOptions {
  /** Several rules share the work of ordering the interactions; the shortest cover wins. */
  start: StartRule | readonly [StartRule, ...StartRule[]];
}

/** Inner from the given starts, with slack dropped: a first cover for a search. Deterministic. */
export function innerCover(index: GraphIndex, options: InnerCoverOptions): Cover {
  const [first, ...others] = typeof options.start === "string" ? [options.start] : options.start;
  const pairs = timeOrder(index);
  const pieces = cutAtWidestGaps(index, options.intervalsPerVertex);
  const coverFrom = (start: StartRule): Cover => {
    const points = innerPoints(index, pieces, start === "mean" ? nearestToMean : middleOfDensestThird);
    return tighten(index, rounds(index, pairs, points, options));
  };
  let best = coverFrom(first);
  for (const start of others) {
    if (options.shouldStop?.()) break;
    const cover = coverFrom(start);
    if (coverSpan(cover) < coverSpan(best)) best = cover;
  }
  return best;
}

import { activeThroughout, type Cover, type GraphIndex, Problem, tighten } from "@tc/model/algorithm";
import { TwoSat } from "./two-sat.js";

/**
 * The cover whose longest interval is least, by bisection over 2-SAT. Before each step, `shouldStop` hears the best
 * cover so far and the bound; if it never stops the work, the two meet.
 */
export function leastLongest(
  index: GraphIndex,
  shouldStop?: (best: Cover, lowerBound: number) => boolean,
): { cover: Cover; lowerBound: number } {
  const problem = new Problem({ objective: "max" });
  const formula = new TwoSat(index);
  let cover = activeThroughout(index);
  let [lowerBound, longest] = [0, problem.cost(cover)];
  while (lowerBound < longest && !shouldStop?.(cover, lowerBound)) {
    const limit = lowerBound + Math.floor((longest - lowerBound) / 2);
    const found = formula.solve({ earliest: (tick) => tick - limit, latest: (tick) => tick + limit });
    if (found === undefined) lowerBound = formula.leastExcess;
    else [cover, longest] = [found, problem.cost(found)];
  }
  return { cover: tighten(index, cover), lowerBound };
}

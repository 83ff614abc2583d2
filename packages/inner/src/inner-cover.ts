import { type Cover, type GraphIndex, Problem, tighten } from "@tc/model/algorithm";
import { Auction } from "./auction.js";
import { innerPoints, middleOfDensestThird, nearestToMean } from "./inner-points.js";
import { type RoundOptions, rounds } from "./rounds.js";
import { timeOrder } from "./time-order.js";
import { TUNING } from "./tuning.js";
import { cutAtWidestGaps } from "./widest-gaps.js";

/**
 * `"bursts"` lets the vertices bid for interactions, and is nearly always the best by far. The others put an inner
 * point in each piece that a vertex's widest gaps leave: near its mean, or in its densest third.
 */
export type StartRule = "bursts" | "mean" | "densest";

export interface InnerCoverOptions extends RoundOptions {
  /** Of several rules, the one with the shortest cover wins. */
  start: StartRule | readonly [StartRule, ...StartRule[]];
  /** Whether the time is too short even for one round. The auction then gives what it has, roughly completed. */
  isTooLate?: () => boolean;
}

/** Inner from the given starts, with slack dropped: a first cover for a search. Deterministic. */
export function innerCover(index: GraphIndex, options: InnerCoverOptions): Cover {
  const { intervalsPerVertex, maxRounds = TUNING.rounds, shouldStop, isTooLate } = options;
  const problem = new Problem({ intervalsPerVertex });
  let pairs: Int32Array | undefined;
  const grow = (points: Cover): Cover => {
    pairs ??= timeOrder(index);
    return rounds(index, pairs, points, options);
  };
  const coverFrom = (start: StartRule): Cover => {
    if (start !== "bursts") {
      const rule = start === "mean" ? nearestToMean : middleOfDensestThird;
      return grow(innerPoints(index, cutAtWidestGaps(index, intervalsPerVertex), rule));
    }
    const auction = new Auction(index, intervalsPerVertex);
    const stops = (isFirstSweep: boolean): boolean => Boolean((!isFirstSweep || isTooLate?.()) && shouldStop?.());
    if (auction.run(TUNING.passesPerRound * maxRounds, stops)) return auction.intervals();
    return isTooLate?.() ? auction.roughCover() : grow(auction.intervals());
  };

  const [first, ...others] = typeof options.start === "string" ? [options.start] : options.start;
  let best = tighten(index, coverFrom(first));
  for (const start of others) {
    if (shouldStop?.() || isTooLate?.()) break;
    const cover = tighten(index, coverFrom(start));
    if (problem.cost(cover) < problem.cost(best)) best = cover;
  }
  return best;
}

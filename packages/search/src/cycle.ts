import type { Cover } from "@tc/model/algorithm";
import { TUNING } from "./tuning.js";
import type { Walker } from "./walker.js";

/** What a cycle is planned from. Work is in the walker's units. */
export interface CycleOptions {
  walker: Walker;
  work: number;
  /** How far the whole run has come, from 0 to 1. */
  fraction: number;
  best: Cover;
  /** From 0 to 1: how much hotter to start, where the cycle before gained nothing. */
  restlessness: number;
}

/** One fall of the temperature. Cycles grow longer, and the last one ends with the run. */
export class Cycle {
  readonly length: number;
  private readonly workBefore: number;
  /** For the last cycle, the fraction of the run at which it began. */
  private readonly lastFrom: number | undefined;
  private readonly hottest: number;
  private readonly coldest: number;

  constructor({ walker, work, fraction, best, restlessness }: CycleOptions, previous?: Cycle) {
    const { sweepWork, longestCycle } = walker;
    const total = fraction > 0 ? work / fraction : Infinity;
    const longest = Math.min(
      TUNING.cycleGrowth * (previous?.length ?? 0),
      total / TUNING.cycles,
      longestCycle * sweepWork,
    );
    const wanted = Math.max(TUNING.firstSweeps * sweepWork, longest);
    const isLast = total - work < 1.5 * wanted;
    this.length = isLast ? Math.max(1, total - work) : wanted;
    this.workBefore = work;
    this.lastFrom = isLast ? fraction : undefined;

    const { hottest, coldest } = walker.temperatures(best);
    const heat = Math.min(1, (this.length / sweepWork / TUNING.sweepsForFullHeat) ** 1.5);
    this.coldest = coldest;
    this.hottest = Math.max(coldest, heat * TUNING.restlessHeat ** restlessness * hottest);
  }

  /** From 0 at its start to 1 at its end. */
  progress(work: number, fraction: number): number {
    const { lastFrom } = this;
    return lastFrom === undefined ? (work - this.workBefore) / this.length : (fraction - lastFrom) / (1 - lastFrom);
  }

  /** In ticks. */
  temperature(progress: number): number {
    return this.hottest * (this.coldest / this.hottest) ** progress;
  }
}

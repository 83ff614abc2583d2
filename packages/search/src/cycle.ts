import type { Cover } from "@tc/model/algorithm";
import { coverSpan } from "@tc/model/internal";

/** What a cycle is planned from. Work is in the walker's units. */
export interface Outlook {
  order: number;
  /** The work of moving every vertex once. */
  sweepWork: number;
  work: number;
  /** How far the whole run has come, from 0 to 1. */
  fraction: number;
  best: Cover;
  /** Of each interval, which counts towards its length here. */
  price: number;
  /** From 0 to 1: how much hotter to start, where the cycle before gained nothing. */
  restlessness: number;
}

const FIRST_SWEEPS = 1.5;
const GROWTH = 3;
/** A run has at least this many cycles of full length. */
const CYCLES = 5;
/** A cycle with fewer sweeps starts cooler, since it could not set what a high temperature melts. */
const SWEEPS_FOR_FULL_HEAT = 4;
// In mean interval lengths, where all intervals are alike.
const HOTTEST = 1.4;
const COLDEST = 0.014;
const RESTLESS_HEAT = 12;

/** One fall of the temperature. Cycles grow longer, and the last one ends with the run. */
export class Cycle {
  readonly length: number;
  readonly sweeps: number;
  private readonly workBefore: number;
  /** For the last cycle, the fraction of the run at which it began. */
  private readonly lastFrom: number | undefined;
  private readonly hottest: number;
  private readonly coldest: number;

  constructor({ order, sweepWork, work, fraction, best, price, restlessness }: Outlook, previous?: Cycle) {
    const total = fraction > 0 ? work / fraction : Infinity;
    // Small graphs gain more from fusing many quick cycles than from a slow one.
    const longest = Math.min(GROWTH * (previous?.length ?? 0), total / CYCLES, Math.sqrt(order) * sweepWork);
    const wanted = Math.max(FIRST_SWEEPS * sweepWork, longest);
    const isLast = total - work < 1.5 * wanted;
    this.length = isLast ? Math.max(1, total - work) : wanted;
    this.sweeps = this.length / sweepWork;
    this.workBefore = work;
    this.lastFrom = isLast ? fraction : undefined;

    // Where a few intervals hold most of the span, their vertices need far more heat than the mean suggests.
    const span = coverSpan(best) + price * best.starts.length + 1;
    const mean = span / Math.max(1, best.starts.length);
    const squares = best.starts.reduce((sum, start, i) => sum + (best.ends[i] - start + price) ** 2, 0);
    const skew = Math.max(1, squares / span / mean);
    const heat = Math.min(1, (this.sweeps / SWEEPS_FOR_FULL_HEAT) ** 1.5);
    this.coldest = COLDEST * mean * skew ** 0.3;
    this.hottest = Math.max(this.coldest, heat * RESTLESS_HEAT ** restlessness * HOTTEST * mean * skew ** 0.6);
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

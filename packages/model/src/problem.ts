import { type Cover, coverMaxSpan, coverSpan, exactCoverSpan } from "./cover.js";
import type { GraphIndex } from "./graph-index.js";
import { greatestCommonDivisor } from "./greatest-common-divisor.js";

/** What to minimise: the total span, or the longest interval. */
export type Objective = "sum" | "max";

/** A problem as plain data, which `postMessage` can carry. */
export interface ProblemData {
  readonly objective: Objective;
  /** Infinity for no limit, which needs a price. */
  readonly intervalsPerVertex: number;
  /** The price of each interval, in whole ticks; 0 for none. */
  readonly intervalCost: number;
}

/** What an algorithm or a reduction can serve, beyond the total span with one free interval a vertex. */
export interface Serves {
  readonly severalIntervals?: boolean;
  /** The first is its default. */
  readonly objectives?: readonly Objective[];
  /** With `"only"`, it needs a price and no limit on intervals. */
  readonly intervalCost?: boolean | "only";
}

/** What a cover costs, and which covers are allowed. */
export class Problem implements ProblemData {
  readonly objective: Objective;
  readonly intervalsPerVertex: number;
  readonly intervalCost: number;

  /** By default, the paper's problem: the total span with one free interval a vertex. */
  constructor({ objective = "sum", intervalCost = 0, intervalsPerVertex }: Partial<ProblemData> = {}) {
    this.objective = objective;
    this.intervalsPerVertex = intervalsPerVertex ?? (intervalCost > 0 ? Infinity : 1);
    this.intervalCost = intervalCost;
  }

  /** Whether the costs of separate parts add up. Otherwise the greatest counts. Only a sum has certificates. */
  get isAdditive(): boolean {
    return this.objective === "sum";
  }

  get hasFreeInstants(): boolean {
    return this.intervalCost === 0;
  }

  /** Some best cover then gives every vertex exactly one interval, which allows quicker methods. */
  get hasOneFreeInterval(): boolean {
    return this.intervalsPerVertex === 1 && this.hasFreeInstants;
  }

  /** Without a limit on intervals, a pause as long as the price separates a vertex's past from its future. */
  get hasLimit(): boolean {
    return this.intervalsPerVertex !== Infinity;
  }

  /** In ticks; rounded above 2^53, where only `exactCost` may back a proof. */
  cost(cover: Cover): number {
    return this.isAdditive ? coverSpan(cover) + this.intervalCost * cover.starts.length : coverMaxSpan(cover);
  }

  exactCost(cover: Cover): bigint {
    const cost = this.cost(cover);
    if (cost <= Number.MAX_SAFE_INTEGER) return BigInt(cost);
    return exactCoverSpan(cover) + BigInt(this.intervalCost) * BigInt(cover.starts.length);
  }

  /** The cost from a cover's figures, in any one unit. */
  costOf({ span, longest, prices }: { span: bigint; longest: bigint; prices: bigint }): bigint {
    return this.isAdditive ? span + prices : longest;
  }

  /** The optimum is a multiple of this many ticks, so a bound may be rounded up to one. */
  grid({ times }: GraphIndex): number {
    let divisor = this.intervalCost;
    for (let p = 1; p < times.length && divisor !== 1; p++) {
      const gap = Math.abs(times[p] - times[p - 1]);
      if (gap !== 0 && gap !== divisor) divisor = greatestCommonDivisor(gap, divisor);
    }
    return divisor || 1;
  }

  /** Why something cannot serve this problem, as the rest of a sentence that starts with its name; undefined if it can. */
  refusal({ severalIntervals = false, objectives = ["sum"], intervalCost = false }: Serves): string | undefined {
    if (!objectives.includes(this.objective)) return `does not serve the objective "${this.objective}"`;
    if (intervalCost === "only") {
      if (this.hasFreeInstants) return "needs an interval cost above 0";
      return this.hasLimit ? "cannot limit the intervals of a vertex" : undefined;
    }
    if (!this.hasFreeInstants && !intervalCost) return "does not serve an interval cost";
    if (this.intervalsPerVertex === 1 || severalIntervals) return undefined;
    return `gives each vertex one interval, not ${this.hasLimit ? this.intervalsPerVertex : "any number"}`;
  }
}

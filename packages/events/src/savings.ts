import type { TemporalGraph } from "@tc/model";
import { type Decimal, digitsAt } from "@tc/model/internal";
import { compareIntegers, type Intervals, type Placed } from "./intervals.js";
import type { Terms } from "./options.js";

/**
 * Reckons exactly what an interval saves, in whole units of the finest decimal place that occurs.
 *
 * The cheapest way to be active on some set of times runs from the first to the last, at one price, and breaks at the
 * longest pauses that the limit allows. Each break earns a *credit*: the pause less the price, where that is positive.
 */
export class Savings {
  private readonly exponent: number;
  private readonly price: bigint;
  private readonly limit: number;
  /** For the vertices that reach the limit, their pauses by rising credit. Pause `i` ends at interval `i`. */
  private readonly pauses = new Map<number, { at: number; credit: bigint }[]>();

  constructor(
    private readonly graph: TemporalGraph,
    private readonly intervals: Intervals,
    { intervalCost, intervalsPerVertex }: Terms,
  ) {
    this.exponent = intervals.ranked.reduce(
      (finest, { start, end }) => Math.min(finest, start.exponent, end.exponent),
      Math.min(graph.scale.exponent, intervalCost.exponent),
    );
    this.price = this.units(intervalCost);
    this.limit = intervalsPerVertex;
  }

  decimal(digits: bigint): Decimal {
    return { digits, exponent: this.exponent };
  }

  span({ start, end }: Placed): bigint {
    return this.units(end) - this.units(start);
  }

  cost(interval: Placed): bigint {
    return this.span(interval) + this.price;
  }

  /** What the partners would have to add to cover what the interval alone covers, less its own cost. */
  saving(interval: Placed): bigint {
    const { neighbors, twins, times, scale } = this.graph;
    const left = new Map<number, bigint[]>();
    for (let p = interval.first; p < interval.last; p++) {
      if (this.intervals.ids[twins[p]] > 0) continue;
      const time = this.units(scale.exact(times[p]));
      if (left.get(neighbors[p])?.push(time) === undefined) left.set(neighbors[p], [time]);
    }
    let saving = -this.cost(interval);
    for (const [partner, times] of left) saving += this.addedCost(partner, times);
    return saving;
  }

  /** How much dearer a vertex becomes if it must also be active at some rising times, at none of which it is. */
  private addedCost(v: number, times: readonly bigint[]): bigint {
    const own = this.intervals.byVertex[v];
    const credits: bigint[] = [];
    const split = new Set<number>();
    let added = 0n;
    // Each round takes the times that lie in one pause, or before or after all intervals.
    for (let i = 0; i < times.length; ) {
      const at = this.firstAfter(own, times[i]);
      const before = at > 0 ? this.units(own[at - 1].end) : undefined;
      const after = at < own.length ? this.units(own[at].start) : undefined;
      const chain = before === undefined ? [] : [before];
      while (i < times.length && (after === undefined || times[i] < after)) chain.push(times[i++]);
      if (after !== undefined) chain.push(after);
      for (let j = 1; j < chain.length; j++) credits.push(this.credit(chain[j] - chain[j - 1]));
      const length = chain[chain.length - 1] - chain[0];
      added += before !== undefined && after !== undefined ? this.credit(length) : length;
      split.add(at);
    }
    if (own.length === 0) added += this.price;
    for (const credit of credits) added -= credit;
    const excess = own.length + times.length - this.limit;
    return excess > 0 ? added + this.leastCredits(v, credits, split, excess) : added;
  }

  /** The credits that the limit takes back: the `count` least, among the new pauses and the old that are not split. */
  private leastCredits(v: number, credits: bigint[], split: ReadonlySet<number>, count: number): bigint {
    for (const { at, credit } of this.pausesOf(v).slice(0, count + split.size)) {
      if (!split.has(at)) credits.push(credit);
    }
    return credits
      .sort(compareIntegers)
      .slice(0, count)
      .reduce((sum, credit) => sum + credit, 0n);
  }

  private pausesOf(v: number): readonly { at: number; credit: bigint }[] {
    const own = this.intervals.byVertex[v];
    if (own.length < 2) return [];
    const pauses =
      this.pauses.get(v) ??
      own
        .slice(1)
        .map(({ start }, i) => ({ at: i + 1, credit: this.credit(this.units(start) - this.units(own[i].end)) }))
        .sort((a, b) => compareIntegers(a.credit, b.credit));
    this.pauses.set(v, pauses);
    return pauses;
  }

  private firstAfter(own: readonly Placed[], time: bigint): number {
    let [low, high] = [0, own.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.units(own[middle].start) > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private credit(pause: bigint): bigint {
    return pause > this.price ? pause - this.price : 0n;
  }

  private units(value: Decimal): bigint {
    return digitsAt(value, this.exponent);
  }
}

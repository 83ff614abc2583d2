import { firstAtLeast } from "../binary-search.js";
import { type Decimal, digitsAt } from "../decimal.js";
import type { GraphIndex } from "../graph-index.js";
import type { ProblemData } from "../problem.js";
import type { Rows } from "./rows.js";

/** What intervals cost, in the unit of the weights, rounded down. */
export interface Tariff {
  readonly intervalsPerVertex: number;
  readonly price: number;
  length(startTick: number, endTick: number): number;
}

/** Rows, and their exact value. */
export interface Proof {
  readonly rows: Rows;
  readonly ticks: bigint;
}

export function proofOf(index: GraphIndex, rows: Rows, problem: ProblemData): Proof {
  return { rows, ticks: provenTicks(index, rows, problem) };
}

/** The bound that rows prove, exactly, rounded up to whole ticks. */
export function provenTicks(index: GraphIndex, rows: Rows, { intervalsPerVertex, intervalCost }: ProblemData): bigint {
  const unit = Number(`1e${Math.abs(rows.exponent)}`);
  const inUnits = (ticks: number): number => (rows.exponent <= 0 ? ticks * unit : (ticks - (ticks % unit)) / unit);
  const tariff: Tariff = {
    intervalsPerVertex,
    price: inUnits(intervalCost),
    length: (start, end) => inUnits(end - start),
  };
  return wholeBound({ digits: rowsValue(index, rows, tariff), exponent: rows.exponent });
}

/** A bound on a sum of whole numbers, rounded up, and at least 0. */
export function wholeBound({ digits, exponent }: Decimal): bigint {
  return digits > 0n ? -digitsAt({ digits: -digits, exponent }, 0) : 0n;
}

/**
 * The certificate's formula, or a little less, in the unit of the weights. All sums are whole numbers that a double
 * holds: a length or a price that is too large for that is also too large to be paid.
 */
export function rowsValue({ order, offsets, times }: GraphIndex, rows: Rows, tariff: Tariff): bigint {
  const heads = new Int32Array(order).fill(-1);
  const links = new Int32Array(rows.vertices.length);
  const weights = new Float64Array(rows.vertices.length);
  let [value, degree] = [0, 0];
  for (let r = 0; r < rows.weights.length; r++) {
    value -= rows.weights[r] * rows.misses[r];
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      const v = rows.vertices[i];
      weights[i] = rows.weights[r];
      links[i] = heads[v];
      heads[v] = i;
      degree = Math.max(degree, offsets[v + 1] - offsets[v]);
    }
  }

  const chain = new Chain(degree, tariff);
  const { opening, closing, gaps } = chain;
  for (let v = 0; v < order; v++) {
    if (heads[v] < 0) continue;
    const [from, to] = [offsets[v], offsets[v + 1]];
    opening.fill(0, 0, to - from);
    closing.fill(0, 0, to - from);
    let load = 0;
    for (let i = heads[v]; i >= 0; i = links[i]) {
      const first = firstAtLeast(times, from, to, rows.starts[i]);
      const last = rows.ends[i] === rows.starts[i] ? first : firstAtLeast(times, first, to, rows.ends[i]);
      opening[first - from] += weights[i];
      closing[last - from] += weights[i];
      load += weights[i];
    }
    chain.points = 0;
    for (let p = from, previous = -1; p < to; p++) {
      if (opening[p - from] === 0 && closing[p - from] === 0) continue;
      gaps[chain.points] = previous < 0 ? Infinity : tariff.length(times[previous], times[p]);
      opening[chain.points] = opening[p - from];
      closing[chain.points++] = closing[p - from];
      previous = p;
    }
    value += Math.max(0, load + chain.least());
  }
  return BigInt(value);
}

/** The ends of one vertex's windows, in order. An interval earns the weight of each window that it touches. */
class Chain {
  points = 0;
  readonly opening: Float64Array;
  readonly closing: Float64Array;
  /** From the point before. */
  readonly gaps: Float64Array;
  /** Of the intervals that `sweep` chose last. */
  private count = 0;

  constructor(
    capacity: number,
    private readonly tariff: Tariff,
  ) {
    this.opening = new Float64Array(capacity);
    this.closing = new Float64Array(capacity);
    this.gaps = new Float64Array(capacity);
  }

  /**
   * The least cost less earnings. Any surcharge on intervals, refunded K times, gives a bound on it. The best one lies
   * where the lines of a choice with too many intervals and of one with too few cross (Eisner and Severance, 1976).
   */
  least(): number {
    const { price, intervalsPerVertex: limit } = this.tariff;
    let [manyCost, many] = [this.sweep(price), this.count];
    let [fewCost, few] = [0, 0];
    let best = manyCost >= -Number.MAX_SAFE_INTEGER ? manyCost : -Infinity;
    while (many > limit && few < limit) {
      const surcharge = Math.max(0, Math.floor((fewCost - manyCost) / (many - few)));
      const [cost, count] = [this.sweep(price + surcharge), this.count];
      if (cost - surcharge * limit >= -Number.MAX_SAFE_INTEGER) best = Math.max(best, cost - surcharge * limit);
      if (count >= many || count <= few) break;
      if (count > limit) [manyCost, many] = [cost - surcharge * count, count];
      else [fewCost, few] = [cost - surcharge * count, count];
    }
    return best;
  }

  /** The same with any number of intervals at a price, and as few of them as possible. */
  private sweep(price: number): number {
    const { points, opening, closing, gaps } = this;
    let least = 0;
    let count = 0;
    // What being active at the point costs over `least`, with how many intervals, and the weight of the open windows.
    let excess = 0;
    let activeCount = 0;
    let open = 0;
    for (let i = 0; i < points; i++) {
      open += opening[i];
      excess += gaps[i] - opening[i];
      if (price - open < excess || (price - open === excess && count < activeCount)) {
        excess = price - open;
        activeCount = count + 1;
      }
      if (excess < 0 || (excess === 0 && activeCount < count)) {
        least += excess;
        count = activeCount;
        excess = 0;
      }
      open -= closing[i];
    }
    this.count = count;
    return least;
  }
}

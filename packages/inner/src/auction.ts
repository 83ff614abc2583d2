import { type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import { BestIntervals } from "./best-intervals.js";
import { TUNING } from "./tuning.js";

/** Keeps a degree times the number of vertices exact. */
const MOST_DEGREE = 2 ** 24;
/** A byte counts the rises of a price. */
const LEVELS = 256;

/**
 * Finds each vertex's bursts. Every interaction has a price, and vertices take turns to choose the intervals that
 * earn most, less their length, from what their neighbours leave. An interaction that stays uncovered gets dearer
 * until one endpoint stretches to it, or gives up a cheaper interval for it.
 */
export class Auction {
  private readonly prices: Float64Array;
  /** For each position, how often its price has risen. */
  private readonly levels: Uint8ClampedArray;
  private readonly isActive: Uint8Array;
  /** For each position, 1 if the other endpoint is active. */
  private readonly isSpare: Uint8Array;
  /** For each vertex, 1 if a turn could change its choice. */
  private readonly isDue: Uint8Array;
  /** For each vertex, the first position at the time of each start and end. */
  private readonly choices: number[][];
  private readonly best: BestIntervals;

  constructor(
    private readonly index: GraphIndex,
    intervalsPerVertex: number,
  ) {
    const { order, offsets, times } = index;
    this.prices = new Float64Array(LEVELS).fill(TUNING.firstPrice * usualGap(index));
    for (let level = 1; level < LEVELS; level++) this.prices[level] = this.prices[level - 1] * TUNING.priceGrowth;
    this.levels = new Uint8ClampedArray(times.length);
    this.isActive = new Uint8Array(times.length);
    this.isSpare = new Uint8Array(times.length);
    this.isDue = new Uint8Array(order).fill(1);
    this.choices = new Array(order).fill([]);
    let mostTimes = 0;
    for (let v = 0; v < order; v++) mostTimes = Math.max(mostTimes, offsets[v + 1] - offsets[v]);
    this.best = new BestIntervals(intervalsPerVertex, mostTimes);
  }

  /** Plays until the choices settle on a cover, or it is stopped, and gives them. They then need not cover. */
  run(shouldStop?: (isFirstSweep: boolean) => boolean): Cover {
    const { order, offsets, times } = this.index;
    const degree = (v: number): number => offsets[v + 1] - offsets[v];
    // A quiet vertex's own burst stands out, while a hub's shows only once its neighbours have taken theirs.
    const keys = new Float64Array(order).map((_, v) => Math.min(degree(v), MOST_DEGREE) * order + v);
    const turns = new Int32Array(keys.sort().map((key) => key % order));
    let work = 0;
    let checkAt = TUNING.workBetweenChecks;
    for (let sweep = 0; this.isDue.includes(1) && work <= TUNING.passes * times.length; sweep++) {
      // Looking for turns counts too, or a change that travels one vertex a sweep would take quadratic time.
      work += Math.floor(TUNING.scanWork * order);
      for (const v of turns) {
        if (this.isDue[v] === 0) continue;
        if (work >= checkAt) {
          if (shouldStop?.(sweep === 0)) return this.intervals();
          checkAt = work + TUNING.workBetweenChecks;
        }
        this.choose(v, sweep === 0 ? 0 : 1);
        this.announce(v);
        work += degree(v);
      }
    }
    return this.intervals();
  }

  /** The choices so far. A vertex that has chosen nothing gets its first instant, which is free. */
  private intervals(): Cover {
    const { order, offsets, times } = this.index;
    const builder = new CoverBuilder(order);
    for (let v = 0; v < order; v++) {
      const ends = this.choices[v];
      for (let i = 0; i < ends.length; i += 2) builder.add(v, times[ends[i]], times[ends[i + 1]]);
      if (ends.length === 0 && offsets[v] < offsets[v + 1]) builder.add(v, times[offsets[v]], times[offsets[v]]);
    }
    return builder.build();
  }

  private choose(v: number, rise: number): void {
    const { offsets, times, twins } = this.index;
    const { prices, levels, isActive, isSpare, best } = this;
    const [from, to] = [offsets[v], offsets[v + 1]];
    for (let first = from, p = from; first < to; first = p) {
      let price = 0;
      for (; p < to && times[p] === times[first]; p++) {
        if (isSpare[p] === 1) continue;
        if (rise > isActive[p]) levels[twins[p]] = ++levels[p];
        price += prices[levels[p]];
      }
      if (price > 0) best.add(first, times[first] - times[from], price);
    }
    this.choices[v] = best.take();
  }

  /** Marks the vertex's choice, and calls on each neighbour that it affects. */
  private announce(v: number): void {
    const { offsets, neighbors, times, twins } = this.index;
    const { isActive, isSpare, isDue } = this;
    const ends = this.choices[v];
    isDue[v] = 0;
    for (let p = offsets[v], i = 0; p < offsets[v + 1]; p++) {
      while (i < ends.length && times[p] > times[ends[i + 1]]) i += 2;
      const active = i < ends.length && p >= ends[i] ? 1 : 0;
      if (active !== isActive[p]) {
        isActive[p] = active;
        if (twins[p] !== p) isSpare[twins[p]] = active;
        isDue[neighbors[p]] = 1;
      }
      if (active + isSpare[p] === 0) isDue[v] = isDue[neighbors[p]] = 1;
    }
  }
}

/**
 * The median distance between a vertex's consecutive times, from an even sample. Around a hub, that can be a leaf's.
 * At such a price the leaves, who bid first, would join all their times, which the hub covers for far less.
 */
function usualGap({ times, twins }: GraphIndex): number {
  const gaps: number[] = [];
  const narrower: number[] = [];
  const stride = Math.ceil(times.length / TUNING.gapSamples);
  for (let p = 1; p < times.length; p++) {
    if (times[p] <= times[p - 1]) continue;
    const [own, other] = [times[p] - times[p - 1], times[twins[p]] - times[twins[p] - 1]];
    gaps.push(own);
    narrower.push(other > 0 ? Math.min(own, other) : own);
    p += stride - 1;
  }
  return Math.min(median(gaps), TUNING.mostImbalance * median(narrower));
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 1;
}

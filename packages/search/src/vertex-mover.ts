import { firstAbove, firstAtLeast, type GraphIndex, type Problem, type Random } from "@tc/model/algorithm";
import { greatestDegree, isShortPause } from "@tc/model/internal";
import { IntervalCover } from "./interval-cover.js";
import { IntervalPlanner, MAX_PLANNED } from "./interval-planner.js";
import { TUNING, WORK } from "./tuning.js";

export interface MoveOptions {
  readonly index: GraphIndex;
  readonly random: Random;
  readonly problem: Problem;
  /** No interval may be longer, in ticks. */
  readonly maxLength: number;
}

/**
 * The move under a limit on intervals. Take a run of the vertex's intervals, make it active over the whole
 * window that they can move in, and let its neighbours tighten. Then cut the window anew, and hand the rest over.
 */
export class VertexMover extends IntervalCover {
  protected readonly random: Random;
  private readonly maxLength: number;
  private readonly planner: IntervalPlanner;
  /** The positions in the window that only the moving vertex covers, in the direction of this move. */
  private readonly duties: Int32Array;
  /** For each neighbour: its last duty so far or −1, how far its stretch for that reaches, and two slot prices. */
  private readonly lastDuties: Int32Array;
  private readonly reaches: Float64Array;
  private readonly slotPrices: Float64Array;
  /** Kept bounds that the trial set free, each with the time at which it now stands. */
  private readonly loose: Int32Array;
  private readonly looseTimes: Float64Array;
  private looseCount = 0;

  constructor({ index, random, problem, maxLength }: MoveOptions) {
    super(index, problem);
    this.random = random;
    this.maxLength = maxLength;
    const degree = greatestDegree(index);
    this.planner = new IntervalPlanner(degree, random, maxLength, this.price);
    this.duties = new Int32Array(degree);
    this.lastDuties = new Int32Array(index.order).fill(-1);
    this.reaches = new Float64Array(index.order);
    this.slotPrices = new Float64Array(2 * index.order);
    this.loose = new Int32Array(this.bounds.length);
    this.looseTimes = new Float64Array(this.bounds.length);
  }

  /** Opens a trial that gives `v` new intervals, chosen with noise of this size, in ticks. */
  reinsert(v: number, noise: number): void {
    const { random, firsts, stops, bounds } = this;
    const { offsets, times } = this.index;
    const held = (stops[v] - firsts[v]) / 2;
    const taken = Math.min(held, MAX_PLANNED);
    const allowed = Math.min(MAX_PLANNED, taken + Math.min(3, this.intervalsPerVertex - held));
    const at = firsts[v] + 2 * random.below(held - taken + 1);

    for (let i = 0; i < taken; i++) this.remove(v, at);
    const first = at > firsts[v] ? firstAbove(times, offsets[v], offsets[v + 1], bounds[at - 1]) : offsets[v];
    const last = (at < stops[v] ? firstAtLeast(times, first, offsets[v + 1], bounds[at]) : offsets[v + 1]) - 1;
    this.insert(v, at, first, last);
    this.looseCount = 0;
    this.tightenPinnedBy(0);

    // The planner favours the way that it walks, so each move tosses for a direction.
    const step = random.next() < 0.5 ? 1 : -1;
    const count = this.priceDuties(v, step > 0 ? first : last, last - first + 1, step);
    const used = this.planner.plan(count, allowed, noise);
    this.work += WORK.read * (last - first) + count * (WORK.bound + WORK.pin * allowed);
    if (used < 0) {
      this.delta = Infinity;
      return;
    }
    const stop = this.followPlan(v, at, used, step);
    const workLimit = this.work + TUNING.mostHandOverWork + 5 * WORK.bound * count;
    for (let i = 0; i < count; i++) {
      if (!this.isActive(v, times[this.duties[i]])) this.stretchOver(this.duties[i]);
      if (this.work > workLimit) {
        this.delta = Infinity;
        return;
      }
    }

    this.tightenPinnedBy(1);
    this.tightenAll(v, at, stop);
    if (this.maxLength !== Infinity && this.hasLongInterval()) this.delta = Infinity;
  }

  /** Tightens, in random order, the bounds set free by the changed vertices from this one on, and all set free before. */
  private tightenPinnedBy(firstChanged: number): void {
    const { changed, loose, looseTimes, keptBounds, owners } = this;
    const { heads, next } = this.pins;
    for (let i = firstChanged; i < this.changedCount; i++) {
      for (let pinned = heads[changed[i]]; pinned >= 0; pinned = next[pinned]) {
        this.work += WORK.pin;
        if (owners[pinned] === changed[0] || !this.isActive(changed[i], keptBounds[pinned])) continue;
        const place = this.random.below(this.looseCount + 1);
        loose[this.looseCount] = loose[place];
        looseTimes[this.looseCount++] = looseTimes[place];
        loose[place] = pinned;
        looseTimes[place] = keptBounds[pinned];
      }
    }
    for (let i = 0; i < this.looseCount; i++) {
      const u = owners[loose[i]];
      const at = this.locate(u, looseTimes[i]) + (loose[i] & 1);
      if (at < this.stops[u] && this.bounds[at] === looseTimes[i] && this.tighten(u, at))
        looseTimes[i] = this.bounds[at];
    }
  }

  /** Lists the duties among `length` positions, and tells the planner what each would cost its neighbour. */
  private priceDuties(v: number, from: number, length: number, step: number): number {
    const { bounds, firsts, stops, duties, lastDuties, reaches, slotPrices, planner, maxLength } = this;
    const { neighbors, times } = this.index;
    const weight = 1 - TUNING.stretchDiscount * this.random.next();
    let count = 0;
    for (let p = from; length > 0; length--, p += step) {
      const u = neighbors[p];
      const at = this.locate(u, times[p]);
      if (at < stops[u] && bounds[at] <= times[p] && u !== v) continue;

      const toEarlier = at > firsts[u] && times[p] - bounds[at - 2] <= maxLength ? times[p] - bounds[at - 1] : Infinity;
      const toLater = at < stops[u] && bounds[at + 1] - times[p] <= maxLength ? bounds[at] - times[p] : Infinity;
      const ahead = step > 0 ? toLater : toEarlier;
      const time = step * times[p];
      const previous = lastDuties[u];
      if (previous < 0) this.priceSlots(u);
      const stretch = Math.min(toEarlier, toLater);
      // A neighbour's new interval serves one place only, but every duty is priced as if it were that place.
      const alone = Math.min(stretch, slotPrices[2 * u]);
      const after = previous < 0 ? alone : Math.min(stretch, slotPrices[2 * u + 1], time - reaches[u]);
      if (previous < 0 || after >= 0) reaches[u] = after === ahead && ahead !== Infinity ? time + ahead : time;
      planner.times[count] = time;
      planner.previous[count] = previous;
      planner.costsAlone[count] = u === v ? Infinity : weight * alone;
      planner.costsAfterPrevious[count] = u === v ? Infinity : weight * Math.max(0, after);
      lastDuties[u] = count;
      duties[count++] = p;
    }
    for (let i = 0; i < count; i++) lastDuties[neighbors[duties[i]]] = -1;
    return count;
  }

  /** What a first and a second new interval cost `u`: the price while it has one to spare, else closing a gap. */
  private priceSlots(u: number): void {
    const spare = this.intervalsPerVertex - (this.stops[u] - this.firsts[u]) / 2;
    let least = spare > 0 ? this.price : Infinity;
    let second = spare > 1 ? this.price : Infinity;
    for (let at = this.firsts[u] + 1; at + 1 < this.stops[u]; at += 2) {
      const width = this.priceOfClosing(at);
      second = Math.min(second, Math.max(least, width));
      least = Math.min(least, width);
    }
    this.slotPrices[2 * u] = least;
    this.slotPrices[2 * u + 1] = second;
  }

  /** The width of the gap after the end `at`, or Infinity if closing it makes too long an interval. */
  private priceOfClosing(at: number): number {
    const { bounds } = this;
    return bounds[at + 2] - bounds[at - 1] > this.maxLength ? Infinity : bounds[at + 1] - bounds[at];
  }

  /** Replaces the window's one interval by the planned ones. Returns where their bounds stop. */
  private followPlan(v: number, at: number, used: number, step: number): number {
    const { duties, planner, bounds } = this;
    this.remove(v, at);
    let stop = at;
    for (let bound = 0; bound < 2 * used; bound += 2) {
      const first = duties[planner.dutyAt(step > 0 ? bound : 2 * used - 1 - bound)];
      const last = duties[planner.dutyAt(step > 0 ? bound + 1 : 2 * used - 2 - bound)];
      if (stop > at && bounds[stop - 1] === this.index.times[first]) {
        this.moveBound(v, stop - 1, last);
      } else {
        this.insert(v, stop, first, last);
        stop += 2;
      }
    }
    return stop;
  }

  /** Gives the neighbour an instant at this position, and closes a gap that is not worth the price, or one too many. */
  private stretchOver(p: number): void {
    const { bounds, firsts, stops } = this;
    const u = this.index.neighbors[p];
    const at = this.locate(u, this.index.times[p]);
    if (at < stops[u] && bounds[at] <= this.index.times[p]) return;
    this.insert(u, at, this.index.twins[p], this.index.twins[p]);
    this.work += WORK.bound + stops[u] - firsts[u];
    if (at + 2 < stops[u] && isShortPause(bounds[at + 2] - bounds[at + 1], this.price)) this.remove(u, at + 1);
    if (at > firsts[u] && isShortPause(bounds[at] - bounds[at - 1], this.price)) this.remove(u, at - 1);
    if (stops[u] - firsts[u] <= 2 * this.intervalsPerVertex) return;
    let narrowest = firsts[u] + 1;
    let least = Infinity;
    for (let end = narrowest; end + 1 < stops[u]; end += 2) {
      const width = this.priceOfClosing(end);
      if (width >= least) continue;
      least = width;
      narrowest = end;
    }
    this.remove(u, narrowest);
  }

  private hasLongInterval(): boolean {
    for (let i = 0; i < this.changedCount; i++) {
      const u = this.changed[i];
      for (let at = this.firsts[u]; at < this.stops[u]; at += 2) {
        if (this.bounds[at + 1] - this.bounds[at] > this.maxLength) return true;
      }
    }
    return false;
  }
}

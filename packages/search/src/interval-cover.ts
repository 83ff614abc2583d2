import { type Cover, firstAbove, firstAtLeast, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { slicesOf } from "@tc/model/internal";
import { Pins } from "./pins.js";
import { WORK } from "./tuning.js";

/**
 * A cover with up to k intervals a vertex and no slack, which can undo the open trial.
 * The bounds of `v` stand in order from `firsts[v]` up to `stops[v]`: a start at an even index, its end after it.
 */
export class IntervalCover {
  /** What the open trial adds to the cost; Infinity if it broke the limit on length. */
  delta = 0;
  work = 0;
  protected readonly intervalsPerVertex: number;
  protected readonly price: number;
  protected readonly firsts: Int32Array;
  protected readonly stops: Int32Array;
  protected readonly bounds: Float64Array;
  /** For each bound, a position of the vertex at that time. */
  protected readonly positions: Int32Array;
  protected readonly owners: Int32Array;
  protected readonly pins: Pins;
  protected readonly changed: Int32Array;
  protected changedCount = 0;
  // The cover as it was last kept. The pins refer to these bounds.
  protected readonly keptBounds: Float64Array;
  private readonly keptPositions: Int32Array;
  private readonly keptStops: Int32Array;
  private readonly isChanged: Uint8Array;

  constructor(
    protected readonly index: GraphIndex,
    { intervalsPerVertex, intervalCost }: Problem,
  ) {
    this.intervalsPerVertex = intervalsPerVertex;
    this.price = intervalCost;
    const { order, offsets } = index;
    this.firsts = new Int32Array(order + 1);
    for (let v = 0; v < order; v++) {
      // One interval more than allowed, for the moment between an insertion and the merge that pays for it.
      this.firsts[v + 1] = this.firsts[v] + 2 * (Math.min(intervalsPerVertex, offsets[v + 1] - offsets[v]) + 1);
    }
    const capacity = this.firsts[order];
    this.stops = this.firsts.slice(0, order);
    this.bounds = new Float64Array(capacity);
    this.positions = new Int32Array(capacity);
    this.owners = new Int32Array(capacity);
    for (let v = 0; v < order; v++) this.owners.fill(v, this.firsts[v], this.firsts[v + 1]);
    this.pins = new Pins(order, capacity);
    this.changed = new Int32Array(order);
    this.keptBounds = new Float64Array(capacity);
    this.keptPositions = new Int32Array(capacity);
    this.keptStops = this.stops.slice();
    this.isChanged = new Uint8Array(order);
  }

  /** Takes on a cover, and drops its slack, in slices. */
  *load(cover: Cover): Iterable<void> {
    for (const [from, to] of slicesOf(this.index)) {
      for (let v = from; v < to; v++) this.take(v, cover);
      yield;
    }
    for (const [from, to] of slicesOf(this.index)) {
      for (let v = from; v < to; v++) this.tightenAll(v, this.firsts[v], this.stops[v]);
      yield;
    }
    this.keep();
  }

  cover(): Cover {
    const { firsts, stops, bounds } = this;
    const offsets = new Int32Array(stops.length + 1);
    for (let v = 0; v < stops.length; v++) offsets[v + 1] = offsets[v] + (stops[v] - firsts[v]) / 2;
    const [starts, ends] = [new Float64Array(offsets[stops.length]), new Float64Array(offsets[stops.length])];
    for (let v = 0, i = 0; v < stops.length; v++) {
      for (let at = firsts[v]; at < stops[v]; at += 2, i++) {
        starts[i] = bounds[at];
        ends[i] = bounds[at + 1];
      }
    }
    return { offsets, starts, ends };
  }

  keep(): void {
    const { bounds, positions, keptBounds, keptPositions, stops, keptStops, pins } = this;
    const { neighbors } = this.index;
    for (let i = 0; i < this.changedCount; i++) {
      const v = this.changed[i];
      for (let at = this.firsts[v]; at < stops[v]; at++) {
        if (at >= keptStops[v] || keptPositions[at] !== positions[at]) pins.set(at, neighbors[positions[at]]);
        keptBounds[at] = bounds[at];
        keptPositions[at] = positions[at];
      }
      for (let at = stops[v]; at < keptStops[v]; at++) pins.set(at, -1);
      keptStops[v] = stops[v];
    }
    this.closeTrial();
  }

  undo(): void {
    const { bounds, positions, keptBounds, keptPositions, stops } = this;
    for (let i = 0; i < this.changedCount; i++) {
      const v = this.changed[i];
      stops[v] = this.keptStops[v];
      for (let at = this.firsts[v]; at < stops[v]; at++) {
        bounds[at] = keptBounds[at];
        positions[at] = keptPositions[at];
      }
    }
    this.closeTrial();
  }

  /** The start of the first interval of `v` that has not ended before `time`, or `stops[v]`. */
  protected locate(v: number, time: number): number {
    const { bounds } = this;
    const stop = this.stops[v];
    let at = this.firsts[v];
    if (stop - at > 32) return firstAtLeast(bounds, at, stop, time) & ~1;
    while (at < stop && bounds[at + 1] < time) at += 2;
    return at;
  }

  protected isActive(v: number, time: number): boolean {
    const at = this.locate(v, time);
    return at < this.stops[v] && this.bounds[at] <= time;
  }

  /** Adds the interval between two positions, so that its start is the bound `at`. */
  protected insert(v: number, at: number, first: number, last: number): void {
    const { bounds, positions } = this;
    this.remember(v);
    for (let from = this.stops[v] - 1; from >= at; from--) {
      bounds[from + 2] = bounds[from];
      positions[from + 2] = positions[from];
    }
    this.stops[v] += 2;
    bounds[at] = this.index.times[first];
    bounds[at + 1] = this.index.times[last];
    positions[at] = first;
    positions[at + 1] = last;
    this.delta += bounds[at + 1] - bounds[at] + this.price;
  }

  /** Removes the bound `at` and the next: an interval where `at` is a start, a gap where it is an end. */
  protected remove(v: number, at: number): void {
    const { bounds, positions } = this;
    this.remember(v);
    this.delta += (at & 1 ? bounds[at + 1] - bounds[at] : bounds[at] - bounds[at + 1]) - this.price;
    this.stops[v] -= 2;
    for (let to = at; to < this.stops[v]; to++) {
      bounds[to] = bounds[to + 2];
      positions[to] = positions[to + 2];
    }
  }

  protected moveBound(v: number, at: number, position: number): void {
    const time = this.index.times[position];
    this.remember(v);
    this.delta += at & 1 ? time - this.bounds[at] : this.bounds[at] - time;
    this.bounds[at] = time;
    this.positions[at] = position;
  }

  /** Moves a bound inwards past the interactions that neighbours cover. Returns false if its interval is gone. */
  protected tighten(v: number, at: number): boolean {
    const { offsets, neighbors, times } = this.index;
    const step = at & 1 ? -1 : 1;
    const outerStop = step > 0 ? offsets[v] - 1 : offsets[v + 1];
    const innerStop = step > 0 ? offsets[v + 1] : offsets[v] - 1;
    const limit = step * this.bounds[at ^ 1];
    let p = this.positions[at];
    while (p - step !== outerStop && times[p - step] === times[p]) p -= step;
    for (; p !== innerStop && step * times[p] <= limit; p += step) {
      this.work += WORK.read;
      if (neighbors[p] === v || !this.isActive(neighbors[p], times[p])) {
        this.moveBound(v, at, p);
        return true;
      }
    }
    this.remove(v, at & ~1);
    return false;
  }

  /** Tightens the intervals of `v` whose bounds are from `from` up to `to`. */
  protected tightenAll(v: number, from: number, to: number): void {
    for (let at = to - 2; at >= from; at -= 2) {
      if (this.tighten(v, at)) this.tighten(v, at + 1);
    }
  }

  private take(v: number, cover: Cover): void {
    const { offsets, times } = this.index;
    this.remember(v);
    this.stops[v] = this.firsts[v];
    for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
      const first = firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[i]);
      const last = firstAbove(times, first, offsets[v + 1], cover.ends[i]) - 1;
      if (first <= last) this.insert(v, this.stops[v], first, last);
    }
  }

  private remember(v: number): void {
    if (this.isChanged[v] === 1) return;
    this.isChanged[v] = 1;
    this.changed[this.changedCount++] = v;
  }

  private closeTrial(): void {
    for (let i = 0; i < this.changedCount; i++) {
      const v = this.changed[i];
      this.isChanged[v] = 0;
      this.work += WORK.change + 2 * (this.stops[v] - this.firsts[v]);
    }
    this.work += 2 * WORK.trial;
    this.changedCount = 0;
    this.delta = 0;
  }
}

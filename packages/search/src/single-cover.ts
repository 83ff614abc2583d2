import { type Cover, firstAbove, firstAtLeast, type GraphIndex } from "@tc/model/algorithm";
import { Pins } from "./pins.js";
import { WORK } from "./tuning.js";

/** A cover with one interval a vertex and no slack, with a log that can undo the open trial. */
export class SingleCover {
  delta = 0;
  work = 0;
  /** The start of `v` at `2v` and its end at `2v + 1`; Infinity and −Infinity without an interval. */
  protected readonly bounds: Float64Array;
  /** For each bound, a position of the vertex at that time. */
  protected readonly positions: Int32Array;
  protected readonly pins: Pins;
  protected readonly offsets: Int32Array;
  protected readonly neighbors: Int32Array;
  protected readonly times: Float64Array;

  // The undo log: the vertices that the open trial changed, and in the same order their former bounds and positions.
  protected readonly changed: Int32Array;
  protected changedCount = 0;
  protected readonly formerBounds: Float64Array;
  private readonly formerPositions: Int32Array;
  private readonly isChanged: Uint8Array;

  constructor({ order, offsets, neighbors, times }: GraphIndex) {
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.times = times;
    this.bounds = new Float64Array(2 * order);
    this.positions = new Int32Array(2 * order);
    this.pins = new Pins(order, 2 * order);
    this.changed = new Int32Array(order);
    this.formerBounds = new Float64Array(2 * order);
    this.formerPositions = new Int32Array(2 * order);
    this.isChanged = new Uint8Array(order);
  }

  load(cover: Cover): void {
    const { offsets, times } = this;
    const order = this.changed.length;
    for (let v = 0; v < order; v++) {
      const i = cover.offsets[v];
      const first = firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[i]);
      const end = i < cover.offsets[v + 1] ? firstAbove(times, first, offsets[v + 1], cover.ends[i]) : first;
      this.setInterval(v, first, end - 1);
    }
    for (let v = 0; v < order; v++) {
      this.tightenStart(v);
      this.tightenEnd(v);
    }
    this.keep();
  }

  cover(): Cover {
    const { bounds } = this;
    const order = this.changed.length;
    const [offsets, starts, ends] = [new Int32Array(order + 1), new Float64Array(order), new Float64Array(order)];
    let count = 0;
    for (let v = 0; v < order; v++) {
      if (bounds[2 * v] <= bounds[2 * v + 1]) {
        starts[count] = bounds[2 * v];
        ends[count++] = bounds[2 * v + 1];
      }
      offsets[v + 1] = count;
    }
    return { offsets, starts: starts.subarray(0, count), ends: ends.subarray(0, count) };
  }

  keep(): void {
    const { bounds, positions, neighbors, changed, isChanged, pins } = this;
    for (let i = 0; i < this.changedCount; i++) {
      const v = changed[i];
      const isActive = bounds[2 * v] <= bounds[2 * v + 1];
      pins.set(2 * v, isActive ? neighbors[positions[2 * v]] : -1);
      pins.set(2 * v + 1, isActive ? neighbors[positions[2 * v + 1]] : -1);
      isChanged[v] = 0;
    }
    this.closeTrial();
  }

  undo(): void {
    const { bounds, positions, changed, isChanged, formerBounds, formerPositions } = this;
    for (let i = 0; i < this.changedCount; i++) {
      const v = changed[i];
      bounds[2 * v] = formerBounds[2 * i];
      bounds[2 * v + 1] = formerBounds[2 * i + 1];
      positions[2 * v] = formerPositions[2 * i];
      positions[2 * v + 1] = formerPositions[2 * i + 1];
      isChanged[v] = 0;
    }
    this.closeTrial();
  }

  /** Logs a vertex before the trial first changes it. */
  protected remember(v: number): void {
    if (this.isChanged[v] === 1) return;
    const i = this.changedCount++;
    this.isChanged[v] = 1;
    this.changed[i] = v;
    this.formerBounds[2 * i] = this.bounds[2 * v];
    this.formerBounds[2 * i + 1] = this.bounds[2 * v + 1];
    this.formerPositions[2 * i] = this.positions[2 * v];
    this.formerPositions[2 * i + 1] = this.positions[2 * v + 1];
  }

  /** Gives `v` the times from one position to another, or no interval if they cross. */
  protected setInterval(v: number, first: number, last: number): void {
    const { bounds, positions, times } = this;
    this.remember(v);
    const formerLength = Math.max(0, bounds[2 * v + 1] - bounds[2 * v]);
    bounds[2 * v] = first <= last ? times[first] : Infinity;
    bounds[2 * v + 1] = first <= last ? times[last] : -Infinity;
    positions[2 * v] = first;
    positions[2 * v + 1] = last;
    this.delta += Math.max(0, bounds[2 * v + 1] - bounds[2 * v]) - formerLength;
  }

  // The cover holds before and after: an end moves only past interactions that the neighbour covers.
  protected tightenStart(v: number): void {
    const { bounds, neighbors, times, offsets } = this;
    const start = bounds[2 * v];
    const end = bounds[2 * v + 1];
    if (start > end) return;
    const stop = offsets[v + 1];
    let p = this.positions[2 * v];
    while (p > offsets[v] && times[p - 1] === start) p--;
    const from = p;
    for (; p < stop; p++) {
      const time = times[p];
      const u = neighbors[p];
      if (time > end || time < bounds[2 * u] || time > bounds[2 * u + 1] || u === v) break;
    }
    this.work += p - from;
    if (p === stop || times[p] > end) this.setInterval(v, 0, -1);
    else this.setInterval(v, p, Math.max(p, this.positions[2 * v + 1]));
  }

  protected tightenEnd(v: number): void {
    const { bounds, neighbors, times, offsets } = this;
    const start = bounds[2 * v];
    const end = bounds[2 * v + 1];
    if (start > end) return;
    const stop = offsets[v] - 1;
    let p = this.positions[2 * v + 1];
    while (p + 1 < offsets[v + 1] && times[p + 1] === end) p++;
    const from = p;
    for (; p > stop; p--) {
      const time = times[p];
      const u = neighbors[p];
      if (time < start || time < bounds[2 * u] || time > bounds[2 * u + 1] || u === v) break;
    }
    this.work += from - p;
    if (p === stop || times[p] < start) this.setInterval(v, 0, -1);
    else this.setInterval(v, Math.min(p, this.positions[2 * v]), p);
  }

  private closeTrial(): void {
    this.work += WORK.trial + WORK.change * this.changedCount;
    this.changedCount = 0;
    this.delta = 0;
  }
}

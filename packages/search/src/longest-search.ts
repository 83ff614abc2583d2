import {
  type Cover,
  CoverBuilder,
  firstAbove,
  firstAtLeast,
  type GraphIndex,
  type Random,
  tighten,
} from "@tc/model/algorithm";
import { activePositions, coverMaxSpan, greatestDegree } from "@tc/model/internal";
import { TUNING, WORK } from "./tuning.js";
import { WindowPicker } from "./window-picker.js";

/**
 * Shortens the longest interval, for any number of intervals a vertex. It fixes a target length below the best so far,
 * and then hunts a cover that keeps to it: an uncovered interaction gains weight, and one of its endpoints places its
 * intervals where they cover most weight. Success lowers the target; a long failure moves it back towards the best.
 */
export class LongestSearch {
  best: Cover;
  longest: number;
  work = 0;
  private target = 0;
  /** The share of `longest` by which the target lies below it. */
  private ambition = TUNING.firstAmbition;
  private giveUpAt = 0;
  private patience: number;
  /** Each vertex's intervals, as the first and last position of each. */
  private readonly intervals: number[][];
  private readonly active: Uint8Array;
  private readonly weights: Float32Array;
  /** Every uncovered interaction has a position here. Covered ones leave when they are drawn. */
  private readonly suspects: number[] = [];
  private readonly isSuspect: Uint8Array;
  private readonly duties: Int32Array;
  private readonly picker: WindowPicker;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    private readonly intervalsPerVertex: number,
    private readonly random: Random,
  ) {
    const { order, offsets, times } = index;
    this.best = start;
    this.longest = coverMaxSpan(start);
    this.patience = 1e4 + 100 * index.size;
    this.active = activePositions(index, start);
    this.isSuspect = new Uint8Array(times.length);
    this.weights = new Float32Array(times.length).fill(1);
    this.intervals = Array.from({ length: order }, () => []);
    for (let v = 0; v < order; v++) {
      for (let i = start.offsets[v]; i < start.offsets[v + 1]; i++) {
        const first = firstAtLeast(times, offsets[v], offsets[v + 1], start.starts[i]);
        const last = firstAbove(times, first, offsets[v + 1], start.ends[i]) - 1;
        if (first <= last) this.intervals[v].push(first, last);
      }
    }
    const degree = greatestDegree(index);
    this.duties = new Int32Array(degree);
    this.picker = new WindowPicker(degree);
    this.aim();
  }

  advance(work: number): void {
    const { suspects, active, weights, random } = this;
    const { neighbors, twins } = this.index;
    for (const stop = this.work + work; this.work < stop && this.longest > 0; this.work += 2 * WORK.pin) {
      if (suspects.length === 0) this.succeed();
      else if (this.work > this.giveUpAt) this.retreat();
      else {
        const pick = random.below(suspects.length);
        const p = suspects[pick];
        if (active[p] === 0 && active[twins[p]] === 0) {
          weights[twins[p]] = ++weights[p];
          this.place(neighbors[random.next() < 0.5 ? p : twins[p]]);
        } else {
          suspects[pick] = suspects[suspects.length - 1];
          suspects.pop();
          this.isSuspect[p] = 0;
        }
      }
    }
  }

  private succeed(): void {
    const { times } = this.index;
    const builder = new CoverBuilder(this.index.order);
    this.intervals.forEach((ends, v) => {
      for (let i = 0; i < ends.length; i += 2) builder.add(v, times[ends[i]], times[ends[i + 1]]);
    });
    this.best = tighten(this.index, builder.build());
    this.longest = coverMaxSpan(this.best);
    this.work += times.length + 5 * WORK.bound * this.best.starts.length;
    this.aim();
  }

  private retreat(): void {
    this.ambition /= 2;
    this.patience *= TUNING.patienceGrowth;
    this.weights.fill(1);
    this.aim();
  }

  private aim(): void {
    const { order, times } = this.index;
    this.target = Math.max(0, this.longest - Math.ceil(this.ambition * this.longest));
    for (let v = 0; v < order; v++) {
      const ends = this.intervals[v];
      if (ends.some((last, i) => i % 2 === 1 && times[last] - times[ends[i - 1]] > this.target)) this.place(v);
    }
    this.giveUpAt = this.work + this.patience;
  }

  /** Gives `v` the intervals of the target length that hold the most weight of what its neighbours leave. */
  private place(v: number): void {
    const { active, duties, picker } = this;
    const { offsets, times, twins } = this.index;
    let count = 0;
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      if (twins[p] !== p && active[twins[p]] === 1) continue;
      duties[count++] = p;
      picker.add(times[p], this.weights[p]);
    }
    const workBefore = picker.work;
    const ends = picker.pick(this.intervalsPerVertex, this.target).map((duty) => duties[duty]);
    this.occupy(v, ends);
    for (let i = 0; i < count; i++) if (active[duties[i]] === 0) this.suspect(duties[i]);
    this.work +=
      2 * WORK.trial + WORK.read * (offsets[v + 1] - offsets[v]) + WORK.bound * ends.length + picker.work - workBefore;
  }

  private suspect(p: number): void {
    if (this.isSuspect[p] === 0) this.suspects.push(p);
    this.isSuspect[p] = 1;
  }

  /** Pads intervals to the target length, at random, so that they also relieve neighbours, and makes them those of `v`. */
  private occupy(v: number, ends: readonly number[]): void {
    const { offsets, times } = this.index;
    const padded: number[] = [];
    let free = offsets[v];
    this.active.fill(0, free, offsets[v + 1]);
    for (let i = 0; i < ends.length; i += 2) {
      if (ends[i + 1] < free) continue;
      const slack = this.target - (times[ends[i + 1]] - times[ends[i]]);
      const first = firstAtLeast(times, free, offsets[v + 1], times[ends[i]] - slack * this.random.next());
      free = firstAbove(times, first, offsets[v + 1], times[first] + this.target);
      this.active.fill(1, first, free);
      padded.push(first, free - 1);
    }
    this.intervals[v] = padded;
  }
}

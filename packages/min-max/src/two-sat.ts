import { type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import { TUNING } from "./tuning.js";

/** The limit on an interval's span: the first and the last tick that can share an interval with a given one. */
export interface Reach {
  earliest(tick: number): number;
  latest(tick: number): number;
}

type Ending = "settled" | "conflict" | "unfinished";

/**
 * Decides whether a cover keeps to a limit, in linear time and memory. Each interaction is a variable: which endpoint
 * takes it. The clauses say that no vertex takes two interactions that are out of each other's reach. They are never
 * written out: what a vertex can still take is a range of its positions, which only narrows.
 *
 * This is the 2-SAT method of Even, Itai and Shamir (1976): a choice whose consequences end without a conflict is safe
 * to keep, and trying both choices on a doubling budget costs a constant times the one that is kept.
 */
export class TwoSat {
  /** After a failure: the least distance, in ticks, that a clause relied on. No limit below it can be kept either. */
  leastExcess = Infinity;
  private readonly isTaken: Uint8Array;
  /** The positions taken by the choice on trial, which is also the queue of their consequences. */
  private readonly trail: Int32Array;
  private trailLength = 0;
  /** Vertex `v` can take the positions from `ranges[2v]` to `ranges[2v + 1]`. */
  private readonly ranges: Int32Array;
  private readonly rangesBeforeTrial: Int32Array;

  constructor(private readonly index: GraphIndex) {
    this.isTaken = new Uint8Array(index.times.length);
    this.trail = new Int32Array(index.size);
    this.ranges = new Int32Array(2 * index.order);
    this.rangesBeforeTrial = new Int32Array(2 * index.order);
  }

  /** A cover that keeps to the limit, if there is one. */
  solve(reach: Reach): Cover | undefined {
    const { isTaken } = this;
    const { twins } = this.index;
    this.reset();
    for (let p = 0; p < twins.length; p++) if (twins[p] === p) this.take(p);
    if (this.endTrial(this.propagate(reach, Infinity)) === "conflict") return undefined;
    for (let p = 0; p < twins.length; p++) {
      if (isTaken[p] === 0 && isTaken[twins[p]] === 0 && !this.decide(p, reach)) return undefined;
    }
    return this.hulls();
  }

  private reset(): void {
    const { order, offsets } = this.index;
    this.leastExcess = Infinity;
    this.isTaken.fill(0);
    for (let v = 0; v < order; v++) {
      this.ranges[2 * v] = offsets[v];
      this.ranges[2 * v + 1] = offsets[v + 1] - 1;
    }
    this.rangesBeforeTrial.set(this.ranges);
  }

  /** Gives an interaction to one of its endpoints; false if neither can have it. */
  private decide(position: number, reach: Reach): boolean {
    for (let budget = TUNING.firstBudget, p = position; ; budget *= 2) {
      const ending = this.trial(p, reach, budget);
      p = this.index.twins[p];
      if (ending !== "unfinished") return ending === "settled" || this.trial(p, reach, Infinity) === "settled";
    }
  }

  private trial(position: number, reach: Reach, budget: number): Ending {
    this.take(position);
    return this.endTrial(this.propagate(reach, budget));
  }

  private take(position: number): void {
    if (this.isTaken[position] === 1) return;
    this.isTaken[position] = 1;
    this.trail[this.trailLength++] = position;
  }

  /** A vertex that takes an interaction leaves to its neighbours all that is out of reach from there. */
  private propagate(reach: Reach, budget: number): Ending {
    const { neighbors, times, twins } = this.index;
    const { isTaken, trail, ranges } = this;
    for (let head = 0; head < this.trailLength; head++) {
      const first = 2 * neighbors[twins[trail[head]]];
      const time = times[trail[head]];
      const earliest = reach.earliest(time);
      const latest = reach.latest(time);
      for (;;) {
        let lost: number;
        if (times[ranges[first]] < earliest) lost = ranges[first]++;
        else if (times[ranges[first + 1]] > latest) lost = ranges[first + 1]--;
        else break;
        this.leastExcess = Math.min(this.leastExcess, Math.abs(times[lost] - time));
        if (isTaken[lost] === 1) return "conflict";
        if (--budget < 0) return "unfinished";
        this.take(twins[lost]);
      }
    }
    return "settled";
  }

  /** Keeps a trial that settled, and undoes any other. */
  private endTrial(ending: Ending): Ending {
    const { neighbors, twins } = this.index;
    const isKept = ending === "settled";
    const from = isKept ? this.ranges : this.rangesBeforeTrial;
    const to = isKept ? this.rangesBeforeTrial : this.ranges;
    while (this.trailLength > 0) {
      const p = this.trail[--this.trailLength];
      const first = 2 * neighbors[twins[p]];
      to[first] = from[first];
      to[first + 1] = from[first + 1];
      if (!isKept) this.isTaken[p] = 0;
    }
    return ending;
  }

  /** Each vertex is active from the first interaction that it took to the last. */
  private hulls(): Cover {
    const { order, times } = this.index;
    const cover = new CoverBuilder(order);
    for (let v = 0; v < order; v++) {
      let first = this.ranges[2 * v];
      let last = this.ranges[2 * v + 1];
      while (first <= last && this.isTaken[first] === 0) first++;
      if (first > last) continue;
      while (this.isTaken[last] === 0) last--;
      cover.add(v, times[first], times[last]);
    }
    return cover.build();
  }
}

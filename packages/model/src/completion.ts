import type { Clock } from "./clock.js";
import { type Cover, CoverBuilder } from "./cover.js";
import { type GraphIndex, greatestDegree } from "./graph-index.js";
import { isShortPause } from "./price.js";
import type { Problem } from "./problem.js";
import { inSlices } from "./slices.js";

/**
 * Makes a cover of any marks on positions. Vertex after vertex takes the cheapest intervals that hold its duties: the
 * interactions that its neighbours do not cover, less those that it leaves to a neighbour whose turn is still to come.
 */
export class Completion {
  private readonly builder: CoverBuilder;
  private readonly duties: Int32Array;
  private reached = 0;

  /** `active` is used up. `leaves` is asked about each position that neither side has marked. */
  constructor(
    private readonly index: GraphIndex,
    private readonly problem: Problem,
    private readonly active: Uint8Array,
    private readonly leaves: (position: number) => boolean = () => false,
  ) {
    this.builder = new CoverBuilder(index.order);
    this.duties = new Int32Array(greatestDegree(index));
  }

  /** Gives the next vertices their turn, up to but without this one. */
  reach(vertex: number): void {
    for (; this.reached < vertex; this.reached++) this.fit(this.reached, this.listDuties(this.reached));
  }

  /** The cover, once all vertices have had their turn or the clock has stopped. The rest are then active throughout. */
  finish(clock?: Clock): Cover {
    const { order, offsets, times } = this.index;
    inSlices(this.index, clock, (_, to) => this.reach(to));
    for (let v = this.reached; v < order; v++) {
      if (offsets[v] < offsets[v + 1]) this.builder.add(v, times[offsets[v]], times[offsets[v + 1] - 1]);
    }
    return this.builder.build();
  }

  /** Lists the first position at each time that has a duty, and returns how many there are. */
  private listDuties(v: number): number {
    const { offsets, times, twins } = this.index;
    const { active, duties } = this;
    let count = 0;
    for (let p = offsets[v], first = p, end = offsets[v + 1]; p < end; p++) {
      if (times[p] !== times[first]) first = p;
      else if (count > 0 && duties[count - 1] === first) continue;
      const twin = twins[p];
      if (twin === p || (active[twin] === 0 && (twin < p || active[p] === 1 || !this.leaves(p))))
        duties[count++] = first;
    }
    return count;
  }

  /** Cuts at the pauses between duties that are not short; under a limit, at the widest of them. */
  private fit(v: number, count: number): void {
    const { offsets, times } = this.index;
    const { active, duties } = this;
    const { intervalCost, intervalsPerVertex } = this.problem;
    const widest = count > intervalsPerVertex ? this.widestPauses(count, intervalsPerVertex - 1) : [0];
    const least = widest[0] ?? Infinity;
    let ties = least === 0 ? 0 : widest.lastIndexOf(least) + 1;
    for (let p = offsets[v]; p < offsets[v + 1]; p++) active[p] = 0;
    for (let i = 1, first = duties[0]; i <= count; i++) {
      const end = times[duties[i - 1]];
      const pause = i < count ? times[duties[i]] - end : Infinity;
      if (i < count && (isShortPause(pause, intervalCost) || pause < least || (pause === least && ties-- <= 0)))
        continue;
      this.builder.add(v, times[first], end);
      for (let p = first; p < offsets[v + 1] && times[p] <= end; p++) active[p] = 1;
      if (i < count) first = duties[i];
    }
  }

  /** The lengths of so many of them, in rising order. */
  private widestPauses(count: number, wanted: number): number[] {
    const { times } = this.index;
    const { duties } = this;
    const widest = new Array<number>(wanted).fill(0);
    for (let i = 1; i < count && wanted > 0; i++) {
      const pause = times[duties[i]] - times[duties[i - 1]];
      if (pause <= widest[0]) continue;
      let at = 0;
      for (; at + 1 < wanted && widest[at + 1] < pause; at++) widest[at] = widest[at + 1];
      widest[at] = pause;
    }
    return widest;
  }
}

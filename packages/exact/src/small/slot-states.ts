import { type Cover, CoverBuilder, type Problem } from "@tc/model/algorithm";
import type { Slots } from "@tc/model/internal";

export const OPEN = 0;
export const ACTIVE = 1;
export const IDLE = 2;

/** The slots at which vertices must be active or idle, and the cheapest intervals that obey them. */
export class SlotStates {
  readonly states: Uint8Array;
  /** The slots that start an interval, for the vertex last costed. */
  private readonly firsts: number[] = [];
  /** For each slot in `firsts` that may be given up, the gap that it saves; Infinity for the others. */
  private readonly savings: number[] = [];

  /** With `longest`, intervals cost nothing but may not be longer. */
  constructor(
    private readonly slots: Slots,
    private readonly problem: Problem,
    private readonly longest?: number,
  ) {
    this.states = new Uint8Array(slots.times.length);
  }

  /** The least cost of a vertex: it cuts the gaps that it must, and the widest others that pay. Infinity if none. */
  cost(v: number): number {
    const { states, firsts, savings, longest } = this;
    const { intervalsPerVertex, intervalCost } = this.problem;
    const { offsets, times } = this.slots;
    let [count, span, previous, isBroken] = [0, 0, 0, true];
    for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
      if (states[slot] === IDLE) isBroken = true;
      if (states[slot] !== ACTIVE) continue;
      if (longest !== undefined && count > 0 && times[slot] - times[firsts[count - 1]] > longest) isBroken = true;
      const saving = isBroken ? Infinity : times[slot] - previous;
      previous = times[slot];
      if (!isBroken && longest !== undefined) continue;
      isBroken = false;
      if (saving <= intervalCost) {
        span += saving;
        continue;
      }
      // The starts stay sorted by saving, so one too many drops the narrowest gap.
      let at = count++;
      for (; at > 0 && savings[at - 1] < saving; at--) {
        savings[at] = savings[at - 1];
        firsts[at] = firsts[at - 1];
      }
      savings[at] = saving;
      firsts[at] = slot;
      if (count > intervalsPerVertex) span += savings[--count];
    }
    firsts[count] = -1;
    return span + count * intervalCost;
  }

  /** What `cost` adds up to for the cover that it gives, without rounding. */
  exactCost(cover: Cover): bigint {
    return this.longest === undefined ? this.problem.exactCost(cover) : 0n;
  }

  /** The intervals behind each vertex's cost. */
  cover(): Cover {
    const { order, offsets, times } = this.slots;
    const builder = new CoverBuilder(order);
    for (let v = 0; v < order; v++) {
      this.cost(v);
      const firsts = this.firsts.slice(0, this.firsts.indexOf(-1));
      for (let slot = offsets[v], first = slot; slot < offsets[v + 1]; slot++) {
        if (firsts.includes(slot)) first = slot;
        if (this.states[slot] === ACTIVE) builder.add(v, times[first], times[slot]);
      }
    }
    return builder.build();
  }
}

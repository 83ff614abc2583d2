import { isShortPause } from "@tc/model/internal";
import { SlotCover } from "./slot-cover.js";
import { TUNING, WORK } from "./tuning.js";
import type { Temperatures, Walker } from "./walker.js";

/**
 * The walk at a price, with no limit on intervals. A move switches a run of one vertex's slots on or off, and lets the
 * neighbours take up or drop what that changes. Most moves start at the end of an interval.
 */
export class SlotWalker extends SlotCover implements Walker {
  readonly longestCycle: number = TUNING.longestCycleAtPrice;
  private cursor = 0;

  get sweepWork(): number {
    return WORK.slotSweep * this.slots + WORK.duty * this.index.size;
  }

  temperatures(): Temperatures {
    return { hottest: TUNING.hottestAtPrice * this.price, coldest: TUNING.coldestAtPrice * this.price };
  }

  walk(temperature: number, work: number): void {
    const { isActive, links, random, slots } = this;
    let s = this.cursor;
    for (const stop = this.work + work; this.work < stop; this.work++) {
      s = s === slots ? 1 : s + 1;
      const state = isActive[s];
      const isFirst = links[s] === 0 || isActive[s - 1] !== state;
      const isLast = links[s + 1] === 0 || isActive[s + 1] !== state;
      if (!isFirst && !isLast && random.next() > TUNING.innerShare) continue;
      const step = isFirst === isLast ? (random.next() < 0.5 ? 1 : -1) : isFirst ? 1 : -1;
      const far = this.endOfRun(s, step, state === 1 && !isFirst && !isLast);
      if (state === 1) this.leave(Math.min(s, far), Math.max(s, far));
      else this.join(Math.min(s, far), Math.max(s, far));
      if (this.delta <= 0 || this.delta < -temperature * Math.log(1 - random.next())) this.keep();
      else this.undo();
      this.work += WORK.trial;
    }
    this.cursor = s;
  }

  /** How far a run of like slots goes. Its length is spread over all scales. A cut must be as long as the price. */
  private endOfRun(s: number, step: number, isCut: boolean): number {
    const { isActive, links, times, price } = this;
    const ahead = step > 0 ? 1 : 0;
    let left = 1 / (this.random.next() + 1 / TUNING.longestRun) ** TUNING.runSpread;
    let far = s;
    for (; links[far + ahead] > 0 && isActive[far + step] === isActive[s]; far += step) {
      if (isCut && isShortPause(step * (times[far + step] - times[s - step]), price)) continue;
      if (--left < 1) break;
    }
    return far;
  }

  /** Hands the interactions of some active slots to the neighbours. */
  private leave(first: number, last: number): void {
    const { isActive, firsts, partners } = this;
    for (let s = first; s <= last; s++) this.switchOff(s);
    for (let p = firsts[first]; p < firsts[last + 1]; p++) {
      const partner = partners[p];
      if (isActive[partner] === 1) continue;
      if (partner === 0) {
        this.delta = Infinity;
        return;
      }
      this.switchOn(partner);
      this.bridge(partner, -1);
      this.bridge(partner, 1);
    }
    this.releaseRelieved();
    this.release(first - 1);
    this.release(last + 1);
  }

  /** Makes some idle slots active, lets the neighbours drop what they can, and keeps the slots that this needs. */
  private join(first: number, last: number): void {
    for (let s = first; s <= last; s++) this.switchOn(s);
    this.bridge(first, -1);
    this.bridge(last, 1);
    this.releaseRelieved();
    for (let s = first; s <= last; s++) this.release(s);
  }
}

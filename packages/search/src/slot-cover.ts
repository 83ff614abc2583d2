import type { Cover, GraphIndex, Random } from "@tc/model/algorithm";
import {
  activePositions,
  coverOfPositions,
  isShortPause,
  savingAcross,
  slicesOf,
  withoutShortPauses,
} from "@tc/model/internal";
import { WORK } from "./tuning.js";

/**
 * A cover at a price, as a bit for each slot: a vertex at one of its distinct times. An active slot costs the price,
 * less what it saves with each active neighbour in time. A log of flips can undo the open trial.
 */
export class SlotCover {
  delta = 0;
  work = 0;
  /** Slots count from 1, so that each has one before it and one after it. */
  protected slots = 0;
  protected readonly times: Float64Array;
  /** What a slot and the one before it save together; 0 at the first of a vertex. */
  protected readonly links: Float64Array;
  protected readonly isActive: Uint8Array;
  /** For each slot, the interactions that only it covers. A slot that has some is a duty. */
  protected readonly needs: Int32Array;
  /** Slot `s` has the positions from `firsts[s]` up to, but without, `firsts[s + 1]`. */
  protected readonly firsts: Int32Array;
  /** For each position, the slot of its twin; 0, which is never active, for a self-loop. */
  protected readonly partners: Int32Array;
  /** The slots that the trial has relieved of their last interaction. */
  private readonly relieved: number[] = [];
  private readonly flips: number[] = [];
  /** For each slot, the last call of `release` that looked at it. */
  private readonly seen: Int32Array;
  private releases = 0;

  constructor(
    protected readonly index: GraphIndex,
    protected readonly price: number,
    protected readonly random: Random,
  ) {
    // There may be a slot for each position. Pages that are never written cost nothing.
    const length = index.times.length + 2;
    [this.times, this.links] = [new Float64Array(length), new Float64Array(length)];
    [this.needs, this.firsts, this.seen] = [new Int32Array(length), new Int32Array(length), new Int32Array(length)];
    [this.isActive, this.partners] = [new Uint8Array(length), new Int32Array(length - 2)];
  }

  *load(cover: Cover): Iterable<void> {
    if (this.slots === 0) for (const [from, to] of slicesOf(this.index)) yield this.listSlots(from, to);
    const active = activePositions(this.index, withoutShortPauses(cover, this.price));
    for (let s = 1; s <= this.slots; s++) this.isActive[s] = active[this.firsts[s]];
    for (const [from, to] of slicesOf(this.slots)) yield this.countNeeds(from + 1, to + 1);
    this.releases++;
    for (const [from, to] of slicesOf(this.slots)) {
      for (let s = from + 1; s <= to; s++) this.release(s);
      yield this.keep();
    }
    this.work += WORK.read * this.partners.length;
  }

  cover(): Cover {
    const { slots, firsts, isActive } = this;
    const active = new Uint8Array(this.partners.length);
    for (let s = 1; s <= slots; s++) active[firsts[s]] = isActive[s];
    return coverOfPositions(this.index, active, this.price);
  }

  protected keep(): void {
    this.flips.length = this.relieved.length = this.delta = 0;
  }

  protected undo(): void {
    const { flips, isActive, needs, firsts, partners } = this;
    for (let i = 0; i < flips.length; i++) {
      const s = flips[i];
      const change = 2 * isActive[s] - 1;
      isActive[s] ^= 1;
      for (let p = firsts[s], end = firsts[s + 1]; p < end; p++) needs[partners[p]] += change;
    }
    this.keep();
  }

  protected switchOn(s: number): void {
    const { isActive, links, needs, firsts, partners } = this;
    isActive[s] = 1;
    this.flips.push(s);
    this.delta += this.price - links[s] * isActive[s - 1] - links[s + 1] * isActive[s + 1];
    const end = firsts[s + 1];
    for (let p = firsts[s]; p < end; p++) if (--needs[partners[p]] === 0) this.relieved.push(partners[p]);
    this.work += WORK.flip + end - firsts[s];
  }

  protected switchOff(s: number): void {
    const { isActive, links, needs, firsts, partners } = this;
    isActive[s] = 0;
    this.flips.push(s);
    this.delta -= this.price - links[s] * isActive[s - 1] - links[s + 1] * isActive[s + 1];
    const end = firsts[s + 1];
    for (let p = firsts[s]; p < end; p++) needs[partners[p]]++;
    this.work += WORK.flip + end - firsts[s];
  }

  /** Joins an active slot to the next active one in a direction, if the pause between them is under the price. */
  protected bridge(s: number, step: number): void {
    const { isActive, links, times, price } = this;
    const ahead = step > 0 ? 1 : 0;
    for (
      let far = s;
      links[far + ahead] > 0 && isShortPause(step * (times[far + step] - times[s]), price);
      far += step
    ) {
      if (isActive[far + step] === 0) continue;
      for (; far !== s; far -= step) this.switchOn(far);
      return;
    }
  }

  /** Drops, in random order, all that the trial has made needless. */
  protected releaseRelieved(): void {
    const { relieved, random } = this;
    this.releases++;
    for (let left = relieved.length; left > 0; left--) {
      const pick = random.below(left);
      this.release(relieved[pick]);
      relieved[pick] = relieved[left - 1];
    }
    relieved.length = 0;
  }

  /** Drops the stretch without duties around a slot, if it ends an interval or is as long as the price. */
  protected release(s: number): void {
    const { isActive, links, needs, times, seen, releases } = this;
    if (isActive[s] === 0 || needs[s] > 0 || seen[s] === releases) return;
    let first = s;
    let last = s;
    while (links[first] > 0 && isActive[first - 1] === 1 && needs[first - 1] === 0) seen[--first] = releases;
    while (links[last + 1] > 0 && isActive[last + 1] === 1 && needs[last + 1] === 0) seen[++last] = releases;
    this.work += WORK.flip + last - first;
    const isInner = links[first] * isActive[first - 1] > 0 && links[last + 1] * isActive[last + 1] > 0;
    if (isInner && isShortPause(times[last + 1] - times[first - 1], this.price)) return;
    for (let slot = first; slot <= last; slot++) this.switchOff(slot);
  }

  private listSlots(from: number, to: number): void {
    const { offsets, times, twins } = this.index;
    const { links, firsts, partners, price } = this;
    let s = this.slots;
    for (let v = from; v < to; v++) {
      for (let p = offsets[v], previous = -Infinity; p < offsets[v + 1]; previous = times[p++]) {
        if (times[p] !== previous) {
          firsts[++s] = p;
          links[s] = savingAcross(times[p] - previous, price);
          this.times[s] = times[p];
        }
        if (twins[p] !== p) partners[twins[p]] = s;
      }
    }
    firsts[s + 1] = offsets[to];
    this.slots = s;
  }

  private countNeeds(from: number, to: number): void {
    const { isActive, needs, firsts, partners } = this;
    for (let s = from; s < to; s++) {
      needs[s] = 0;
      for (let p = firsts[s]; p < firsts[s + 1]; p++) needs[s] += 1 - isActive[partners[p]];
    }
  }
}

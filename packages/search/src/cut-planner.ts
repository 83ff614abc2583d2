import type { Random } from "@tc/model/algorithm";
import { NOISE_MASK, noiseTable } from "./mover.js";

/** The most intervals that one plan holds. */
export const MAX_PLANNED = 16;

const PATH = 2 * MAX_PLANNED;

/**
 * Chooses which of a vertex's duties its intervals cover, and which go to its neighbours, by dynamic programming
 * over the duties in order. Handing one over is cheaper when the same neighbour took the one before, so a gap's cost
 * depends on where it began, and each state keeps just its best path.
 *
 * That alone would abandon a long gap while it pays for its first duties. So for each number of intervals there are
 * three states: active, in the best gap so far, and in the gap that began where the vertex had one before.
 */
export class CutPlanner {
  // For each duty, filled in by the caller. Times rise.
  readonly times: Float64Array;
  readonly costsAlone: Float64Array;
  /** The same neighbour's duty before this one, or −1, and the cost if that lies in the same gap. */
  readonly previous: Int32Array;
  readonly costsAfterPrevious: Float64Array;
  readonly endedInterval: Uint8Array;

  // State 3k is the k-th interval, 3k + 1 the best gap after it, and 3k + 2 the former gap.
  private readonly values = new Float64Array(3 * (MAX_PLANNED + 1));
  private readonly gapStarts = new Int32Array(3 * (MAX_PLANNED + 1));
  /** For each state, the first and last duty of each of its intervals. */
  private readonly paths = new Int32Array(3 * (MAX_PLANNED + 1) * PATH);
  private readonly gumbel: Float64Array;
  private best = 0;

  constructor(
    capacity: number,
    private readonly random: Random,
    private readonly maxLength: number,
    private readonly price: number,
  ) {
    this.times = new Float64Array(capacity);
    this.costsAlone = new Float64Array(capacity);
    this.previous = new Int32Array(capacity);
    this.costsAfterPrevious = new Float64Array(capacity);
    this.endedInterval = new Uint8Array(capacity);
    this.gumbel = noiseTable(random);
  }

  /** Plans at most `allowed` intervals over `count` duties. Returns how many it used, or −1 if no plan is finite. */
  plan(count: number, allowed: number, noise: number): number {
    const { values, gapStarts, paths, times, gumbel, maxLength } = this;
    values.fill(Infinity, 0, 3 * allowed + 3);
    values[1] = 0;
    let draw = this.random.below(2 ** 24);
    const stride = (draw >> 12) | 1;
    for (let i = 0; i < count; i++) {
      draw = (draw + stride) & NOISE_MASK;
      const opening = noise * gumbel[draw] - times[i] + this.price;
      const closing = noise * gumbel[draw ^ 1] + times[i];
      const alone = this.costsAlone[i];
      const after = this.costsAfterPrevious[i];
      const previous = this.previous[i];
      for (let k = Math.min(allowed, i + 1); k >= 1; k--) {
        const active = 3 * k;
        const gap = active + 1;
        const formerGap = active + 2;
        if (maxLength !== Infinity && times[i] - times[paths[active * PATH + 2 * k - 2]] > maxLength) {
          values[active] = Infinity;
        }
        const before = values[active - 1] < values[active - 2] ? active - 1 : active - 2;
        if (values[before] + opening < values[active]) this.extend(before, active, 2 * k - 2, i, opening);
        values[gap] += previous >= gapStarts[gap] ? after : alone;
        values[formerGap] += previous >= gapStarts[formerGap] ? after : alone;
        if (this.endedInterval[i] === 1) {
          if (values[formerGap] < values[gap]) this.copy(formerGap, gap, 2 * k);
          this.extend(active, formerGap, 2 * k - 1, i, closing);
        } else if (values[active] + closing < values[gap]) {
          this.extend(active, gap, 2 * k - 1, i, closing);
        }
      }
      values[1] += previous >= 0 ? after : alone;
    }

    this.best = 1;
    for (let state = 4; state < 3 * allowed + 3; state++) {
      if (state % 3 !== 0 && values[state] < values[this.best]) this.best = state;
    }
    return values[this.best] === Infinity ? -1 : Math.floor(this.best / 3);
  }

  /** The duty at a bound of the last plan: the first of interval `j` at `2j`, and its last at `2j + 1`. */
  dutyAt(bound: number): number {
    return this.paths[this.best * PATH + bound];
  }

  private extend(from: number, to: number, length: number, duty: number, cost: number): void {
    this.copy(from, to, length);
    this.paths[to * PATH + length] = duty;
    this.values[to] += cost;
    this.gapStarts[to] = duty + 1;
  }

  private copy(from: number, to: number, length: number): void {
    const { paths } = this;
    for (let i = 0; i < length; i++) paths[to * PATH + i] = paths[from * PATH + i];
    this.values[to] = this.values[from];
    this.gapStarts[to] = this.gapStarts[from];
  }
}

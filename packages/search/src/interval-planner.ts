import type { Random } from "@tc/model/algorithm";

/** The most intervals that one plan holds. */
export const MAX_PLANNED = 16;

const PATH = 2 * MAX_PLANNED;
const NOISE_MASK = 4095;

/**
 * Chooses which of a vertex's duties its intervals cover, and which go to its neighbours, by dynamic programming
 * over the duties in order. Handing one over is cheaper when the same neighbour took the one before, so a gap's cost
 * depends on where it began, and each state keeps just its best path.
 */
export class IntervalPlanner {
  // For each duty, filled in by the caller. Times rise.
  readonly times: Float64Array;
  readonly costsAlone: Float64Array;
  /** The same neighbour's duty before this one, or −1, and the cost if that lies in the same gap. */
  readonly previous: Int32Array;
  readonly costsAfterPrevious: Float64Array;

  // State 2k is the k-th interval, and 2k + 1 the gap after it.
  private readonly values = new Float64Array(2 * (MAX_PLANNED + 1));
  private readonly gapStarts = new Int32Array(2 * (MAX_PLANNED + 1));
  /** For each state, the first and last duty of each of its intervals. */
  private readonly paths = new Int32Array(2 * (MAX_PLANNED + 1) * PATH);
  /** Gumbel noise: the least of some costs, each with a draw added, is a sample of their Boltzmann distribution. */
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
    this.gumbel = new Float64Array(NOISE_MASK + 1).map(() => Math.log(-Math.log(random.next() + 2 ** -33)));
  }

  /** Plans at most `allowed` intervals over `count` duties. Returns how many it used, or −1 if no plan is finite. */
  plan(count: number, allowed: number, noise: number): number {
    const { values, gapStarts, paths, times, gumbel, maxLength } = this;
    values.fill(Infinity, 0, 2 * allowed + 2);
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
        const active = 2 * k;
        const gap = active + 1;
        if (maxLength !== Infinity && times[i] - times[paths[active * PATH + 2 * k - 2]] > maxLength) {
          values[active] = Infinity;
        }
        if (values[active - 1] + opening < values[active]) this.extend(active, i, opening);
        values[gap] += previous >= gapStarts[gap] ? after : alone;
        if (values[active] + closing < values[gap]) this.extend(gap, i, closing);
      }
      values[1] += previous >= 0 ? after : alone;
    }

    this.best = 1;
    for (let gap = 3; gap < 2 * allowed + 2; gap += 2) if (values[gap] < values[this.best]) this.best = gap;
    return values[this.best] === Infinity ? -1 : this.best >> 1;
  }

  /** The duty at a bound of the last plan: the first of interval `j` at `2j`, and its last at `2j + 1`. */
  dutyAt(bound: number): number {
    return this.paths[this.best * PATH + bound];
  }

  /** Reaches a state from the one before, by a bound at this duty. */
  private extend(state: number, duty: number, cost: number): void {
    const { paths } = this;
    for (let i = 0; i < state - 2; i++) paths[state * PATH + i] = paths[(state - 1) * PATH + i];
    paths[state * PATH + state - 2] = duty;
    this.values[state] = this.values[state - 1] + cost;
    this.gapStarts[state] = duty + 1;
  }
}

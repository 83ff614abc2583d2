import type { Problem } from "@tc/model/algorithm";
import { TUNING } from "../tuning.js";
import type { Scales } from "./scales.js";

/**
 * The heat: the sum of the soft minima's temperatures. Smoothing can cost the bound about that much, while heat lets
 * weights move quickly. So it starts near the cost, falls fast while the weights find their scale, then as 1 / steps.
 */
export class Schedule {
  steps = 0;
  /** The part of the caller's budget that is used. */
  fraction = 0;
  /** In ticks. */
  heat = Infinity;
  private chill = 1;

  constructor(
    private readonly scales: Scales,
    private readonly problem: Problem,
  ) {}

  get isFrozen(): boolean {
    return this.heat < TUNING.frozen;
  }

  /** Sets the heat for a round, and returns its number of steps. Early rounds are short, since rows are scarce. */
  startRound(bound: number): number {
    const { steps, problem } = this;
    const { cost, total } = this.scales;
    const { warmUpSteps } = TUNING;
    // A cover that stays far above the bound may be poor, and then says nothing of the scale.
    const trust = Math.exp((2 * (warmUpSteps - steps)) / warmUpSteps);
    const scale = Math.min(cost, Math.max(2 * bound, trust * cost));
    const start = problem.hasLimit
      ? Math.min(TUNING.hotByLifetimes * total, TUNING.hotByCost * scale)
      : TUNING.hotAtPrice * scale;
    const tail = ((problem.hasLimit ? TUNING.tail : TUNING.tailAtPrice) * scale) / (steps + warmUpSteps);
    const cooled = Math.max(steps / TUNING.coolingSteps, TUNING.leastCooling * this.fraction);
    const planned = start * Math.exp(-cooled) + tail;
    this.heat = Math.min(planned, cost - bound) * this.chill * TUNING.quench ** (this.fraction ** 2);
    const roundSteps = Math.min(TUNING.mostRoundSteps, TUNING.firstRoundSteps + Math.ceil(TUNING.roundGrowth * steps));
    this.steps += roundSteps;
    return roundSteps;
  }

  /** Weights that have converged need not wait for the schedule. That is how small graphs get an exact bound. */
  endRound(residual: number, newRows: number): void {
    if (newRows > 0) this.chill = Math.min(1, 4 * this.chill);
    else if (residual < this.heat && this.steps > 2 * TUNING.warmUpSteps) this.chill /= 4;
  }
}

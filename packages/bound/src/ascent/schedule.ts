import type { GraphIndex } from "@tc/model/algorithm";
import { inPieces, type Task } from "./work.js";

/** The first heat is the lesser of these parts of the sum of lifetimes, and of the span. */
const HOT_BY_LIFETIMES = 0.3;
const HOT_BY_SPAN = 2;
/** It falls by a factor of e in this many steps. What remains is `TAIL` spans over the number of steps. */
const COOLING_STEPS = 70;
const TAIL = 25;
/** By the end of the caller's budget, the heat is lower by this factor too. */
const QUENCH = 0.08;
/** Below this heat, in ticks, smoothing no longer costs a noticeable part of a tick. */
const FROZEN = 0.02;

/** The weights have found their scale by about this step. */
export const WARM_UP_STEPS = 200;
const FIRST_ROUND_STEPS = 24;
const MOST_ROUND_STEPS = 120;

/**
 * The heat: the sum of the soft minima's temperatures. Smoothing can cost the bound about that much, while warmth lets
 * weights move quickly. So it starts near the span, falls fast while the weights find their scale, then as 1 / steps.
 */
export class Schedule {
  steps = 0;
  /** The part of the caller's budget that is used. */
  fraction = 0;
  /** In ticks. */
  heat = Infinity;
  private lifetimes = 0;
  private chill = 1;

  /** @param span That of the shortest cover known. */
  constructor(
    private readonly index: GraphIndex,
    public span: number,
  ) {}

  get isFrozen(): boolean {
    return this.heat < FROZEN;
  }

  *prepare(): Task {
    yield* inPieces(this.index.order, 30, (from, to) => {
      for (let v = from; v < to; v++) this.lifetimes += lifetime(this.index, v);
    });
  }

  /** Sets the heat for a round, and returns its number of steps. Early rounds are short, since rows are scarce. */
  startRound(bound: number): number {
    const { steps } = this;
    // A cover that stays far above the bound may be poor, and then says nothing of the scale.
    const trust = Math.exp((WARM_UP_STEPS - steps) / 100);
    const scale = Math.min(this.span, Math.max(2 * bound, trust * this.span));
    const start = Math.min(HOT_BY_LIFETIMES * this.lifetimes, HOT_BY_SPAN * scale);
    const warmth = start * Math.exp(-steps / COOLING_STEPS) + (TAIL * scale) / (steps + WARM_UP_STEPS);
    this.heat = Math.min(warmth, this.span - bound) * this.chill * QUENCH ** (this.fraction ** 2);
    const roundSteps = Math.min(MOST_ROUND_STEPS, FIRST_ROUND_STEPS + Math.ceil(steps / 5));
    this.steps += roundSteps;
    return roundSteps;
  }

  /** Weights that have converged need not wait for the schedule. That is how small graphs get an exact bound. */
  endRound(residual: number, newRows: number): void {
    if (newRows > 0) this.chill = Math.min(1, 4 * this.chill);
    else if (residual < this.heat && this.steps > 2 * WARM_UP_STEPS) this.chill /= 4;
  }
}

/** The time from a vertex's first interaction to its last. */
export function lifetime({ offsets, times }: GraphIndex, v: number): number {
  return offsets[v] === offsets[v + 1] ? 0 : times[offsets[v + 1] - 1] - times[offsets[v]];
}

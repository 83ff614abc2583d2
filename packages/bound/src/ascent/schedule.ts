import type { GraphIndex } from "@tc/model/internal";
import { TUNING } from "./tuning.js";
import { inPieces, type Task } from "./work.js";

/** Below this sum of temperatures, in ticks, smoothing no longer costs a noticeable part of a tick. */
const FROZEN = 0.02;

/**
 * The temperatures of the soft minima. Smoothing costs the bound about their sum, while warmth lets weights move
 * quickly. So the sum starts near the span, falls fast while the weights find their scale, and then as 1 / steps.
 */
export class Schedule {
  steps = 0;
  /** The part of the caller's budget that is used. */
  fraction = 0;
  /** The sum of the temperatures, in ticks. */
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

  /** Sets the temperatures for a round, and returns its number of steps. Early rounds are short: rows are scarce. */
  startRound(bound: number): number {
    const { steps } = this;
    // A cover that stays far above the bound may be poor, and then says nothing of the scale.
    const span = Math.min(this.span, Math.max(2 * bound, this.span * Math.exp(2 - steps / 100)));
    const start = Math.min(TUNING.hot * this.lifetimes, TUNING.hotSpan * span);
    const warmth = start * Math.exp(-steps / TUNING.cool) + (span * TUNING.tail) / (steps + 200);
    this.heat = Math.min(warmth, TUNING.byGap * (this.span - bound)) * this.chill * TUNING.end ** (this.fraction ** 2);
    return Math.ceil(Math.min(TUNING.steps, TUNING.steps0 + TUNING.stepsUp * steps));
  }

  /** Weights that have converged need not wait for the schedule. That is how small graphs get an exact bound. */
  endRound(residual: number, newRows: number): void {
    if (newRows > 0) this.chill = Math.min(1, 4 * this.chill);
    else if (residual < TUNING.settle * this.heat && this.steps > 2 * TUNING.cyclesFrom) this.chill /= 4;
  }
}

/** The time from a vertex's first interaction to its last. */
export function lifetime({ offsets, times }: GraphIndex, v: number): number {
  return offsets[v] === offsets[v + 1] ? 0 : times[offsets[v + 1] - 1] - times[offsets[v]];
}

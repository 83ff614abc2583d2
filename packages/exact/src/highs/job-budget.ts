import { Clock } from "@tc/model/algorithm";
import { TUNING } from "../tuning.js";
import type { Job } from "./job.js";

/**
 * The time and the counted work that a job has left. highs can be stopped only between its steps, which are rounds of
 * cuts and nodes. A step takes about as long as the matrix has entries, so those are the unit of work.
 */
export class JobBudget {
  work: number;
  private readonly clock: Clock;

  /** A signal can be heard only on the caller's own thread. */
  constructor({ seconds, work = Infinity }: Job, signal?: AbortSignal) {
    this.work = work;
    this.clock = new Clock({ timeLimit: seconds, signal });
  }

  get seconds(): number {
    return this.clock.remaining;
  }

  get isSpent(): boolean {
    return this.work <= 0 || this.clock.interruption !== undefined;
  }

  /** Pays for the start of a call, or says that there is not enough left for it. */
  begin(entries: number): boolean {
    this.work -= TUNING.startSteps * (entries + TUNING.stepWork);
    return !this.isSpent;
  }

  step(entries: number): void {
    this.work -= entries + TUNING.stepWork;
  }
}

import type { SolverOptions } from "./options.js";
import type { TimeScale } from "./time-scale.js";

const SECONDS_BETWEEN_REPORTS = 0.05;
/** Roughly what it takes to lift, check and spell out one vertex of a result. */
const SECONDS_TO_FINISH_A_VERTEX = 4e-6;

/** The clock, the abort signal and the progress listener of one call. Make it first: the time limit counts from here. */
export class Run {
  /** In seconds; Infinity where there is none. */
  timeLimit: number;
  private readonly startedAt = performance.now();
  private reportedAt = -Infinity;

  constructor(private readonly options: Pick<SolverOptions, "timeLimit" | "signal" | "onProgress">) {
    this.timeLimit = options.timeLimit ?? Infinity;
  }

  /** Brings the limit forward, by a third at most, so that a result on this many vertices is ready on time. */
  leaveTimeToFinish(order: number): void {
    this.timeLimit -= Math.min(this.timeLimit / 3, SECONDS_TO_FINISH_A_VERTEX * order);
  }

  get elapsed(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get remaining(): number {
    return Math.max(0, this.timeLimit - this.elapsed);
  }

  /** Why the solver must stop now, if it must. */
  get interruption(): "aborted" | "time-limit" | undefined {
    if (this.options.signal?.aborted) return "aborted";
    return this.remaining === 0 ? "time-limit" : undefined;
  }

  /** Tells the listener the best objective and bound, given in ticks. Frequent calls are thinned, except the last. */
  report(scale: TimeScale, value: number, bound: number, isLast = false): void {
    const { elapsed, options } = this;
    if (options.onProgress === undefined || (!isLast && elapsed - this.reportedAt < SECONDS_BETWEEN_REPORTS)) return;
    this.reportedAt = elapsed;
    const span = value === Infinity ? value : scale.duration(value);
    options.onProgress({ elapsed, span, lowerBound: scale.duration(bound), gap: value === 0 ? 0 : 1 - bound / value });
  }
}

/** Lets the event loop run, so that signals and messages arrive. Browsers would stretch a timer to 4 ms or more. */
export function yieldToEvents(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate !== undefined) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

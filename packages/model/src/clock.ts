import type { SolverOptions } from "./options.js";

/** A time limit and an abort signal. The limit counts from when the clock is made. */
export class Clock {
  /** In seconds; Infinity where there is none. */
  timeLimit: number;
  readonly signal: AbortSignal | undefined;
  private readonly startedAt = performance.now();

  constructor({ timeLimit = Infinity, signal }: Pick<SolverOptions, "timeLimit" | "signal">) {
    this.timeLimit = timeLimit;
    this.signal = signal;
  }

  get elapsed(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get remaining(): number {
    return Math.max(0, this.timeLimit - this.elapsed);
  }

  /** Why the work must stop now, if it must. */
  get interruption(): "aborted" | "time-limit" | undefined {
    if (this.signal?.aborted) return "aborted";
    return this.remaining === 0 ? "time-limit" : undefined;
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

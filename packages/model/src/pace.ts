import { type Clock, yieldToEvents } from "./clock.js";

/** Work that goes on in short slices and reads no clock, so that the same calls give the same result. */
export interface Sliced {
  /** Counted work so far. */
  readonly work: number;
  /** More work is of no use. */
  readonly isSettled: boolean;
  /** Does one slice, at this fraction of the whole run. */
  advance(fraction: number): void;
}

/** Where a run ends: after counted work or at a time, whichever comes first. Times are as `now` gives them. */
export interface Budget {
  readonly work: number;
  readonly startsAt: number;
  readonly endsAt: number;
}

/** In seconds, on a clock that all threads share. */
export function now(): number {
  return (performance.timeOrigin + performance.now()) / 1000;
}

/** Sorting this many numbers counts as so much work, in the units of a few nanoseconds that all solvers use. */
const [PROBE_LENGTH, PROBE_WORK] = [4096, 75_000];

/** How long counted work takes on this machine, now. The probe is a built-in sort, which needs no warming up. */
export function secondsFor(work: number): number {
  const numbers = new Float64Array(PROBE_LENGTH).map((_, i) => Math.sin(i * i));
  const trials = [numbers.slice(), numbers.slice(), numbers].map((copy) => {
    const startedAt = performance.now();
    copy.sort();
    return (performance.now() - startedAt) / 1000;
  });
  return (Math.min(...trials) * work) / PROBE_WORK;
}

/** How far a run has come, from 0 to 1. */
export function fractionDone(task: Sliced, { work, startsAt, endsAt }: Budget): number {
  const time = now();
  return time >= endsAt ? 1 : Math.max(task.work / work, (time - startsAt) / (endsAt - startsAt));
}

/** Does slices until a fraction of the run is done, or one ends after some seconds have passed. */
export function advanceUntil(task: Sliced, budget: Budget, until: number, seconds: number): void {
  const pauseAt = now() + seconds;
  for (let done = fractionDone(task, budget); !task.isSettled && done < until; done = fractionDone(task, budget)) {
    task.advance(done);
    if (now() >= pauseAt) return;
  }
}

/** Runs a task to its end on this thread, and lets events through between its slices. */
export async function runSliced(task: Sliced, work: number, clock: Clock, onSlice?: () => void): Promise<void> {
  const budget = { work, startsAt: now(), endsAt: now() + clock.remaining };
  for (;;) {
    onSlice?.();
    await yieldToEvents();
    // The two clocks differ by a little, and the caller asks its own why the task ended.
    if (task.isSettled || task.work >= work || clock.interruption !== undefined) return;
    advanceUntil(task, budget, 1, 0);
  }
}

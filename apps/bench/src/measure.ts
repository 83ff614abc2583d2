import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

export async function timed<T>(job: () => T | Promise<T>): Promise<{ value: T; seconds: number }> {
  const startedAt = performance.now();
  const value = await job();
  return { value, seconds: (performance.now() - startedAt) / 1000 };
}

/** The least time of three runs, which leaves out compiling and most noise. */
export async function leastSeconds(job: () => unknown): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < 3; run++) least = Math.min(least, (await timed(job)).seconds);
  return least;
}

/** How far a figure is above a reference, as a share of it. */
export function excess(value: number, reference: number): number {
  return value === reference ? 0 : value / reference - 1;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function worst(values: readonly number[]): number {
  return Math.max(...values);
}

/** Rounds a size that `--size` has scaled, and keeps it workable. */
export function scaled(full: number, size: number, least: number): number {
  return Math.max(least, Math.round(full * size));
}

/** Of this process, with its workers. */
export function peakBytes(): number {
  // On Linux, maxRSS starts from the peak of the parent process.
  const ownPeak = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
  return 1024 * Number(ownPeak ?? process.resourceUsage().maxRSS);
}

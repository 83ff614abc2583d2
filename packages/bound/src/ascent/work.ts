import type { GraphIndex } from "@tc/model/internal";

/** A computation in short pieces. It yields the work of each, in units of about a nanosecond. */
export type Task<Result = void> = Generator<number, Result, undefined>;

/** Items in one piece of a simple loop. */
const PIECE = 1 << 16;

/** Runs a loop over `count` items in pieces. */
export function* inPieces(count: number, workPerItem: number, run: (from: number, to: number) => void): Task {
  for (let from = 0; from < count; from += PIECE) {
    const to = Math.min(count, from + PIECE);
    run(from, to);
    yield (to - from) * workPerItem;
  }
}

/** The work that a bound gets where there is no time limit. */
export function defaultBoundWork({ size }: GraphIndex): number {
  const linear = 2e7 + 4e4 * size;
  return size <= 100_000 ? linear : 4e9 * Math.min((size / 1e5) ** 0.85, 7 * (size / 1e6) ** 0.25);
}

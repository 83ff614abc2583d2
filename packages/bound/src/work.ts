import type { GraphIndex } from "@tc/model/algorithm";
import { TUNING } from "./tuning.js";

/** A computation in short pieces. It yields the work of each, in units of a few nanoseconds. */
export type Task<Result = void> = Generator<number, Result, undefined>;

/** The work in one piece of a loop. */
const PIECE = 200_000;

/** Runs a loop over `count` items in pieces. */
export function* inPieces(count: number, workPerItem: number, run: (from: number, to: number) => void): Task {
  const items = Math.ceil(PIECE / workPerItem);
  for (let from = 0; from < count; from += items) {
    const to = Math.min(count, from + items);
    run(from, to);
    yield (to - from) * workPerItem;
  }
}

/** Runs a loop in pieces, where `run` does one item and returns its work. */
export function* eachInPieces(count: number, run: (item: number) => number): Task {
  const progress = { next: 0 };
  while (progress.next < count) yield runPiece(progress, count, run);
}

function runPiece(progress: { next: number }, count: number, run: (item: number) => number): number {
  let { next } = progress;
  let work = 0;
  while (next < count && work < PIECE) work += run(next++);
  progress.next = next;
  return work;
}

/** The work in one call of `advance`. Small graphs get less, so that their schedule has many slices too. */
export function sliceWork({ size }: GraphIndex): number {
  return Math.min(1.5e6, 1e5 + 500 * size);
}

/** The work of a round's search for rows: more than its steps took, and enough to look at much of the index. */
export function separationWork({ times }: GraphIndex, stepWork: number, steps: number): number {
  const share = TUNING.separationShare * (1 + Math.min(1, steps / TUNING.matureSteps));
  return share * stepWork + Math.min(2e7, 1e4 + TUNING.separationByPosition * times.length);
}

/** The work that a bound gets where there is no time limit: some seconds at 100,000 interactions. */
export function defaultBoundWork({ size }: GraphIndex): number {
  const millions = Math.max(size, 10) / 1e6;
  return TUNING.defaultWork * millions ** (millions < 1 ? 0.55 : 0.2);
}

import { Clock } from "./clock.js";
import type { GraphIndex } from "./graph-index.js";

/** The positions or interactions between two looks at the clock: about a millisecond of a simple pass. */
export const SLICE = 1 << 16;

/** The vertices of an index, or the numbers below a count, as ranges `[from, to)` of about one slice each. */
export function* slicesOf(whole: GraphIndex | number): Iterable<[from: number, to: number]> {
  const [count, offsets] = typeof whole === "number" ? [whole] : [whole.order, whole.offsets];
  for (let from = 0, to = 0; from < count; from = to) {
    if (offsets === undefined) to = Math.min(count, from + SLICE);
    else while (to < count && offsets[to] - offsets[from] < SLICE) to++;
    yield [from, to];
  }
}

/** Does a pass until the clock stops it, and says whether it is complete. One slice is always done, so a small graph gets all. */
export function inSlices(
  whole: GraphIndex | number,
  clock: Clock | undefined,
  step: (from: number, to: number) => void,
): boolean {
  for (const [from, to] of slicesOf(whole)) {
    if (from > 0 && clock?.interruption !== undefined) return false;
    step(from, to);
  }
  return true;
}

/** A clock for one step, which gets a part of the time that is left. */
export function shareOf({ remaining, signal }: Clock, part: number): Clock {
  return new Clock({ timeLimit: part * remaining, signal });
}

/** Nobody notices a run that takes this long, and a first cover that is cut short is far worse than a whole one. */
const GRACE_SECONDS = 0.4;

/** A clock for the steps up to the first cover. However short the limit, they may go on for a moment. */
export function withGrace({ remaining, elapsed, signal }: Clock): Clock {
  return new Clock({ timeLimit: Math.max(remaining, GRACE_SECONDS - elapsed), signal });
}

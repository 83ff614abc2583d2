import type { TemporalGraph } from "@tc/model";
import type { RunOptions } from "./algorithms/algorithm.js";

/** This share of the default work is about two seconds for each of two threads, on a dense log of this size. */
const [EFFORT, AT_SIZE] = [0.2, 100_000];
/** The default work grows about as this power of the size, so a smaller log can afford more of it. */
const GROWTH = 0.6;
/** Nearer than this, more work changes little in the top events. */
const GAP = 0.001;

/** How hard `auto` works for a list of events. It is counted work, so the list is the same each time. */
export function eventSettings({ size }: TemporalGraph): Pick<RunOptions, "effort" | "gap"> {
  return { effort: Math.min(1, EFFORT * Math.max(1, AT_SIZE / size) ** GROWTH), gap: GAP };
}

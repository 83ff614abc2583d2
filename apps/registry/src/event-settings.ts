import type { TemporalGraph } from "@tc/model";
import type { RunOptions } from "./algorithm.js";

/** How hard `auto` works for a list of events. It is counted work, so the list is the same each time. */
export function eventSettings(_: TemporalGraph): Pick<RunOptions, "effort" | "gap"> {
  return { effort: 0.3, gap: 0.002 };
}

import { counted, formatCount } from "@tc/model/internal";
import { type Clock, formatTick } from "./clock.js";
import { formatTicks } from "./duration.js";
import type { PlottedResult } from "./options.js";
import type { Scene } from "./scene.js";

export function describeInterval(clock: Clock, start: number, end: number): string {
  if (start === end) return `active at ${formatTick(clock, start)}`;
  return `active from ${formatTick(clock, start)} to ${formatTick(clock, end)} (${formatTicks(clock, end - start)})`;
}

/** What the picture claims, in a sentence for someone who meets the problem here. */
export function describeCover({ totals: { interactions, uncovered } }: Scene): string {
  if (interactions === 0) return "There are no interactions, so nobody needs to be active.";
  if (uncovered > 0) {
    return `This timeline leaves ${formatCount(uncovered)} of ${counted(interactions, "interaction")} unexplained: neither side is active then.`;
  }
  const subject = interactions === 1 ? "The one interaction" : `Each of the ${formatCount(interactions)} interactions`;
  return `${subject} is explained: at least one of its two sides is active at that moment.`;
}

/** The objective's value, and how good it is known to be. */
export function describeValue({ clock, totals }: Scene, { objective, optimal, gap = 1 }: PlottedResult): string {
  const value =
    objective === "max"
      ? `Longest interval: ${formatTicks(clock, totals.maxSpan)}`
      : `Total active time: ${formatTicks(clock, totals.span)}`;
  if (totals.uncovered > 0) return `${value}.`;
  if (optimal) return `${value}, the least possible.`;
  return gap < 1 ? `${value}; at most ${formatGap(gap)} can be saved.` : `${value}.`;
}

/** Rounded up, so that it stays a true claim. */
export function formatGap(gap: number): string {
  const places = gap < 0.01 ? 100 : 10;
  return `${Math.max(gap > 0 ? 1 : 0, Math.ceil(gap * 100 * places - 1e-9)) / places}%`;
}

/** How many vertices have no row, and the zone of the dates; empty where there is nothing to say. */
export function describeRows({ totals: { vertices }, clock }: Scene, shown: number): string {
  const hidden = `Showing the ${formatCount(shown)} longest-active of ${formatCount(vertices)} vertices; ${formatCount(vertices - shown)} hidden.`;
  return [shown < vertices ? hidden : "", clock.isDate ? `Times in ${clock.timeZone}.` : ""].join(" ").trim();
}

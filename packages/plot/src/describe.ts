import type { SolverOptions } from "@tc/model";
import { describeGap } from "@tc/model/algorithm";
import { counted, formatCount } from "@tc/model/internal";
import { formatTick, type TickScale } from "./clock.js";
import { describePrice } from "./describe-event.js";
import { formatSpan, formatTicks } from "./duration.js";
import type { PlottedResult } from "./options.js";
import type { Measures, Scene } from "./scene.js";

export function describeInterval(clock: TickScale, start: number, end: number): string {
  if (start === end) return `active at ${formatTick(clock, start)}`;
  return `active from ${formatTick(clock, start)} to ${formatTick(clock, end)} (${formatTicks(clock, end - start)})`;
}

/** What the picture claims, in a sentence for someone who meets the problem here. */
export function describeCover({ totals: { interactions, uncovered } }: Measures): string {
  if (interactions === 0) return "There are no interactions, so nobody needs to be active.";
  if (uncovered > 0) {
    return `This timeline leaves ${formatCount(uncovered)} of ${counted(interactions, "interaction")} unexplained: neither side is active then.`;
  }
  const subject = interactions === 1 ? "The one interaction" : `Each of the ${formatCount(interactions)} interactions`;
  return `${subject} is explained: at least one of its two sides is active at that moment.`;
}

/** What a page is about, above its events. */
export function describeLead(scene: Measures): string {
  const price = scene.intervalCost > 0 ? `, and ${describePrice(scene.clock, scene.intervalCost)}` : "";
  return `An event is a stretch of time in which one vertex is active${price}. ${describeCover(scene)}`;
}

/** What a result minimises, as the chart of its progress calls it. */
export function valueName({ objective, intervalCost }: Pick<SolverOptions, "objective" | "intervalCost">): string {
  return objective === "max" ? "longest" : intervalCost ? "cost" : "span";
}

/** The span, and the price of each interval. */
export function formatCost({ clock, totals, intervalCost }: Measures): string {
  return formatSpan(clock, totals.span * clock.tickSpan + totals.intervals * intervalCost);
}

/** The objective's value, and how good it is known to be. */
export function describeValue(scene: Measures, { objective, optimal, gap = 1 }: PlottedResult): string {
  const { clock, totals, intervalCost } = scene;
  const span = formatTicks(clock, totals.span);
  const intervals = `${counted(totals.intervals, "interval")} at ${formatSpan(clock, intervalCost)} each`;
  const value =
    objective === "max"
      ? `Longest interval: ${formatTicks(clock, totals.maxSpan)}`
      : intervalCost > 0
        ? `Cost: ${formatCost(scene)} (active for ${span}, and ${intervals})`
        : `Total active time: ${span}`;
  if (totals.uncovered > 0) return `${value}.`;
  if (optimal) return `${value}, the least possible.`;
  return gap < 1 ? `${value}, ${describeGap(gap)}.` : `${value}.`;
}

/** How many vertices have no row, and the zone of the dates; empty where there is nothing to say. */
export function describeRows({ totals: { vertices }, clock }: Scene, shown: number, isByEvents: boolean): string {
  const which = isByEvents
    ? `${formatCount(shown)} of ${formatCount(vertices)} vertices, those of the busiest events`
    : `the ${formatCount(shown)} longest-active of ${formatCount(vertices)} vertices`;
  const hidden = `Showing ${which}; ${formatCount(vertices - shown)} hidden.`;
  return [shown < vertices ? hidden : "", clock.isDate ? `Times in ${clock.timeZone}.` : ""].join(" ").trim();
}

import type { Solution, TemporalGraph } from "@tc/model";
import { convertUnit, formatDecimal, parseDuration, quote } from "@tc/model/internal";
import { algorithmNamed } from "@tc/registry";
import type { Log } from "../reading/use-reading.js";
import type { Settings } from "../work/tasks.js";

/** The settings as they are typed: the price may be a duration, and is empty for none. */
export type Form = Omit<Settings, "intervalCost"> & { price: string };

/** The settings for a solver, or why the form gives none. */
export function settingsOf(
  { price, ...settings }: Form,
  { clockOptions }: Pick<Log, "clockOptions">,
): Settings | string {
  const text = price.trim();
  if (text === "" || text === "auto") return { ...settings, intervalCost: text || undefined };
  const { amount, unit } = parseDuration(text) ?? {};
  const cost = amount && unit ? convertUnit(amount, unit, clockOptions.timeUnit ?? "s") : amount;
  if (cost === undefined)
    return `The interval cost ${quote(text)} is not auto, a number, or a duration in the log's unit.`;
  return { ...settings, intervalCost: cost.digits === 0n ? undefined : formatDecimal(cost) };
}

export function refusalOf(settings: Settings, graph: TemporalGraph, certificate = false): string | undefined {
  return algorithmNamed(settings.algorithm).refusal(graph, { ...settings, certificate });
}

/** What a solution minimises. */
export function valueOfSolution({ objective, maxSpan, span, cost = span }: Solution): number {
  return objective === "max" ? maxSpan : cost;
}

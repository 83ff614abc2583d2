import { type AnalyzeOptions, intervalCostOf, type Log } from "@tc/analyze";
import { OptionError, type Solution, type TemporalGraph } from "@tc/model";
import { algorithmNamed } from "@tc/registry";

export type Settings = Pick<AnalyzeOptions, "objective" | "intervalsPerVertex" | "intervalCost" | "timeLimit"> & {
  algorithm: string;
};

/** The settings as they are typed: the price may be a duration, and is empty for none. */
export type Form = Omit<Settings, "intervalCost"> & { price: string };

/** The settings for a solver, or why the form gives none. */
export function settingsOf({ price, ...settings }: Form, { clock }: Pick<Log, "clock">): Settings | string {
  try {
    const cost = intervalCostOf(price.trim() || 0, clock);
    return { ...settings, intervalCost: cost === "0" ? undefined : cost };
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    return error.message.replace("--interval-cost", "The interval cost");
  }
}

export function refusalOf(settings: Settings, graph: TemporalGraph, certificate = false): string | undefined {
  return algorithmNamed(settings.algorithm).refusal(graph, { ...settings, certificate });
}

/** What a solution minimises. */
export function valueOfSolution({ objective, maxSpan, span, cost = span }: Solution): number {
  return objective === "max" ? maxSpan : cost;
}

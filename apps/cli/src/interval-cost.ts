import type { TimeStyle } from "@tc/io";
import { OptionError } from "@tc/model";
import { convertUnit, formatDecimal, parseDuration, quote } from "@tc/model/internal";
import { note } from "./terminal.js";

/** Reads `--interval-cost`, a number in the log's unit or a duration such as `30m`, as decimal text in that unit. */
export function intervalCostOf(text: string, { timeUnit }: TimeStyle): string {
  const duration = durationOf(text);
  if (duration.unit === undefined) return formatDecimal(duration.amount);
  const amount = convertUnit(duration.amount, duration.unit, timeUnit ?? "s");
  if (amount === undefined) {
    throw new OptionError(
      `--interval-cost ${quote(text)} is no decimal number of the times' unit, ${timeUnit}. Give it in that unit.`,
    );
  }
  if (timeUnit === undefined) {
    note([`For --interval-cost ${text.trim()}, times were taken as seconds. Pass --time-unit if they are not.`]);
  }
  return formatDecimal(amount);
}

/**
 * The same for a solver, which also takes `auto`. Before the log is read there is no style, and the unit is ignored:
 * that is enough to refuse bad text, or an algorithm that serves no price.
 */
export function solverIntervalCost(text: string | undefined, style?: TimeStyle): string | undefined {
  if (text === undefined || text === "auto") return text;
  const { amount } = durationOf(text, ", or auto");
  return style === undefined ? formatDecimal(amount) : intervalCostOf(text, style);
}

function durationOf(text: string, orElse = ""): NonNullable<ReturnType<typeof parseDuration>> {
  const duration = parseDuration(text);
  if (duration !== undefined) return duration;
  throw new OptionError(
    `--interval-cost must be 0 or more, such as 20, 2.5, 30m, 1h or 1d${orElse}, not ${quote(text)}.`,
  );
}

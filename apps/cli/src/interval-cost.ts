import type { TimeStyle } from "@tc/io";
import { OptionError } from "@tc/model";
import { convertUnit, formatDecimal, parseDuration, quote } from "@tc/model/internal";
import { note } from "./terminal.js";

/** Reads `--interval-cost`, a number in the log's unit or a duration such as `30m`, as decimal text in that unit. */
export function intervalCostOf(text: string, { timeUnit }: TimeStyle): string {
  const duration = parseDuration(text);
  if (duration === undefined) {
    throw new OptionError(`--interval-cost must be 0 or more, such as 20, 2.5, 30m, 1h or 1d, not ${quote(text)}.`);
  }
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

// The one place where durations become prices, and prices durations.
import type { TimeStyle } from "@tc/io";
import { OptionError } from "@tc/model";
import { convertUnit, formatDecimal, parseDuration, quote, secondsIn, TIME_UNITS } from "@tc/model/internal";

/** How much finer or coarser the suggested prices are: enough to change the list. */
const PRICE_STEP = 4;

/**
 * A price as solvers take it: `"auto"`, or decimal text in the log's unit. It may be given as a number in that unit, or
 * as a duration such as `"30m"`. Where the unit is not known it is taken as seconds, and `onNote` hears of that.
 */
export function intervalCostOf(
  cost: number | bigint | string,
  { timeUnit }: TimeStyle = {},
  onNote?: (note: string) => void,
): string {
  if (cost === "auto") return cost;
  const text = typeof cost === "object" ? "" : String(cost).trim();
  const duration = parseDuration(text);
  if (duration === undefined) {
    throw new OptionError(
      `--interval-cost must be 0 or more, such as 20, 2.5, 30m, 1h or 1d, or auto, not ${quote(cost)}.`,
    );
  }
  if (duration.unit === undefined) return formatDecimal(duration.amount);
  const amount = convertUnit(duration.amount, duration.unit, timeUnit ?? "s");
  if (amount === undefined) {
    throw new OptionError(
      `--interval-cost ${quote(cost)} is no decimal number of the times' unit, ${timeUnit}. Give it in that unit.`,
    );
  }
  if (timeUnit === undefined) {
    onNote?.(`For --interval-cost ${text}, times were taken as seconds. Pass --time-unit if they are not.`);
  }
  return formatDecimal(amount);
}

export function otherCostsThan(price: number, style: TimeStyle): { finer: string; coarser: string } {
  return { finer: roundPrice(price / PRICE_STEP, style), coarser: roundPrice(price * PRICE_STEP, style) };
}

/** A price to one digit, as `--interval-cost` takes it. A unit finer than the log's might not divide it. */
function roundPrice(price: number, { timeUnit }: TimeStyle): string {
  const round = (amount: number): number => Number(amount.toPrecision(1));
  if (timeUnit === undefined) return String(round(price));
  const seconds = price * secondsIn(timeUnit);
  const units = TIME_UNITS.slice(TIME_UNITS.indexOf(timeUnit), -1);
  const unit = units.findLast((each) => seconds >= secondsIn(each)) ?? timeUnit;
  return `${round(seconds / secondsIn(unit))}${unit}`;
}

import { spellTime, type TemporalGraph, type Time } from "@tc/model";
import {
  counted,
  type Decimal,
  digitsAt,
  distinctTicks,
  formatDecimal,
  requireTime,
  subtractDecimals,
  toNumber,
} from "@tc/model/internal";

/** How a GEXF file spells times. Its readers keep a number as a double, and a date in milliseconds. */
export interface GexfClock {
  readonly format: "dateTime" | "double";
  /** The first and the last time of the graph. */
  readonly range: readonly [Time, Time];
  readonly spell: (time: Time) => string;
  /** Sentences on what differs from the input. */
  readonly notes: readonly string[];
}

/** Numbers count from the first time where that keeps more of them apart, as with nanoseconds since 1970. */
export function gexfClock(graph: TemporalGraph): GexfClock {
  const { scale } = graph;
  const ticks = distinctTicks(graph);
  const countMerged = (asRead: (time: Decimal) => number): number => {
    const values = ticks.map((tick) => asRead(scale.exact(tick)));
    return values.filter((value, i) => value === values[i - 1]).length;
  };
  const describeMerged = (count: number, limit: string): string[] =>
    count === 0
      ? []
      : [`GEXF readers keep ${limit}, so they will merge ${counted(count, "time")} with an earlier one.`];
  const plain = {
    format: scale.kind === "date" ? "dateTime" : "double",
    range: [scale.time(ticks[0] ?? 0), scale.time(ticks.at(-1) ?? 0)],
    spell: (time: Time): string => String(spellTime(time)),
  } as const;

  if (scale.kind === "date") {
    const merged = countMerged((time) => Number(digitsAt(time, -3)));
    return { ...plain, notes: describeMerged(merged, "only milliseconds") };
  }
  const merged = countMerged(toNumber);
  if (merged === 0) return { ...plain, notes: [] };
  const origin = scale.exact(ticks[0]);
  const stillMerged = countMerged((time) => toNumber(subtractDecimals(time, origin)));
  const notes = describeMerged(Math.min(merged, stillMerged), "about 16 digits");
  if (stillMerged >= merged) return { ...plain, notes };
  return {
    ...plain,
    spell: (time) => formatDecimal(subtractDecimals(requireTime(time), origin)),
    notes: [
      `Times in the GEXF file count from ${formatDecimal(origin)}, since its readers would round them.`,
      ...notes,
    ],
  };
}

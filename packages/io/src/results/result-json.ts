import { type Solution, spellTime, type Timeline } from "@tc/model";
import { parseDecimal, spellDecimal } from "@tc/model/internal";
import { inChunks, jsonWithList } from "./chunks.js";

/**
 * A solution as the version-1 result, or as version 2 if it has an interval cost. `extra` adds fields, and cannot
 * replace those of the format.
 */
export function resultJson(solution: Solution, extra: Readonly<Record<string, unknown>> = {}): Iterable<string> {
  const { algorithm, objective, intervalsPerVertex, seed, input, gap, optimal, stopReason, notes } = solution;
  const figure = (name: keyof Solution["exact"]): number | string | undefined => {
    const exact = parseDecimal(solution.exact[name] ?? "");
    return exact === undefined ? solution[name] : spellDecimal(exact);
  };
  const isPriced = solution.cost !== undefined;
  const head = {
    ...{ version: isPriced ? 2 : 1, algorithm, objective },
    intervalsPerVertex: intervalsPerVertex === Infinity ? null : intervalsPerVertex,
    ...(isPriced && { intervalCost: figure("intervalCost") }),
    ...{ seed, input, span: figure("span"), maxSpan: figure("maxSpan") },
    ...(isPriced && { cost: figure("cost") }),
    ...{ lowerBound: figure("lowerBound"), gap, optimal, stopReason },
    notes: notes.length > 0 ? notes : undefined,
  };
  const additions = Object.entries(extra).filter(([name]) => !Object.hasOwn(head, name) && name !== "timeline");
  return inChunks(
    jsonWithList({ ...head, ...Object.fromEntries(additions) }, "timeline", entriesOf(solution.timeline)),
  );
}

function* entriesOf(timeline: Timeline): Generator<object> {
  for (const [vertex, intervals] of timeline) {
    yield { vertex, intervals: intervals.map((interval) => interval.map(spellTime)) };
  }
}

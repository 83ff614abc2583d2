import { InputError, type TemporalGraph, type Timeline } from "@tc/model";
import { type Cover, CoverBuilder, type Run, tighten, uncoveredPositions } from "@tc/model/algorithm";
import { compareDecimals, counted, exactTime, quote, requireTimeline } from "@tc/model/internal";
import { completionOf } from "./complete.js";

export interface GivenCover {
  readonly cover: Cover;
  /** What had to change to make it one. None if it covered this graph as it was. */
  readonly notes: string[];
}

/** The caller's starting timeline as a cover. It may be that of an earlier log, which has since gained or lost records. */
export function givenCover({ graph, problem, costs }: Run, start: Timeline): GivenCover {
  if (!(start instanceof Map)) throw new InputError("start must be a timeline: a Map from vertices to intervals.");
  const { hint, gone } = inTicks(graph, requireTimeline(start));
  const uncovered = uncoveredPositions(graph, hint).length;
  const limit = problem.intervalsPerVertex;
  const excess = hint.offsets.reduce((sum, end, v) => sum + Math.max(0, v && end - hint.offsets[v - 1] - limit), 0);
  const changes = [
    uncovered > 0 && `${counted(uncovered, "interaction was", "interactions were")} not covered`,
    gone > 0 && `${counted(gone, "vertex is", "vertices are")} not in the log`,
    excess > 0 && `${counted(excess, "interval was", "intervals were")} over the limit`,
  ].filter(Boolean);
  if (changes.length === 0) return { cover: tighten(graph, hint), notes: [] };
  // An interval whose interactions are gone draws new ones to its vertex, which may help or harm.
  const completions = [hint, tighten(graph, hint)].map((each) => completionOf(graph, problem, each).finish());
  return { cover: costs.best(...completions), notes: [`The starting timeline was completed: ${changes.join(", ")}.`] };
}

/** The intervals of the vertices that the graph has, and how many active ones it lacks. */
function inTicks(graph: TemporalGraph, timeline: Timeline): { hint: Cover; gone: number } {
  const builder = new CoverBuilder(graph.order);
  let gone = 0;
  for (const [vertex, intervals] of timeline) {
    const v = graph.indexOf(vertex);
    if (v < 0 && intervals.length > 0) gone++;
    for (const interval of intervals) {
      const [start, end] = interval.map(exactTime);
      if (start === undefined || end === undefined || compareDecimals(start, end) > 0) {
        const ends = interval.map(quote).join(", ");
        throw new InputError(`In the starting timeline, ${quote(vertex)} has [${ends}], which is not an interval.`);
      }
      if (v >= 0) builder.add(v, graph.scale.ceilTick(start), graph.scale.floorTick(end));
    }
  }
  return { hint: builder.build(), gone };
}

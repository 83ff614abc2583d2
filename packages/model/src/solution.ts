import { type Cover, uncoveredPositions } from "./cover.js";
import { type Decimal, formatDecimal, toNumber } from "./decimal.js";
import { SolverError } from "./errors.js";
import type { Objective, Settings } from "./options.js";
import type { TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";
import type { Interval, Timeline } from "./timeline.js";
import { describeUncovered } from "./verify-timeline.js";

/** `"finished"`: the algorithm did all its work without a proof. `"gap"`: it reached the gap that was asked. */
export type StopReason = "optimal" | "finished" | "gap" | "time-limit" | "aborted";

/** What every solver returns. Spans are in the caller's units, or in seconds for dates. */
export interface Solution {
  algorithm: string;
  objective: Objective;
  /** Infinity where an interval cost leaves it unlimited. */
  intervalsPerVertex: number;
  /** The price of each interval; absent without one. With it, `lowerBound`, `gap` and `optimal` speak of `cost`. */
  intervalCost?: number;
  seed: number;
  input: { vertices: number; interactions: number };
  /** Every vertex, with its intervals in order. It covers the graph. */
  timeline: Timeline;
  span: number;
  maxSpan: number;
  /** The span plus the price of each interval; absent without an interval cost. */
  cost?: number;
  /** No cover has a smaller objective. 0 where nothing is proven. */
  lowerBound: number;
  /** `(value − lowerBound) / value` for the objective's value, and 0 at value 0. */
  gap: number;
  optimal: boolean;
  stopReason: StopReason;
  /** The same figures as decimal text, without rounding. */
  exact: { span: string; maxSpan: string; lowerBound: string; intervalCost?: string; cost?: string };
  /** What else the user should know about this run, in sentences. */
  notes: string[];
}

/** What a run established beside its cover. */
export interface Outcome {
  /** A proven bound on the objective, in ticks. */
  lowerBound?: bigint;
  stopReason?: StopReason;
  notes?: string[];
}

/** Checks a cover and its bound, and states both in the caller's units. Every solver ends here. */
export function solution(graph: TemporalGraph, cover: Cover, settings: Settings, outcome: Outcome = {}): Solution {
  const { scale } = graph;
  const fault = (what: string): SolverError => new SolverError(`A bug in ${settings.algorithm}: ${what}`);
  const uncovered = uncoveredPositions(graph, cover);
  if (uncovered.length > 0) throw fault(describeUncovered(graph, uncovered));

  const timeline = timelineOfCover(graph, cover);
  for (const [vertex, { length }] of timeline) {
    if (length > settings.intervalsPerVertex) throw fault(`${quote(vertex)} has ${length} intervals.`);
  }

  let [total, longest] = [0n, 0n];
  for (let i = 0; i < cover.starts.length; i++) {
    const length = scale.exact(cover.ends[i]).digits - scale.exact(cover.starts[i]).digits;
    total += length;
    if (length > longest) longest = length;
  }
  const value = settings.objective === "sum" ? total : longest;
  const bound = provenBound(graph, outcome.lowerBound ?? 0n, settings);
  if (bound.digits > value) throw fault(`its lower bound, ${formatDecimal(bound)}, is above a cover.`);

  const [span, maxSpan] = [total, longest].map((digits) => ({ digits, exponent: scale.exponent }));
  const optimal = bound.digits === value;
  const { stopReason = "finished", notes = [] } = outcome;
  return {
    ...settings,
    input: { vertices: graph.order, interactions: graph.size },
    timeline,
    span: toNumber(span),
    maxSpan: toNumber(maxSpan),
    lowerBound: toNumber(bound),
    gap: optimal ? 0 : Number(((value - bound.digits) << 128n) / value) / 2 ** 128,
    optimal,
    stopReason: optimal ? "optimal" : stopReason === "optimal" ? "finished" : stopReason,
    exact: { span: formatDecimal(span), maxSpan: formatDecimal(maxSpan), lowerBound: formatDecimal(bound) },
    notes,
  };
}

/** A bound in ticks as a bound in the caller's units, less what approximate ticks could have added to it. */
export function provenBound(
  { scale, order }: TemporalGraph,
  ticks: bigint,
  { objective, intervalsPerVertex }: Pick<Settings, "objective" | "intervalsPerVertex">,
): Decimal {
  const intervals = objective === "sum" ? BigInt(order) * BigInt(intervalsPerVertex) : 1n;
  const proven = ticks - 2n * BigInt(scale.error) * intervals;
  return scale.exactDuration(proven > 0n ? proven : 0n);
}

/** A cover in the caller's names and units. */
export function timelineOfCover({ keys, scale }: TemporalGraph, { offsets, starts, ends }: Cover): Timeline {
  const timeline = new Map<string, Interval[]>();
  for (let v = 0; v < keys.length; v++) {
    const intervals: Interval[] = [];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) intervals.push([scale.time(starts[i]), scale.time(ends[i])]);
    timeline.set(keys[v], intervals);
  }
  return timeline;
}

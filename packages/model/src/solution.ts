import { Costs } from "./costs.js";
import { type Cover, uncoveredPositions } from "./cover.js";
import { formatDecimal } from "./decimal.js";
import { SolverError } from "./errors.js";
import { asItIs } from "./fit-ticks.js";
import type { Settings } from "./options.js";
import { type Objective, Problem } from "./problem.js";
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
  lowerBound?: bigint | number;
  stopReason?: StopReason;
  notes?: string[];
}

/** Checks a cover and its bound, and states both in the caller's units. */
export function checkedSolution(costs: Costs, cover: Cover, settings: Settings, outcome: Outcome): Solution {
  const { graph, problem, price } = costs;
  const { algorithm, objective, intervalsPerVertex, seed } = settings;
  const fault = (what: string): SolverError => new SolverError(`A bug in ${algorithm}: ${what}`);
  const uncovered = uncoveredPositions(graph, cover);
  if (uncovered.length > 0) throw fault(describeUncovered(graph, uncovered));
  for (let v = 0; v < graph.order; v++) {
    const count = cover.offsets[v + 1] - cover.offsets[v];
    if (count > intervalsPerVertex) throw fault(`${quote(graph.keys[v])} has ${count} intervals.`);
  }

  const text = (digits: bigint): string => formatDecimal(costs.toDecimal(digits));
  const figures = costs.figures(cover);
  const [value, bound] = [problem.costOf(figures), costs.bound(outcome.lowerBound ?? 0n)];
  if (bound > value) throw fault(`its lower bound, ${text(bound)}, is above a cover.`);

  const optimal = bound === value;
  const { stopReason = "finished", notes = [] } = outcome;
  const isPriced = !problem.hasFreeInstants;
  return {
    algorithm,
    objective,
    intervalsPerVertex,
    ...(isPriced && { intervalCost: costs.toNumber(price) }),
    seed,
    input: { vertices: graph.order, interactions: graph.size },
    timeline: timelineOfCover(graph, cover),
    span: costs.toNumber(figures.span),
    maxSpan: costs.toNumber(figures.longest),
    ...(isPriced && { cost: costs.toNumber(value) }),
    lowerBound: costs.toNumber(bound),
    gap: Costs.gap(value, bound),
    optimal,
    stopReason: optimal ? "optimal" : stopReason === "optimal" ? "finished" : stopReason,
    exact: {
      span: text(figures.span),
      maxSpan: text(figures.longest),
      lowerBound: text(bound),
      ...(isPriced && { intervalCost: text(price), cost: text(value) }),
    },
    notes,
  };
}

/** `Run.finish` for a cover on the graph's own ticks, without a price. Released programs call this. */
export function solution(graph: TemporalGraph, cover: Cover, settings: Settings, outcome: Outcome = {}): Solution {
  const problem = new Problem({ objective: settings.objective, intervalsPerVertex: settings.intervalsPerVertex });
  return checkedSolution(new Costs(asItIs(graph, problem.intervalsPerVertex), problem), cover, settings, outcome);
}

/** A cover in the caller's names and units. */
export function timelineOfCover({ keys, scale }: TemporalGraph, { offsets, starts, ends }: Cover): Timeline {
  const timeline = new Map<string, Interval[]>();
  for (let v = 0; v < keys.length; v++) {
    // A push would reserve room for 17, where most vertices have one.
    const intervals = new Array<Interval>(offsets[v + 1] - offsets[v]);
    for (let i = offsets[v]; i < offsets[v + 1]; i++)
      intervals[i - offsets[v]] = [scale.time(starts[i]), scale.time(ends[i])];
    timeline.set(keys[v], intervals);
  }
  return timeline;
}

import { type GraphInput, type GraphOptions, temporalGraph } from "./compile.js";
import { type Cover, CoverBuilder, uncoveredPositions } from "./cover.js";
import {
  addDecimals,
  compareDecimals,
  type Decimal,
  formatDecimal,
  subtractDecimals,
  toNumber,
  ZERO,
} from "./decimal.js";
import { OptionError } from "./errors.js";
import { ticksWithin, vertexNumber } from "./lookup.js";
import { requireCount, requireSpan } from "./options.js";
import type { Interaction, TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";
import { exactTime, spellTime } from "./time.js";
import { describeValue, type Interval, requireOptions, requireTimeline, type Timeline } from "./timeline.js";

export interface VerifyOptions extends GraphOptions {
  /** The most intervals that a vertex may have, or Infinity. By default 1, or no limit with an interval cost. */
  intervalsPerVertex?: number;
  /** The price of each interval, as a span in the caller's units. Text holds what a number would round. 0 by default. */
  intervalCost?: number | bigint | string;
  /** How many uncovered interactions to list; 100 by default. All are counted. */
  maxListed?: number;
}

export interface Verdict {
  /** The timeline is well formed and covers the graph. */
  valid: boolean;
  /** One sentence for each thing that is wrong. */
  faults: string[];
  uncovered: Interaction[];
  uncoveredCount: number;
  span: number;
  maxSpan: number;
  /** The span plus the price of each interval; absent without an interval cost. */
  cost?: number;
  /** The same figures as decimal text, without rounding. */
  exact: { span: string; maxSpan: string; cost?: string };
}

/** What a timeline or a certificate is checked against. */
export interface VerifiedProblem {
  /** Infinity for no limit. */
  readonly intervalsPerVertex: number;
  readonly intervalCost: Decimal;
}

/** Checks anyone's timeline against a graph, in exact arithmetic, and names the interactions that it leaves uncovered. */
export function verifyTimeline(input: GraphInput, timeline: Timeline, options: VerifyOptions = {}): Verdict {
  const { intervalsPerVertex, intervalCost } = problemToVerify(options);
  const { maxListed = 100 } = options;
  if (typeof maxListed !== "number" || !(maxListed >= 0)) {
    throw new OptionError(`maxListed must be a number, 0 or more, not ${describeValue(maxListed)}.`);
  }
  const graph = temporalGraph(input, options);
  const faults: string[] = [];
  const sound = new Map<string, Interval[]>();
  let [span, maxSpan, count] = [ZERO, ZERO, 0];

  for (const [vertex, intervals] of requireTimeline(timeline)) {
    if (intervals.length > intervalsPerVertex) {
      faults.push(`${quote(vertex)} has ${intervals.length} intervals, but may have ${intervalsPerVertex}.`);
    }
    const kept: Interval[] = [];
    for (const interval of intervals) {
      const [start, end] = interval.map(exactTime);
      if (start === undefined || end === undefined || compareDecimals(start, end) > 0) {
        faults.push(`${quote(vertex)} has [${interval.map(quote).join(", ")}], which is not an interval.`);
        continue;
      }
      const length = subtractDecimals(end, start);
      span = addDecimals(span, length);
      if (compareDecimals(length, maxSpan) > 0) maxSpan = length;
      kept.push(interval);
    }
    count += kept.length;
    if (graph.indexOf(vertex) < 0) faults.push(`${quote(vertex)} is not a vertex of the graph.`);
    else sound.set(vertex, kept);
  }

  const positions = uncoveredPositions(graph, coverOfTimeline(graph, sound));
  if (positions.length > 0) faults.push(describeUncovered(graph, positions));
  const cost = addDecimals(span, { digits: BigInt(count) * intervalCost.digits, exponent: intervalCost.exponent });
  const isPriced = intervalCost.digits > 0n;
  return {
    valid: faults.length === 0,
    faults,
    uncovered: positions.slice(0, maxListed).map((p) => interactionAt(graph, p)),
    uncoveredCount: positions.length,
    span: toNumber(span),
    maxSpan: toNumber(maxSpan),
    ...(isPriced && { cost: toNumber(cost) }),
    exact: {
      span: formatDecimal(span),
      maxSpan: formatDecimal(maxSpan),
      ...(isPriced && { cost: formatDecimal(cost) }),
    },
  };
}

/** Checks the options that name a problem, and fills in their defaults. */
export function problemToVerify(options: Pick<VerifyOptions, "intervalsPerVertex" | "intervalCost">): VerifiedProblem {
  const { intervalCost: price = 0 } = requireOptions(options);
  const intervalCost = requireSpan("intervalCost", price);
  const { intervalsPerVertex = intervalCost.digits > 0n ? Infinity : 1 } = options;
  if (intervalsPerVertex !== Infinity) requireCount("intervalsPerVertex", intervalsPerVertex);
  return { intervalsPerVertex, intervalCost };
}

/** A timeline in ticks. Ends between two ticks move inwards. */
export function coverOfTimeline(graph: TemporalGraph, timeline: Timeline): Cover {
  const builder = new CoverBuilder(graph.order);
  for (const [vertex, intervals] of requireTimeline(timeline)) {
    const v = vertexNumber(graph, vertex);
    for (const [start, end] of intervals) builder.add(v, ...ticksWithin(graph, start, end));
  }
  return builder.build();
}

/** Counts the uncovered interactions, and names the first. */
export function describeUncovered(graph: TemporalGraph, positions: readonly number[]): string {
  const [u, v, time] = interactionAt(graph, positions[0]);
  const count = positions.length === 1 ? "1 interaction is" : `${positions.length} interactions are`;
  return `${count} not covered: neither ${quote(u)} nor ${quote(v)} is active at ${spellTime(time)}.`;
}

function interactionAt({ keys, neighbors, twins, times, scale }: TemporalGraph, p: number): Interaction {
  return [keys[neighbors[twins[p]]], keys[neighbors[p]], scale.time(times[p])];
}

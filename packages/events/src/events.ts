import { type GraphInput, type TemporalGraph, type Time, type Timeline, temporalGraph } from "@tc/model";
import { formatDecimal, toNumber } from "@tc/model/internal";
import {
  compareIntegers,
  compareNames,
  compareStarts,
  type Intervals,
  type Placed,
  placeIntervals,
} from "./intervals.js";
import { checkOptions, type EventOptions, type PricedTimeline, resultOf, termsOf } from "./options.js";
import { Savings } from "./savings.js";
import { type VertexLabel, vertexLabels } from "./vertex-labels.js";

export interface Partner extends VertexLabel {
  vertex: string;
  interactions: number;
}

/** One interval of a timeline. Spans are in the caller's units, or in seconds for dates. */
export interface TimelineEvent extends VertexLabel {
  /** The rank by `interactions`, from 1. */
  id: number;
  vertex: string;
  start: Time;
  end: Time;
  span: number;
  /** The vertex's interactions in the interval. */
  interactions: number;
  /** Those whose other side is not active. A self-loop's other side is. */
  alone: number;
  selfLoops: number;
  /** What the partners would have to add to the cost to cover the `alone` ones, less the interval's own cost. */
  saving: number;
  /** The partners explain it about as cheaply, so that this vertex is at its centre means little. */
  tied: boolean;
  /** The most frequent first. The vertex is not its own partner. */
  partners: Partner[];
  /** Listed or not. */
  partnerCount: number;
  /** The same figures as decimal text, without rounding. */
  exact: { span: string; saving: string };
}

export interface EventList {
  /** The price that `saving` is reckoned at; 0 without one. */
  intervalCost: number;
  events: TimelineEvent[];
  /** How many events the timeline has, listed or not. */
  eventCount: number;
  /** How many interactions the graph has, how many the listed events explain, and how many have no event at all. */
  interactions: number;
  explained: number;
  uncovered: number;
  exact: { intervalCost: string };
}

/** An event is tied where it saves at most its cost over this: the partners would do for a tenth more. */
const TIE_RATIO = 10n;

/** Describes the intervals of any timeline as events, those with the most interactions first. */
export function events(input: GraphInput, timeline: Timeline | PricedTimeline, options: EventOptions = {}): EventList {
  checkOptions(options);
  const result = resultOf(timeline);
  const graph = temporalGraph(input, options);
  const labels = vertexLabels(input, options);
  const intervals = placeIntervals(graph, result.timeline);
  const mostIntervals = intervals.byVertex.reduce((most, { length }) => Math.max(most, length), 0);
  const terms = termsOf(result, options, mostIntervals);
  const savings = new Savings(graph, intervals, terms);
  const listed = choose(intervals.ranked, savings, options);

  const named = (v: number): VertexLabel & { vertex: string } => {
    const { label, group } = labels.get(graph.keys[v]) ?? {};
    return { vertex: graph.keys[v], ...(label !== undefined && { label }), ...(group !== undefined && { group }) };
  };
  const describe = (interval: Placed): TimelineEvent => {
    const { alone, selfLoops, partners } = tally(graph, intervals, interval);
    const [span, saving] = [savings.span(interval), savings.saving(interval)].map((units) => savings.decimal(units));
    return {
      id: interval.id,
      ...named(interval.vertex),
      start: interval.startTime,
      end: interval.endTime,
      span: toNumber(span),
      interactions: interval.last - interval.first,
      alone,
      selfLoops,
      saving: toNumber(saving),
      tied: selfLoops === 0 && partners.length > 0 && TIE_RATIO * saving.digits <= savings.cost(interval),
      partners: partners.slice(0, options.maxPartners ?? 5).map(([u, count]) => ({ ...named(u), interactions: count })),
      partnerCount: partners.length,
      exact: { span: formatDecimal(span), saving: formatDecimal(saving) },
    };
  };
  return {
    intervalCost: toNumber(terms.intervalCost),
    events: listed.map(describe),
    eventCount: intervals.ranked.length,
    interactions: graph.size,
    explained: countExplained(graph, intervals, listed),
    uncovered: graph.size - countExplained(graph, intervals, intervals.ranked),
    exact: { intervalCost: formatDecimal(terms.intervalCost) },
  };
}

/** Sorts are stable, so equal events stay in the order of their ids. */
function choose(ranked: readonly Placed[], savings: Savings, { order, top }: EventOptions): Placed[] {
  if (order === "time") return ranked.slice(0, top).sort(compareStarts);
  if (order !== "span" && order !== "saving") return ranked.slice(0, top);
  const values = ranked.map((interval) => savings[order](interval));
  return ranked.toSorted((a, b) => compareIntegers(values[b.id - 1], values[a.id - 1])).slice(0, top);
}

function tally(
  { keys, neighbors, twins }: TemporalGraph,
  { ids }: Intervals,
  { vertex, first, last }: Placed,
): { alone: number; selfLoops: number; partners: [vertex: number, interactions: number][] } {
  const counts = new Map<number, number>();
  let [alone, selfLoops] = [0, 0];
  for (let p = first; p < last; p++) {
    if (ids[twins[p]] === 0) alone++;
    if (neighbors[p] === vertex) selfLoops++;
    else counts.set(neighbors[p], (counts.get(neighbors[p]) ?? 0) + 1);
  }
  return { alone, selfLoops, partners: [...counts].sort(([u, a], [v, b]) => b - a || compareNames(keys[u], keys[v])) };
}

/** An interaction that two of the intervals hold counts once. */
function countExplained({ twins }: TemporalGraph, { ids, ranked }: Intervals, chosen: readonly Placed[]): number {
  const isChosen = new Uint8Array(ranked.length + 1);
  for (const { id } of chosen) isChosen[id] = 1;
  let count = 0;
  for (let p = 0; p < twins.length; p++) {
    if (twins[p] >= p && (isChosen[ids[p]] === 1 || isChosen[ids[twins[p]]] === 1)) count++;
  }
  return count;
}

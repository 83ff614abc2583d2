import {
  type GraphInput,
  type GraphOptions,
  type TemporalGraph,
  type Time,
  type Timeline,
  temporalGraph,
} from "@tc/model";
import { type EdgeColumns, sortByTime } from "@tc/model/internal";
import { placeIntervals } from "./intervals.js";
import { type PricedTimeline, resultOf } from "./options.js";

/** An interaction, with the `id` of the event in which each side is active; undefined where it is not. */
export interface Explanation {
  source: string;
  target: string;
  time: Time;
  sourceEvent: number | undefined;
  targetEvent: number | undefined;
}

/**
 * Each distinct interaction with its events, in order of time, and made only when it is asked for. Source and target
 * are as the input first gave them.
 */
export function explain(
  input: GraphInput,
  timeline: Timeline | PricedTimeline,
  options: GraphOptions = {},
): IterableIterator<Explanation> {
  const graph = temporalGraph(input, options);
  return explanations(graph, placeIntervals(graph, resultOf(timeline).timeline).ids);
}

function* explanations(graph: TemporalGraph, ids: Int32Array): Generator<Explanation> {
  const { keys, neighbors, scale } = graph;
  const { sources, targets, ticks } = positionsByTime(graph);
  let time: Time = 0;
  for (let i = 0; i < ticks.length; i++) {
    if (i === 0 || ticks[i] !== ticks[i - 1]) time = scale.time(ticks[i]);
    yield {
      source: keys[neighbors[targets[i]]],
      target: keys[neighbors[sources[i]]],
      time,
      sourceEvent: ids[sources[i]] || undefined,
      targetEvent: ids[targets[i]] || undefined,
    };
  }
}

/** The two positions of each interaction. */
function positionsByTime(graph: TemporalGraph): EdgeColumns {
  const { size, times, twins } = graph;
  const allocate = (): EdgeColumns => ({
    sources: new Int32Array(size),
    targets: new Int32Array(size),
    ticks: new Float64Array(size),
  });
  const columns = allocate();
  for (let p = 0, i = 0; p < twins.length; p++) {
    if (!graph.isSource(p)) continue;
    columns.sources[i] = p;
    columns.targets[i] = twins[p];
    columns.ticks[i++] = times[p];
  }
  sortByTime(columns, allocate());
  return columns;
}

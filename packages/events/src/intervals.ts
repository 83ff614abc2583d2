import { InputError, type TemporalGraph, type Time, type Timeline } from "@tc/model";
import {
  compareDecimals,
  type Decimal,
  firstAbove,
  firstAtLeast,
  quote,
  requireTime,
  requireTimeline,
  vertexNumber,
} from "@tc/model/internal";

/** An interval with its exact ends, and the positions of the index that it holds. */
export interface Placed {
  readonly vertex: number;
  readonly start: Decimal;
  end: Decimal;
  /** The ends as the caller gave them. */
  readonly startTime: Time;
  endTime: Time;
  /** It holds the positions from `first` up to, but without, `last`. */
  readonly first: number;
  last: number;
  /** Its rank by interactions, from 1. */
  id: number;
}

/** A timeline laid over a graph. */
export interface Intervals {
  /** For each vertex, its intervals in order. */
  readonly byVertex: readonly (readonly Placed[])[];
  /** The most interactions first, then the earliest, then by name: the order of a log's rows changes nothing. */
  readonly ranked: readonly Placed[];
  /** For each position, the id of the interval in which its own vertex is active then, or 0. */
  readonly ids: Int32Array;
}

const NONE: readonly Placed[] = [];

export function placeIntervals(graph: TemporalGraph, timeline: Timeline): Intervals {
  const byVertex = new Array<readonly Placed[]>(graph.order).fill(NONE);
  for (const [vertex, intervals] of requireTimeline(timeline)) {
    const v = vertexNumber(graph, vertex);
    if (intervals.length > 0) byVertex[v] = joinOverlaps(intervals.map(([start, end]) => place(graph, v, start, end)));
  }
  const all = byVertex.flat();
  const ranked = rank(graph, all);
  const ids = new Int32Array(graph.times.length);
  for (const { id, first, last } of all) ids.fill(id, first, last);
  return { byVertex, ranked, ids };
}

/** Sets the ids. Flat copies of the keys decide nearly every comparison, which keeps a sort of millions in the cache. */
function rank({ keys, scale }: TemporalGraph, all: readonly Placed[]): Placed[] {
  const sizes = new Int32Array(all.map(({ first, last }) => last - first));
  const ticks = new Float64Array(all.map(({ start }) => scale.floorTick(start)));
  const order = all
    .map((_, i) => i)
    .sort(
      (a, b) =>
        sizes[b] - sizes[a] ||
        ticks[a] - ticks[b] ||
        compareStarts(all[a], all[b]) ||
        compareNames(keys[all[a].vertex], keys[all[b].vertex]),
    );
  for (const [place, i] of order.entries()) all[i].id = place + 1;
  return order.map((i) => all[i]);
}

export function compareStarts(a: Placed, b: Placed): number {
  return compareDecimals(a.start, b.start);
}

export function compareIntegers(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The same in every locale. */
export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function place({ keys, offsets, times, scale }: TemporalGraph, vertex: number, startTime: Time, endTime: Time): Placed {
  const [start, end] = [requireTime(startTime), requireTime(endTime)];
  if (compareDecimals(start, end) > 0) {
    throw new InputError(`${quote(keys[vertex])} has an interval that ends before it starts.`);
  }
  const first = firstAtLeast(times, offsets[vertex], offsets[vertex + 1], scale.ceilTick(start));
  const last = firstAbove(times, first, offsets[vertex + 1], scale.floorTick(end));
  return { vertex, start, end, startTime, endTime, first, last, id: 0 };
}

/** An interaction has at most one event on each side, so intervals of one vertex that share a time are one. */
function joinOverlaps(intervals: Placed[]): Placed[] {
  const joined: Placed[] = [];
  for (const next of intervals.sort(compareStarts)) {
    const open = joined.at(-1);
    if (open === undefined || compareDecimals(open.end, next.start) < 0) joined.push(next);
    else if (compareDecimals(open.end, next.end) < 0) {
      [open.end, open.endTime, open.last] = [next.end, next.endTime, next.last];
    }
  }
  return joined;
}

import { InputError, type TemporalGraph, type Time, type Timeline } from "@tc/model";
import {
  activePositions,
  type Cover,
  CoverBuilder,
  coverMaxSpan,
  coverSpan,
  firstAbove,
  firstAtLeast,
  quote,
  requireTime,
  subtractDecimals,
  toNumber,
  vertexNumber,
} from "@tc/model/internal";
import { type Clock, clockOf } from "./clock.js";
import type { ClockOptions, RowOrder } from "./options.js";

/** Who explains an interaction, as one of its two vertices sees it. */
export const BY_PARTNER = 0;
export const BY_ITSELF = 1;
export const BY_NOBODY = 2;

/** Figures of the whole graph, also where a scene holds only some of its vertices. Spans are in ticks. */
export interface Totals {
  readonly vertices: number;
  readonly interactions: number;
  readonly uncovered: number;
  readonly span: number;
  readonly maxSpan: number;
}

/** All that a picture shows, laid out like the graph's index: vertex `v` has the marks from `offsets[v]` on. */
export interface Scene {
  readonly clock: Clock;
  /** The first and the last tick. */
  readonly extent: readonly [number, number];
  readonly totals: Totals;
  readonly keys: readonly string[];
  readonly cover: Cover;
  readonly offsets: Int32Array;
  readonly times: Float64Array;
  /** −1 for a vertex that the scene does not hold. */
  readonly neighbors: Int32Array;
  readonly states: Uint8Array;
  /** Where a mark may stand for several interactions: how many, and the ticks from the first to the last of them. */
  readonly merged?: { readonly weights: Int32Array; readonly lengths: Float64Array };
}

export function sceneOf(graph: TemporalGraph, timeline: Timeline, options: ClockOptions = {}): Scene {
  const { keys, offsets, times, neighbors, twins } = graph;
  const cover = drawnCover(graph, timeline);
  const states = activePositions(graph, cover);
  let [first, last, uncovered] = [0, 0, 0];
  for (let p = 0; p < times.length; p++) {
    if (times[p] > last) last = times[p];
    if (states[p] !== BY_PARTNER || states[twins[p]] !== BY_PARTNER) continue;
    states[p] = states[twins[p]] = BY_NOBODY;
    uncovered++;
  }
  for (const start of cover.starts) first = Math.min(first, start);
  for (const end of cover.ends) last = Math.max(last, end);
  const extent = [first, last] as const;
  const [span, maxSpan] = [coverSpan(cover), coverMaxSpan(cover)];
  const totals = { vertices: graph.order, interactions: graph.size, uncovered, span, maxSpan };
  return { clock: clockOf(graph, extent, options), extent, totals, keys, cover, offsets, times, neighbors, states };
}

/** Unlike a solver's cover, this keeps an end that lies between two ticks where it is. */
function drawnCover(graph: TemporalGraph, timeline: Timeline): Cover {
  const { scale } = graph;
  const place = (time: Time): number => {
    const exact = requireTime(time);
    const tick = scale.floorTick(exact);
    if (!Number.isFinite(tick)) throw new InputError(`The time ${quote(time)} is too far from the graph's to draw.`);
    return tick + toNumber(subtractDecimals(exact, scale.exact(tick))) / scale.duration(1);
  };
  const builder = new CoverBuilder(graph.order);
  for (const [vertex, intervals] of timeline) {
    const v = vertexNumber(graph, vertex);
    for (const interval of intervals) {
      const [start, end] = interval.map(place);
      if (start > end) throw new InputError(`${quote(vertex)} has an interval that ends before it starts.`);
      builder.add(v, start, end);
    }
  }
  return builder.build();
}

export function intervalsOf({ cover }: Scene, v: number): [number, number][] {
  const intervals: [number, number][] = [];
  for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) intervals.push([cover.starts[i], cover.ends[i]]);
  return intervals;
}

export function spanOf({ cover }: Scene, v: number): number {
  let span = 0;
  for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) span += cover.ends[i] - cover.starts[i];
  return span;
}

/** The first of a vertex's marks within a closed range of ticks, and the one after the last. */
export function marksWithin({ times, offsets }: Scene, v: number, from: number, to: number): [number, number] {
  const first = firstAtLeast(times, offsets[v], offsets[v + 1], from);
  return [first, firstAbove(times, first, offsets[v + 1], to)];
}

export function weightOf({ merged }: Scene, p: number): number {
  return merged === undefined ? 1 : merged.weights[p];
}

/** The vertices to draw, from the top: the `limit` longest-active ones, in the given order. */
export function rowsOf(scene: Scene, order: RowOrder, limit = Infinity): number[] {
  const { keys, offsets, cover } = scene;
  const spans = Float64Array.from(keys, (_, v) => spanOf(scene, v));
  const degree = (v: number): number => offsets[v + 1] - offsets[v];
  const rows = keys
    .map((_, v) => v)
    .sort((u, v) => spans[v] - spans[u] || degree(v) - degree(u))
    .slice(0, limit);
  if (order === "span") return rows;
  // Bars tell the story, so rows that have only instants, or nothing, come after them.
  const start = (v: number): number =>
    cover.offsets[v] < cover.offsets[v + 1] ? cover.starts[cover.offsets[v]] : Number.MAX_VALUE;
  return rows.sort((u, v) => Math.sign(spans[v]) - Math.sign(spans[u]) || start(u) - start(v));
}

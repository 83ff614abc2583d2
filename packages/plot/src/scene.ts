import { type EventList, type EventOptions, events, vertexLabels, vertexNamer } from "@tc/events";
import { type GraphInput, type TemporalGraph, type Timeline, temporalGraph } from "@tc/model";
import {
  activePositions,
  type Cover,
  CoverBuilder,
  coverMaxSpan,
  coverSpan,
  firstAbove,
  firstAtLeast,
  vertexNumber,
} from "@tc/model/internal";
import { clockOf, lastTick, type TickScale, tickOf } from "./clock.js";
import { type Groups, groupsOf } from "./groups.js";
import { type PlottedResult, resultOf, type SceneOptions } from "./options.js";

/** Who explains an interaction, as one of its two vertices sees it. */
export const BY_PARTNER = 0;
export const BY_ITSELF = 1;
export const BY_NOBODY = 2;

/** Figures of the whole graph, also where a scene holds only some of its interactions. Spans are in ticks. */
export interface Totals {
  readonly vertices: number;
  readonly interactions: number;
  readonly uncovered: number;
  readonly intervals: number;
  readonly instants: number;
  readonly span: number;
  readonly maxSpan: number;
  /** The most interactions that an interval holds. */
  readonly busiest: number;
}

/** The part of a scene that its figures are stated from. */
export interface Measures extends Pick<Scene, "clock" | "intervalCost"> {
  readonly totals: Omit<Totals, "instants" | "busiest">;
}

/** All that a picture shows, laid out like the graph's index: vertex `v` has the marks from `offsets[v]` on. */
export interface Scene {
  readonly clock: TickScale;
  /** The first and the last tick. */
  readonly extent: readonly [number, number];
  readonly totals: Totals;
  /** In the caller's units; 0 without a price. */
  readonly intervalCost: number;
  /** Each vertex's id, and its name for people. */
  readonly keys: readonly string[];
  readonly names: readonly string[];
  readonly groups?: Groups;
  readonly cover: Cover;
  /** How many interactions each interval of the cover holds, and how many each vertex has, marked or not. */
  readonly counts: Int32Array;
  readonly degrees: Int32Array;
  readonly offsets: Int32Array;
  readonly times: Float64Array;
  readonly neighbors: Int32Array;
  readonly states: Uint8Array;
}

/** A scene, with what it was made from. */
export interface Staging {
  readonly scene: Scene;
  readonly graph: TemporalGraph;
  readonly result: PlottedResult;
  readonly list: EventList;
}

/** `listed` says which events to describe. */
export function stage(
  input: GraphInput,
  plotted: Timeline | PlottedResult,
  options: SceneOptions,
  listed: Pick<EventOptions, "top" | "order" | "maxPartners">,
): Staging {
  const result = resultOf(plotted);
  const graph = temporalGraph(input, options);
  const { keys, offsets, times, neighbors } = graph;
  const vertices = vertexLabels(input, options);
  const list = events(graph, result, listed);
  const cover = drawnCover(graph, result.timeline);
  const counts = countsOf(graph, cover);
  const extent = extentOf(graph, cover);
  const totals = {
    ...{ vertices: graph.order, interactions: graph.size, uncovered: list.uncovered, intervals: list.eventCount },
    instants: cover.starts.reduce((count, start, i) => count + Number(start === cover.ends[i]), 0),
    ...{ span: coverSpan(cover), maxSpan: coverMaxSpan(cover), busiest: counts.reduce((a, b) => Math.max(a, b), 0) },
  };
  const scene = {
    ...{ extent, totals, intervalCost: list.intervalCost, keys, cover, counts, offsets, times, neighbors },
    clock: clockOf(graph, options, extent),
    names: keys.map(vertexNamer(graph, vertices)),
    groups: groupsOf(keys, vertices),
    degrees: offsets.slice(1).map((end, v) => end - offsets[v]),
    states: statesOf(graph, cover),
  };
  return { scene, graph, result, list };
}

function drawnCover(graph: TemporalGraph, timeline: Timeline): Cover {
  const builder = new CoverBuilder(graph.order);
  for (const [vertex, intervals] of timeline) {
    const v = vertexNumber(graph, vertex);
    for (const [start, end] of intervals) builder.add(v, tickOf(graph, start), tickOf(graph, end));
  }
  return builder.build();
}

function extentOf(graph: TemporalGraph, { starts, ends }: Cover): [number, number] {
  return [starts.reduce((a, b) => Math.min(a, b), 0), ends.reduce((a, b) => Math.max(a, b), lastTick(graph))];
}

function statesOf(graph: TemporalGraph, cover: Cover): Uint8Array {
  const { twins } = graph;
  const states = activePositions(graph, cover);
  for (let p = 0; p < twins.length; p++) {
    if (states[p] === BY_PARTNER && states[twins[p]] === BY_PARTNER) states[p] = states[twins[p]] = BY_NOBODY;
  }
  return states;
}

function countsOf(graph: TemporalGraph, { offsets, starts, ends }: Cover): Int32Array {
  const counts = new Int32Array(starts.length);
  for (let v = 0; v < graph.order; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const [first, end] = marksWithin(graph, v, starts[i], ends[i]);
      counts[i] = end - first;
    }
  }
  return counts;
}

/** Where instants are paid for, or are many, they are the stray interactions between the bursts, and drawn faintly. */
export function instantsRecede({ intervalCost, totals }: Scene): boolean {
  return intervalCost > 0 || totals.instants > totals.vertices;
}

/** Where instants recede, so do bars with fewer interactions than this: a handful, far below the top event's. */
export function burstSize(scene: Scene): number {
  return instantsRecede(scene) ? Math.min(10, Math.floor(scene.totals.busiest / 5)) : 0;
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
export function marksWithin(
  { times, offsets }: Pick<Scene, "times" | "offsets">,
  v: number,
  from: number,
  to: number,
): [number, number] {
  const first = firstAtLeast(times, offsets[v], offsets[v + 1], from);
  return [first, firstAbove(times, first, offsets[v + 1], to)];
}

/** A vertex during a range of ticks, both ends included. */
export interface Stretch {
  readonly vertex: number;
  readonly start: number;
  readonly end: number;
}

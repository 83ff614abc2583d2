import { firstAbove, firstAtLeast } from "./binary-search.js";
import type { TemporalGraph } from "./temporal-graph.js";

/** In a contact log, one pause in a thousand is as long as the valley's. This leaves dozens of those. */
const MOST_SAMPLES = 2 ** 17;
/** How busy a vertex is shows in the time that it takes for this many pauses. Fewer are too often short by chance. */
export const PAUSES_IN_A_STRETCH = 4;

export interface PauseSample {
  /** From a time at which a vertex leads to the next at which it does, as `distance` measures it. */
  readonly pauses: bigint[];
  /** The shortest stretch around the start of each, where its vertex has so many interactions. */
  readonly stretches: number[];
  /** The ticks that were looked at. */
  readonly ticks: number[];
}

/**
 * The pauses in each vertex's own activity. The busier side of an interaction leads it, and would most likely cover
 * it; the other side is only drawn in, which says nothing of its rhythm. The order of the records does not matter.
 */
export function samplePauses(graph: TemporalGraph): PauseSample {
  const { order, keys, offsets, times } = graph;
  const stride = Math.ceil(times.length / MOST_SAMPLES);
  const sample: PauseSample = { pauses: [], stretches: [], ticks: [] };
  for (let v = 0; v < order; v++) {
    const end = offsets[v + 1];
    for (let p = offsets[v] + (stride > 1 ? hash(keys[v]) % stride : 0); p < end; p += stride) {
      if (p > offsets[v] && times[p - 1] === times[p]) continue;
      sample.ticks.push(times[p]);
      if (!leads(graph, v, p)) continue;
      let next = p;
      do next = firstAbove(times, next, end, times[next]);
      while (next < end && !leads(graph, v, next));
      if (next === end) continue;
      sample.pauses.push(distance(graph, times[p], times[next]));
      const stretch = shortestStretch(graph, v, p);
      if (stretch < Infinity) sample.stretches.push(stretch);
    }
  }
  return sample;
}

/** The true distance between two ticks: in ticks, or in the digits of the scale's table where it has one. */
export function distance({ scale }: TemporalGraph, from: number, to: number): bigint {
  return scale.table === undefined ? BigInt(to - from) : scale.exact(to).digits - scale.exact(from).digits;
}

/** Whether a vertex is as busy as one of its partners, at the time whose first position is given. */
function leads(graph: TemporalGraph, v: number, first: number): boolean {
  const { offsets, neighbors, times, twins } = graph;
  const own = shortestStretch(graph, v, first);
  for (let p = first; p < offsets[v + 1] && times[p] === times[first]; p++) {
    const u = neighbors[p];
    const twin = twins[p];
    const partnersFirst = times[twin - 1] === times[twin] ? firstAtLeast(times, offsets[u], twin, times[p]) : twin;
    if (own <= shortestStretch(graph, u, partnersFirst)) return true;
  }
  return false;
}

function shortestStretch(graph: TemporalGraph, v: number, around: number): number {
  const { offsets, times, scale } = graph;
  const last = Math.min(around, offsets[v + 1] - 1 - PAUSES_IN_A_STRETCH);
  let shortest = Infinity;
  for (let p = Math.max(offsets[v], around - PAUSES_IN_A_STRETCH); p <= last; p++) {
    const from = times[p];
    const to = times[p + PAUSES_IN_A_STRETCH];
    shortest = Math.min(shortest, scale.table === undefined ? to - from : Number(distance(graph, from, to)));
  }
  return shortest;
}

/** FNV-1a. A vertex's number depends on the order of the records, and its name does not. */
function hash(name: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) state = Math.imul(state ^ name.charCodeAt(i), 0x01000193);
  return state >>> 8;
}

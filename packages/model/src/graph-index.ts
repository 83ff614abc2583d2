import { sharedFloat64, sharedInt32 } from "./arrays.js";
import { type EdgeColumns, isSortedByTime, sortByTime } from "./sort-by-time.js";

export type { EdgeColumns };

/**
 * Each vertex's incidences, sorted by time, in flat arrays. An interaction has a position in the list of each
 * endpoint; a self-loop has one position, which is its own twin. Vertices are numbers from 0.
 */
export interface GraphIndex {
  /** The number of vertices. */
  readonly order: number;
  /** The number of distinct interactions. */
  readonly size: number;
  /** Vertex `v` owns the positions from `offsets[v]` up to, but without, `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  /** Whole ticks, from 0. */
  readonly times: Float64Array;
  /** The position of the same interaction in the neighbour's list. */
  readonly twins: Int32Array;
}

type Incidences = Pick<GraphIndex, "neighbors" | "times" | "twins">;

/**
 * Indexes interactions in linear time; of repeated or reversed ones, the first counts. Overwrites the columns with
 * the positions of the two sides.
 */
export function buildIndex(order: number, columns: EdgeColumns): GraphIndex {
  // Before they are filled, the index's own arrays are the sort's scratch space, which saves a quarter of the peak.
  let room: Incidences | undefined;
  if (!isSortedByTime(columns)) {
    room = allocate(2 * columns.ticks.length);
    sortByTime(columns, { sources: room.neighbors, targets: room.twins, ticks: room.times });
  }
  markRepeats(order, columns);

  const offsets = sharedInt32(order + 1);
  const size = countIncidences(columns, offsets);
  const length = offsets[order];
  const { neighbors, times, twins } = room !== undefined && length > 0.9 * room.times.length ? room : allocate(length);
  const incidences = {
    neighbors: neighbors.subarray(0, length),
    times: times.subarray(0, length),
    twins: twins.subarray(0, length),
  };
  fill(incidences, columns, offsets.slice(0, order));
  return { order, size, offsets, ...incidences };
}

/** From the columns that `buildIndex` has overwritten: a bit for each position, set on the source's side. */
export function sourceBits({ twins }: GraphIndex, { sources, targets }: EdgeColumns): Int32Array {
  const bits = sharedInt32(Math.ceil(twins.length / 32));
  for (let i = 0; i < targets.length; i++) if (targets[i] !== REPEAT) bits[sources[i] >>> 5] |= 1 << (sources[i] & 31);
  return bits;
}

/** From the same columns, which are now in order of time: the position of an edge on its own source's side. */
export function positionOfEdge({ twins }: GraphIndex, { sources, targets }: EdgeColumns, edge: number): number {
  if (targets[edge] !== REPEAT) return sources[edge];
  return sources[edge] >= 0 ? sources[sources[edge]] : twins[sources[~sources[edge]]];
}

/** The vertex whose list has a position. */
export function ownerOf({ neighbors, twins }: GraphIndex, position: number): number {
  return neighbors[twins[position]];
}

export function greatestDegree({ order, offsets }: GraphIndex): number {
  let degree = 0;
  for (let v = 0; v < order; v++) degree = Math.max(degree, offsets[v + 1] - offsets[v]);
  return degree;
}

/** The index alone, without names or methods: what a worker needs. */
export function plainIndex({ order, size, offsets, neighbors, times, twins }: GraphIndex): GraphIndex {
  return { order, size, offsets, neighbors, times, twins };
}

/** The ticks that have an interaction, in order. */
export function distinctTicks({ size, times, twins }: GraphIndex): Float64Array {
  const ticks = new Float64Array(size);
  for (let p = 0, i = 0; p < times.length; p++) if (twins[p] >= p) ticks[i++] = times[p];
  ticks.sort();
  let count = 0;
  for (let i = 0; i < size; i++) if (i === 0 || ticks[i] !== ticks[i - 1]) ticks[count++] = ticks[i];
  return ticks.subarray(0, count);
}

const REPEAT = -1;

function allocate(length: number): Incidences {
  return { neighbors: sharedInt32(length), times: sharedFloat64(length), twins: sharedInt32(length) };
}

/** Fills in the offsets, and returns the number of interactions. */
function countIncidences({ sources, targets }: EdgeColumns, offsets: Int32Array): number {
  let size = 0;
  for (let i = 0; i < targets.length; i++) {
    if (targets[i] === REPEAT) continue;
    size++;
    offsets[sources[i] + 1]++;
    if (targets[i] !== sources[i]) offsets[targets[i] + 1]++;
  }
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
  return size;
}

/**
 * One array at a time: each vertex then has one place of writing in the cache, not three. After the first pass the
 * columns hold positions in place of vertices.
 */
function fill(
  { neighbors, times, twins }: Incidences,
  { sources, targets, ticks }: EdgeColumns,
  next: Int32Array,
): void {
  for (let i = 0; i < targets.length; i++) {
    const u = sources[i];
    const v = targets[i];
    if (v === REPEAT) continue;
    sources[i] = next[u]++;
    targets[i] = u === v ? sources[i] : next[v]++;
    neighbors[sources[i]] = v;
    neighbors[targets[i]] = u;
  }
  for (let i = 0; i < targets.length; i++) {
    if (targets[i] === REPEAT) continue;
    twins[sources[i]] = targets[i];
    twins[targets[i]] = sources[i];
  }
  for (let i = 0; i < targets.length; i++) {
    if (targets[i] !== REPEAT) times[sources[i]] = times[targets[i]] = ticks[i];
  }
}

/**
 * Within each timestamp, chains the edges by their lesser endpoint, and marks a greater one that a chain repeats. A
 * repeat's source becomes the edge that it repeats, or that edge's complement if it is reversed.
 */
function markRepeats(order: number, { sources, targets, ticks }: EdgeColumns): void {
  const heads = new Int32Array(order).fill(-1);
  const seenInChain = new Int32Array(order).fill(-1);
  const firstRows = new Int32Array(order);
  let links = new Int32Array(0);
  for (let first = 0, end = 1; first < ticks.length; first = end++) {
    while (end < ticks.length && ticks[end] === ticks[first]) end++;
    if (end - first === 1) continue;
    if (links.length < end - first) links = new Int32Array(2 * (end - first));
    for (let i = end - 1; i >= first; i--) {
      const lesser = Math.min(sources[i], targets[i]);
      links[i - first] = heads[lesser];
      heads[lesser] = i;
    }
    for (let chain = first; chain < end; chain++) {
      if (targets[chain] === REPEAT) continue;
      const lesser = Math.min(sources[chain], targets[chain]);
      for (let i = heads[lesser]; i >= 0; i = links[i - first]) {
        const greater = Math.max(sources[i], targets[i]);
        if (seenInChain[greater] === chain) {
          const original = firstRows[greater];
          sources[i] = sources[i] === sources[original] ? original : ~original;
          targets[i] = REPEAT;
        } else {
          seenInChain[greater] = chain;
          firstRows[greater] = i;
        }
      }
      heads[lesser] = -1;
    }
  }
}

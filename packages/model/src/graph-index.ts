import { sharedFloat64, sharedInt32 } from "./arrays.js";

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

/** Interactions as three columns of equal length. */
export interface EdgeColumns {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly ticks: Float64Array;
}

/** Indexes interactions in linear time; a repeated or reversed one counts once. Overwrites the columns. */
export function buildIndex(order: number, columns: EdgeColumns): GraphIndex {
  const { sources, targets, ticks } = sortByTime(columns);
  markRepeats(order, { sources, targets, ticks });

  const offsets = sharedInt32(order + 1);
  let size = 0;
  for (let i = 0; i < ticks.length; i++) {
    if (targets[i] === REPEAT) continue;
    size++;
    offsets[sources[i] + 1]++;
    if (targets[i] !== sources[i]) offsets[targets[i] + 1]++;
  }
  for (let v = 0; v < order; v++) offsets[v + 1] += offsets[v];

  const neighbors = sharedInt32(offsets[order]);
  const times = sharedFloat64(offsets[order]);
  const twins = sharedInt32(offsets[order]);
  const next = offsets.slice(0, order);
  for (let i = 0; i < ticks.length; i++) {
    const u = sources[i];
    const v = targets[i];
    if (v === REPEAT) continue;
    const atU = next[u]++;
    const atV = u === v ? atU : next[v]++;
    neighbors[atU] = v;
    neighbors[atV] = u;
    times[atU] = times[atV] = ticks[i];
    twins[atU] = atV;
    twins[atV] = atU;
  }
  return { order, size, offsets, neighbors, times, twins };
}

/** The index alone, without names or methods: what a worker needs. */
export function plainIndex({ order, size, offsets, neighbors, times, twins }: GraphIndex): GraphIndex {
  return { order, size, offsets, neighbors, times, twins };
}

const REPEAT = -1;
const RADIX = 2048;

/** A stable radix sort, skipped for logs that are already in order. */
function sortByTime(columns: EdgeColumns): EdgeColumns {
  const { length } = columns.ticks;
  let isSorted = true;
  let latest = 0;
  for (let i = 0; i < length; i++) {
    if (columns.ticks[i] < latest) isSorted = false;
    else latest = columns.ticks[i];
  }
  if (isSorted) return columns;

  let from = columns;
  let to: EdgeColumns = {
    sources: new Int32Array(length),
    targets: new Int32Array(length),
    ticks: new Float64Array(length),
  };
  for (let place = 1; place <= latest; place *= RADIX) {
    sortByDigit(from, to, 1 / place);
    [from, to] = [to, from];
  }
  return from;
}

function sortByDigit({ sources, targets, ticks }: EdgeColumns, to: EdgeColumns, shift: number): void {
  const next = new Int32Array(RADIX + 1);
  for (let i = 0; i < ticks.length; i++) next[((ticks[i] * shift) & (RADIX - 1)) + 1]++;
  for (let digit = 0; digit < RADIX; digit++) next[digit + 1] += next[digit];
  for (let i = 0; i < ticks.length; i++) {
    const at = next[(ticks[i] * shift) & (RADIX - 1)]++;
    to.sources[at] = sources[i];
    to.targets[at] = targets[i];
    to.ticks[at] = ticks[i];
  }
}

/** Within each timestamp, chains the rows by their lesser endpoint, and marks a greater one that a chain repeats. */
function markRepeats(order: number, { sources, targets, ticks }: EdgeColumns): void {
  const heads = new Int32Array(order).fill(-1);
  const seenInChain = new Int32Array(order).fill(-1);
  let links = new Int32Array(0);
  for (let first = 0, end = 1; first < ticks.length; first = end++) {
    while (end < ticks.length && ticks[end] === ticks[first]) end++;
    if (end - first === 1) continue;
    if (links.length < end - first) links = new Int32Array(2 * (end - first));
    for (let i = end - 1; i >= first; i--) {
      const lesser = Math.min(sources[i], targets[i]);
      targets[i] = Math.max(sources[i], targets[i]);
      sources[i] = lesser;
      links[i - first] = heads[lesser];
      heads[lesser] = i;
    }
    for (let chain = first; chain < end; chain++) {
      for (let i = heads[sources[chain]]; i >= 0; i = links[i - first]) {
        if (seenInChain[targets[i]] === chain) targets[i] = REPEAT;
        else seenInChain[targets[i]] = chain;
      }
      heads[sources[chain]] = -1;
    }
  }
}

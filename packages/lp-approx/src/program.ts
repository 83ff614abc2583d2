import type { GraphIndex } from "@tc/model/algorithm";
import type { CoveringProgram } from "./lp-solver.js";

/** The variables of Fig. 2 that matter: one for each vertex and time at which that vertex has an interaction. */
export interface Variables {
  /** Vertex `v` has the variables from `offsets[v]` up to, but without, `offsets[v + 1]`, in order of time. */
  readonly offsets: Int32Array;
  readonly ticks: Float64Array;
  /** The variable of each position of the index. */
  readonly ofPosition: Int32Array;
}

export function variablesOf(index: GraphIndex): Variables {
  const { order, times } = index;
  const offsets = new Int32Array(order + 1);
  const ticks = new Float64Array(times.length);
  const ofPosition = new Int32Array(times.length);
  let count = 0;
  for (let v = 0; v < order; v++) {
    for (let p = index.offsets[v]; p < index.offsets[v + 1]; p++) {
      if (p === index.offsets[v] || times[p] !== times[p - 1]) ticks[count++] = times[p];
      ofPosition[p] = count - 1;
    }
    offsets[v + 1] = count;
  }
  return { offsets, ticks: ticks.subarray(0, count), ofPosition };
}

/**
 * The Min-NC-TCover program (Dondi and Popa, Fig. 2): each vertex is active at least once, and each interaction has
 * an active endpoint. The paper's objective is this one's less 1 for each vertex that has a variable.
 */
export function programOf({ order, twins }: GraphIndex, { offsets, ticks, ofPosition }: Variables): CoveringProgram {
  const entries = new Int32Array(ticks.length + twins.length);
  const rowStarts = [0];
  let length = 0;
  for (let v = 0; v < order; v++) {
    for (let j = offsets[v]; j < offsets[v + 1]; j++) entries[length++] = j;
    if (offsets[v] < offsets[v + 1]) rowStarts.push(length);
  }
  for (let p = 0; p < twins.length; p++) {
    if (twins[p] < p) continue;
    entries[length++] = ofPosition[p];
    if (twins[p] !== p) entries[length++] = ofPosition[twins[p]];
    rowStarts.push(length);
  }
  return { columns: ticks.length, rows: rowStarts.length - 1, rowStarts: Int32Array.from(rowStarts), entries };
}

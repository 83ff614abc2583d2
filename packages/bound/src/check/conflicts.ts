import { firstAbove, type GraphIndex } from "@tc/model/internal";
import type { Rows } from "./read-claims.js";

/** Decides which pairs of windows some best cover does not both miss. */
export class Conflicts {
  // Vertex v's interactions with vertices up to v itself, sorted by that partner and then by time.
  private readonly offsets: Int32Array;
  private readonly partners: Int32Array;
  private readonly times: Float64Array;

  constructor(
    private readonly graph: GraphIndex,
    private readonly rows: Rows,
    private readonly areInstantsFree: boolean,
  ) {
    const { order, size, neighbors } = graph;
    const offsets = new Int32Array(order + 1);
    for (let v = 0; v < order; v++) {
      let count = 0;
      for (let p = graph.offsets[v]; p < graph.offsets[v + 1]; p++) if (neighbors[p] <= v) count++;
      offsets[v + 1] = offsets[v] + count;
    }
    const [partners, times, next] = [new Int32Array(size), new Float64Array(size), offsets.slice()];
    for (let u = 0; u < order; u++) {
      for (let p = graph.offsets[u]; p < graph.offsets[u + 1]; p++) {
        if (neighbors[p] < u) continue;
        const at = next[neighbors[p]]++;
        partners[at] = u;
        times[at] = graph.times[p];
      }
    }
    [this.offsets, this.partners, this.times] = [offsets, partners, times];
  }

  /** Takes the numbers of two windows. A window conflicts with itself only where it holds a self-loop. */
  between(a: number, b: number): boolean {
    const { vertices, ticks } = this.rows;
    const from = Math.max(ticks[2 * a], ticks[2 * b]);
    const to = Math.min(ticks[2 * a + 1], ticks[2 * b + 1]);
    const u = Math.min(vertices[a], vertices[b]);
    const v = Math.max(vertices[a], vertices[b]);
    if (from <= to && this.interact(u, v, from, to)) return true;
    if (!this.areInstantsFree || a === b || u !== v) return false;
    return ticks[2 * a] <= ticks[2 * b] ? this.holdAll(v, a, b) : this.holdAll(v, b, a);
  }

  private interact(u: number, v: number, from: number, to: number): boolean {
    const { offsets, partners, times } = this;
    const end = offsets[v + 1];
    if (end === offsets[v] || partners[end - 1] < u) return false;
    let low = offsets[v];
    for (let high = end; low < high; ) {
      const middle = (low + high) >>> 1;
      if (partners[middle] < u || (partners[middle] === u && times[middle] < from)) low = middle + 1;
      else high = middle;
    }
    return low < end && partners[low] === u && times[low] <= to;
  }

  /** Where an instant is free, a vertex may as well be active at one of its own times, if it has any. */
  private holdAll(v: number, earlier: number, later: number): boolean {
    const { offsets } = this.graph;
    const end = offsets[v + 1];
    return end > offsets[v] && this.past(later, this.past(earlier, offsets[v], end), end) === end;
  }

  /** From position `p` on, the first that the window does not hold. */
  private past(window: number, p: number, end: number): number {
    const { times } = this.graph;
    const { ticks } = this.rows;
    return p < end && times[p] >= ticks[2 * window] ? firstAbove(times, p, end, ticks[2 * window + 1]) : p;
  }
}

import { firstAbove, firstAtLeast, type GraphIndex } from "@tc/model/internal";
import type { Window } from "./read-claims.js";

/** Ranges with more interactions than this are searched by neighbour instead of scanned. */
const SHORT_SCAN = 16;

/** Decides which pairs of windows no cover can both miss. */
export class Conflicts {
  private readonly timesByNeighbor: (Map<number, number[]> | undefined)[];

  constructor(private readonly graph: GraphIndex) {
    this.timesByNeighbor = new Array(graph.order);
  }

  /** A window conflicts with itself only where it holds a self-loop. */
  between(a: Window, b: Window): boolean {
    const [from, to] = [Math.max(a.start.ceiling, b.start.ceiling), Math.min(a.end.floor, b.end.floor)];
    return (
      (from <= to && this.interact(a.vertex, b.vertex, from, to)) ||
      (a !== b && a.vertex === b.vertex && this.holdAll(a, b))
    );
  }

  private interact(u: number, v: number, from: number, to: number): boolean {
    const { offsets, neighbors, times } = this.graph;
    if (offsets[u + 1] - offsets[u] > offsets[v + 1] - offsets[v]) [u, v] = [v, u];
    const first = this.timesByNeighbor[u] ? -1 : firstAtLeast(times, offsets[u], offsets[u + 1], from);
    for (let p = first; first >= 0 && p < first + SHORT_SCAN; p++) {
      if (p === offsets[u + 1] || times[p] > to) return false;
      if (neighbors[p] === v) return true;
    }
    const meetings = this.meetingsOf(u).get(v) ?? [];
    let [low, high] = [0, meetings.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (meetings[middle] < from) low = middle + 1;
      else high = middle;
    }
    return low < meetings.length && meetings[low] <= to;
  }

  private meetingsOf(u: number): Map<number, number[]> {
    const known = this.timesByNeighbor[u];
    if (known !== undefined) return known;
    const { offsets, neighbors, times } = this.graph;
    const meetings = new Map<number, number[]>();
    for (let p = offsets[u]; p < offsets[u + 1]; p++) {
      if (meetings.get(neighbors[p])?.push(times[p]) === undefined) meetings.set(neighbors[p], [times[p]]);
    }
    this.timesByNeighbor[u] = meetings;
    return meetings;
  }

  /** An instant is free, so a vertex may as well be active at one of its own times, if it has any. */
  private holdAll(a: Window, b: Window): boolean {
    const { offsets, times } = this.graph;
    const end = offsets[a.vertex + 1];
    let p = offsets[a.vertex];
    for (const window of a.start.ceiling <= b.start.ceiling ? [a, b] : [b, a]) {
      if (p < end && times[p] >= window.start.ceiling) p = firstAbove(times, p, end, window.end.floor);
    }
    return p === end && end > offsets[a.vertex];
  }
}

import type { Cover, GraphIndex } from "@tc/model/algorithm";

// What a sweep knows of each vertex, side by side for the cache. The vertex is between two of its inner points.
const PREVIOUS = 0;
const NEXT = 1;
/** The weight since the previous point. */
const LOAD = 2;
/** How much more weight fits before the next point. */
const ROOM = 3;
const FIELDS = 4;

/**
 * The primal-dual pass: a cover that holds the inner points, within factor 2 of the shortest such cover.
 * Each interaction takes as much weight as both endpoints can bear, where the weight between an inner point and a
 * time may not exceed their distance. An endpoint that can bear no more stretches to it. Weights are whole, so exact.
 * Every vertex needs a point, at one of its own times; a whole interval may stand in for one.
 */
export function stretch(index: GraphIndex, pairs: Int32Array, points: Cover): Cover {
  const sweep = new Sweep(index, points);
  const { times } = index;
  const heads = index.offsets.slice(0, index.order);
  for (let i = 0; i < pairs.length; i += 2) {
    const u = pairs[i];
    const v = pairs[i + 1];
    const time = times[heads[u]++];
    const weight = Math.min(sweep.slack(u, time), sweep.slack(v, time));
    sweep.bear(u, time, weight);
    if (u === v) continue;
    sweep.bear(v, time, weight);
    heads[v]++;
  }
  return { offsets: points.offsets, starts: sweep.starts, ends: sweep.ends };
}

class Sweep {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  private readonly state: Float64Array;
  private readonly nextPoints: Int32Array;

  constructor(
    { order }: GraphIndex,
    private readonly points: Cover,
  ) {
    this.starts = points.starts.slice();
    this.ends = points.ends.slice();
    this.nextPoints = points.offsets.slice(0, order);
    this.state = new Float64Array(FIELDS * order);
    for (let v = 0; v < order; v++) this.leave(v, -Infinity);
  }

  /** The most weight that a vertex can bear at a time, which is its earliest not yet weighed. */
  slack(v: number, time: number): number {
    const { state } = this;
    const at = FIELDS * v;
    if (time === state[at + NEXT]) this.leave(v, this.points.ends[this.nextPoints[v]++]);
    if (time <= state[at + PREVIOUS]) return 0;
    return Math.min(time - state[at + PREVIOUS] - state[at + LOAD], state[at + ROOM], state[at + NEXT] - time);
  }

  bear(v: number, time: number, weight: number): void {
    const { state } = this;
    const at = FIELDS * v;
    // With no room left, the next interval has begun.
    if (state[at + ROOM] === 0) return;
    state[at + LOAD] += weight;
    state[at + ROOM] = Math.min(state[at + ROOM], state[at + NEXT] - time) - weight;
    if (state[at + ROOM] === 0) this.starts[this.nextPoints[v]] = time;
    else if (state[at + LOAD] === time - state[at + PREVIOUS]) this.ends[this.nextPoints[v] - 1] = time;
  }

  private leave(v: number, previous: number): void {
    const { state, points, nextPoints } = this;
    const at = FIELDS * v;
    state[at + PREVIOUS] = previous;
    state[at + NEXT] = nextPoints[v] < points.offsets[v + 1] ? points.starts[nextPoints[v]] : Infinity;
    state[at + LOAD] = 0;
    state[at + ROOM] = Infinity;
  }
}

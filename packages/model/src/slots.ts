import type { GraphIndex } from "./graph-index.js";

const MOST_SAMPLES = 10_000;

/** A slot is a vertex at one of its distinct interaction times. Some optimum has every interval end at slots. */
export interface Slots {
  readonly order: number;
  /** Vertex `v` owns the slots from `offsets[v]` up to, but without, `offsets[v + 1]`, in time order. */
  readonly offsets: Int32Array;
  readonly times: Float64Array;
  readonly vertices: Int32Array;
  /** The slot of each position of the index. */
  readonly ofPosition: Int32Array;
  /** The two slots of each interaction, side by side; the same one twice for a self-loop. */
  readonly pairs: Int32Array;
}

/** About the part of all positions that share their slot with the one before: 0 if no vertex has two partners at once. */
export function crowdedShare({ times }: GraphIndex): number {
  const stride = Math.ceil(times.length / MOST_SAMPLES) | 1;
  let [crowded, samples] = [0, 0];
  for (let p = 1; p < times.length; p += stride, samples++) crowded += +(times[p] === times[p - 1]);
  return crowded / Math.max(1, samples);
}

export function slotsOf(index: GraphIndex): Slots {
  const { order, size, twins } = index;
  const offsets = new Int32Array(order + 1);
  const times = new Float64Array(twins.length);
  const vertices = new Int32Array(twins.length);
  const ofPosition = new Int32Array(twins.length);
  const pairs = new Int32Array(2 * size);
  let [count, paired] = [0, 0];
  for (let v = 0; v < order; v++) {
    for (let p = index.offsets[v]; p < index.offsets[v + 1]; p++) {
      if (count === offsets[v] || index.times[p] !== times[count - 1]) {
        vertices[count] = v;
        times[count++] = index.times[p];
      }
      ofPosition[p] = count - 1;
      if (twins[p] > p) continue;
      pairs[paired++] = ofPosition[twins[p]];
      pairs[paired++] = ofPosition[p];
    }
    offsets[v + 1] = count;
  }
  return { order, offsets, times: times.slice(0, count), vertices: vertices.slice(0, count), ofPosition, pairs };
}

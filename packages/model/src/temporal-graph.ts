import { type GraphIndex, plainIndex } from "./graph-index.js";
import type { Time } from "./time.js";
import { TimeScale, type TimeScaleData } from "./time-scale.js";

/** Two vertices and the time at which they interact. */
export type Interaction = readonly [source: string, target: string, time: Time];

/** A temporal graph as plain data, which `postMessage` can carry. */
export interface TemporalGraphData {
  readonly keys: readonly string[];
  readonly scale: TimeScaleData;
  readonly index: GraphIndex;
}

/** The immutable index that every algorithm works on (Dondi and Popa, Definition 1). Make one with `temporalGraph`. */
export class TemporalGraph implements GraphIndex {
  /** The name of each vertex. */
  readonly keys: readonly string[];
  readonly scale: TimeScale;
  readonly order: number;
  readonly size: number;
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  readonly times: Float64Array;
  readonly twins: Int32Array;
  #numbers: Map<string, number> | undefined;

  constructor({ keys, scale, index }: TemporalGraphData) {
    this.keys = keys;
    this.scale = new TimeScale(scale);
    this.order = index.order;
    this.size = index.size;
    this.offsets = index.offsets;
    this.neighbors = index.neighbors;
    this.times = index.times;
    this.twins = index.twins;
    Object.freeze(this);
  }

  /** The number of the vertex with this name, or −1. */
  indexOf(key: string): number {
    this.#numbers ??= new Map(this.keys.map((name, v) => [name, v]));
    return this.#numbers.get(key) ?? -1;
  }

  /** Each distinct interaction once, by vertex and then by time. */
  *interactions(): IterableIterator<Interaction> {
    const { keys, offsets, neighbors, times, scale } = this;
    for (let v = 0; v < this.order; v++) {
      for (let p = offsets[v]; p < offsets[v + 1]; p++) {
        if (neighbors[p] >= v) yield [keys[v], keys[neighbors[p]], scale.time(times[p])];
      }
    }
  }

  /** What `new TemporalGraph(data)` needs to rebuild this graph on another thread. */
  toData(): TemporalGraphData {
    return { keys: this.keys, scale: this.scale, index: plainIndex(this) };
  }
}

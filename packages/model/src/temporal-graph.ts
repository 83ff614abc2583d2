import { InputError } from "./errors.js";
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
  /** A bit for each position, set on the side that the input gave first. No solver reads it. */
  readonly sourceBits?: Int32Array;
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
  readonly #sourceBits: Int32Array | undefined;
  #numbers: Map<string, number> | undefined;

  constructor(data: TemporalGraphData) {
    const { keys, scale, index, sourceBits } = requireData(data);
    this.keys = keys;
    this.scale = new TimeScale(scale);
    this.order = index.order;
    this.size = index.size;
    this.offsets = index.offsets;
    this.neighbors = index.neighbors;
    this.times = index.times;
    this.twins = index.twins;
    this.#sourceBits = sourceBits;
    Object.freeze(this);
  }

  /** The number of the vertex with this name, or −1. */
  indexOf(key: string): number {
    this.#numbers ??= new Map(this.keys.map((name, v) => [name, v]));
    return this.#numbers.get(key) ?? -1;
  }

  /**
   * Whether a position is on the source's side, as the input first gave its interaction. In a graph that keeps no
   * direction, such as a subgraph, the source is the vertex with the lower number.
   */
  isSource(position: number): boolean {
    const bits = this.#sourceBits;
    return bits === undefined
      ? this.twins[position] >= position
      : (bits[position >>> 5] & (1 << (position & 31))) !== 0;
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
    return { keys: this.keys, scale: this.scale, index: plainIndex(this), sourceBits: this.#sourceBits };
  }
}

/** Checks the shape of the data, in constant time. */
function requireData(data: TemporalGraphData): TemporalGraphData {
  const { keys, scale, index }: Partial<TemporalGraphData> = data ?? {};
  const arrays = [index?.offsets, index?.neighbors, index?.times, index?.twins];
  if (Array.isArray(keys) && typeof scale?.origin === "bigint" && arrays.every(ArrayBuffer.isView)) return data;
  throw new InputError("new TemporalGraph needs what toData gives. To compile a graph or rows, call temporalGraph.");
}

import { grown, nextCapacity } from "./arrays.js";
import type { Decimal } from "./decimal.js";
import { buildIndex, type EdgeColumns, positionOfEdge, sourceBits } from "./graph-index.js";
import { groupByRecord, type Records } from "./records.js";
import { isSortedByTime, sortByTime } from "./sort-by-time.js";
import { TemporalGraph } from "./temporal-graph.js";
import type { TimeKind } from "./time.js";
import { TimeColumn } from "./time-column.js";

/** Collects vertices and interactions one at a time, with no object for each edge. It builds one graph. */
export class GraphBuilder {
  /** The name of each vertex. */
  keys: string[] = [];
  /** The number of the record that the next interactions come from. */
  record = 0;
  private readonly numbers = new Map<string, number>();
  private readonly times = new TimeColumn();
  private sources = new Int32Array(1024);
  private targets = new Int32Array(1024);
  private recordOfEdge: Int32Array | undefined;
  private positionOf: ((edge: number) => number) | undefined;

  constructor(keepsRecords = false) {
    if (keepsRecords) this.recordOfEdge = new Int32Array(1024);
  }

  /** The interactions added so far, repeats included. */
  get edges(): number {
    return this.times.length;
  }

  /** The number of the vertex with this name, which is added if it is new. */
  vertex(key: string): number {
    let v = this.numbers.get(key);
    if (v === undefined) {
      v = this.keys.push(key) - 1;
      this.numbers.set(key, v);
    }
    return v;
  }

  has(key: string): boolean {
    return this.numbers.has(key);
  }

  /** Adds an interaction at `(high × 10^15 + digits) × 10^exponent`, for safe integers of one sign. */
  add(u: number, v: number, digits: number, exponent: number, high = 0): void {
    this.setEndpoints(u, v);
    if (high === 0) this.times.push(digits, exponent);
    else this.times.pushWide(high, digits, exponent);
  }

  addDecimal(u: number, v: number, time: Decimal): void {
    this.setEndpoints(u, v);
    this.times.pushDecimal(time);
  }

  /** Forgets the vertices that have no interaction. Only `build` may follow. */
  dropUnusedVertices(): void {
    const { sources, targets, edges } = this;
    const keys: string[] = [];
    const numbers = new Int32Array(this.keys.length).fill(-1);
    const renumber = (v: number): number => {
      if (numbers[v] < 0) numbers[v] = keys.push(this.keys[v]) - 1;
      return numbers[v];
    };
    for (let i = 0; i < edges; i++) {
      sources[i] = renumber(sources[i]);
      targets[i] = renumber(targets[i]);
    }
    this.keys = keys;
  }

  /** Indexes what was added, after rounding times down to multiples of `resolution`. */
  build(kind: TimeKind, resolution?: Decimal): TemporalGraph {
    const { keys, edges } = this;
    const { ticks, scale } = this.times.toTicks(kind, resolution);
    const columns = { sources: this.sources.subarray(0, edges), targets: this.targets.subarray(0, edges), ticks };
    if (this.recordOfEdge !== undefined) sortAlike(this.recordOfEdge.subarray(0, edges), columns);
    const index = buildIndex(keys.length, columns);
    if (this.recordOfEdge !== undefined) this.positionOf = (edge) => positionOfEdge(index, columns, edge);
    return new TemporalGraph({ keys, scale, index, sourceBits: sourceBits(index, columns) });
  }

  /** After `build`: what each of so many records gave. Undefined unless records were kept. */
  records(count: number): Records | undefined {
    const { recordOfEdge, positionOf, edges } = this;
    return recordOfEdge && positionOf && groupByRecord(count, recordOfEdge.subarray(0, edges), positionOf);
  }

  private setEndpoints(u: number, v: number): void {
    const edge = this.times.length;
    if (edge === this.sources.length) {
      this.sources = grown(this.sources, nextCapacity(edge));
      this.targets = grown(this.targets, nextCapacity(edge));
      this.recordOfEdge &&= grown(this.recordOfEdge, nextCapacity(edge));
    }
    if (this.recordOfEdge !== undefined) this.recordOfEdge[edge] = this.record;
    this.sources[edge] = u;
    this.targets[edge] = v;
  }
}

/** Puts a further column in the order that indexing will give the others. The sort is stable, so the two agree. */
function sortAlike(column: Int32Array, columns: EdgeColumns): void {
  if (isSortedByTime(columns)) return;
  const [spare, ticks] = [new Int32Array(column.length), new Float64Array(column.length)];
  sortByTime(
    { sources: column, targets: column, ticks: columns.ticks.slice() },
    { sources: spare, targets: spare, ticks },
  );
}

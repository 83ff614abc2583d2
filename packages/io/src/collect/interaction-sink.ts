import type { TemporalGraph } from "@tc/model";
import { addDecimals, compareDecimals, type Decimal, GraphBuilder, toNumber } from "@tc/model/internal";
import { LIMITS } from "../reading/limits.js";
import { wantsRecords } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import type { RowCounts } from "../reading/report.js";
import type { TimeScanner } from "../time/time-scanner.js";
import type { TimeGrid } from "./time-grid.js";

/** Applies the options that leave out or multiply interactions, counts what they do, and keeps the rest. */
export class InteractionSink {
  readonly builder: GraphBuilder;
  /** Whether times can be stored with no look at them. */
  private isPlain = true;
  private grid: TimeGrid | undefined;
  private readonly counts: Required<RowCounts>;
  private readonly dropsSelfLoops: boolean;
  private readonly capacity: number;

  constructor(private readonly reading: Reading) {
    const { selfLoops, maxInteractions = Infinity } = reading.options;
    this.builder = new GraphBuilder(wantsRecords(reading.options));
    this.counts = reading.counts;
    this.dropsSelfLoops = selfLoops === "drop";
    this.capacity = Math.min(maxInteractions, LIMITS.interactions);
  }

  useGrid(grid: TimeGrid): void {
    this.grid = grid;
    this.isPlain = grid.first === undefined && grid.last === undefined && !grid.isLocal;
  }

  /** Counts a self-loop and checks the limit. False if the interaction is to be left out. */
  private admits(u: number, v: number): boolean {
    if (u === v) {
      if (this.dropsSelfLoops) {
        this.counts.droppedSelfLoops++;
        return false;
      }
      this.counts.selfLoops++;
    }
    if (this.builder.edges >= this.capacity) throw this.tooMany("Cut it with --from and --to");
    return true;
  }

  /** Refuses at once a row whose pairs would pass the limit. */
  expect(count: number): void {
    if (this.isPlain && this.builder.edges + count > this.capacity) throw this.tooMany("Cut it with --from and --to");
  }

  addScanned(u: number, v: number, time: TimeScanner): void {
    if (!this.isPlain) this.addInstant(u, v, time.decimal());
    else if (this.admits(u, v)) this.builder.add(u, v, time.low, time.exponent, time.high);
  }

  addInstant(u: number, v: number, time: Decimal): void {
    const { grid } = this;
    if (grid !== undefined && !grid.holds(time)) this.counts.outOfRange++;
    else if (this.admits(u, v)) this.builder.addDecimal(u, v, grid?.isLocal ? grid.floor(time) : time);
  }

  /** Adds an edge that lasts from `start` to `end`, both included, as `durations` says. */
  addSpell(u: number, v: number, start: Decimal, end: Decimal): void {
    const { durations } = this.reading.options;
    this.counts.lasting++;
    if (durations === "sample") {
      this.addSamples(u, v, start, end);
      return;
    }
    this.addInstant(u, v, start);
    if (durations === "ends" && compareDecimals(start, end) < 0) this.addInstant(u, v, end);
  }

  build(kind: "number" | "date", declared: ReadonlySet<number>): TemporalGraph {
    const { builder, counts, grid } = this;
    this.dropUnusedVertices(declared);
    const { edges } = builder;
    const graph = builder.build(kind, grid?.isLocal ? undefined : grid?.step);
    counts.repeated = edges - graph.size;
    return graph;
  }

  /** A row that is left out adds no vertex. Nor does a list of nodes that is not complete, as in an excerpt. */
  private dropUnusedVertices(declared: ReadonlySet<number>): void {
    const { builder, counts } = this;
    const { length } = builder.keys;
    if (declared.size === length) return;
    if (declared.size + counts.invalid + counts.outOfRange + counts.droppedSelfLoops + counts.tooFewNames > 0)
      builder.dropUnusedVertices();
    if (declared.size > 0 && builder.keys.length < length) {
      const sentence = `The file's list of nodes is incomplete, so its edges gave the vertices; ${length - builder.keys.length} with no interaction were left out.`;
      this.reading.note("nodes", sentence);
    }
  }

  private addSamples(u: number, v: number, start: Decimal, end: Decimal): void {
    const grid = this.grid as TimeGrid;
    const step = grid.step as Decimal;
    const first = grid.first !== undefined && compareDecimals(grid.first, start) > 0 ? grid.first : start;
    const last = grid.last !== undefined && compareDecimals(grid.last, end) < 0 ? grid.last : end;
    if (compareDecimals(first, last) > 0 || !grid.holds(first)) {
      this.counts.outOfRange++;
      return;
    }
    if (this.builder.edges + (toNumber(last) - toNumber(first)) / toNumber(step) > this.capacity) {
      throw this.tooMany("Pass a coarser --resolution");
    }
    // A local day may have 25 hours, so the next step is found from its middle.
    const stride = grid.isLocal ? { digits: 15n * step.digits, exponent: step.exponent - 1 } : step;
    let time = grid.floor(first);
    do {
      if (this.admits(u, v)) this.builder.addDecimal(u, v, time);
      const next = grid.floor(addDecimals(time, stride));
      time = compareDecimals(next, time) > 0 ? next : addDecimals(time, step);
    } while (compareDecimals(time, last) <= 0 && grid.holds(time));
  }

  private tooMany(fix: string): Error {
    const limit = this.capacity.toLocaleString("en");
    const reason = this.capacity < LIMITS.interactions ? " that the memory at hand allows" : "";
    return this.reading.error(`the file has more than the limit of ${limit} interactions${reason}. ${fix}.`);
  }
}

import type { AbstractGraph, Attributes } from "graphology-types";
import { InputError, OptionError } from "./errors.js";
import { GraphBuilder } from "./graph-builder.js";
import { type Interaction, TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";
import { exactTime, kindOf, type Time, type TimeKind } from "./time.js";
import { requireOptions } from "./timeline.js";

/**
 * What every solver accepts: a graphology graph of any type, a list of `[u, v, time]`, or a compiled graph.
 * TypeScript infers plain arrays for such rows, so those pass too, and are checked as they are read.
 */
export type GraphInput = AbstractGraph | Iterable<Interaction> | Iterable<readonly Time[]> | TemporalGraph;

export interface GraphOptions {
  /** The edge attribute that holds the time (default `"time"`), or a function. An array gives several interactions. */
  getEdgeTime?:
    | string
    | ((edge: string, attributes: Attributes, source: string, target: string) => Time | readonly Time[]);
}

/** Compiles a graph into the typed-array index. Solvers ignore direction, and repeats count once. */
export function temporalGraph(input: GraphInput, options: GraphOptions = {}): TemporalGraph {
  if (input instanceof TemporalGraph) return input;
  const compiler = new Compiler();
  if (typeof input !== "object" || input === null || !("forEachEdge" in input || Symbol.iterator in input)) {
    throw new InputError(
      (input as object | null)?.constructor?.name === "TemporalGraph"
        ? "This TemporalGraph comes from another copy of @tc/model. Pack and install the @tc packages together."
        : `Expected a graphology graph, a TemporalGraph or a list of [u, v, time], not ${quote(input)}.`,
    );
  }
  if ("forEachEdge" in input) compiler.addGraph(input, requireOptions(options));
  else compiler.addRows(input);
  return compiler.build();
}

class Compiler {
  private readonly builder = new GraphBuilder();
  private kind: TimeKind | undefined;

  addGraph(graph: AbstractGraph, { getEdgeTime = "time" }: GraphOptions): void {
    if (typeof getEdgeTime !== "string" && typeof getEdgeTime !== "function") {
      throw new OptionError(`getEdgeTime must be an attribute name or a function, not ${quote(getEdgeTime)}.`);
    }
    const hint =
      typeof getEdgeTime === "string" ? ` Set its ${quote(getEdgeTime)} attribute, or pass getEdgeTime.` : "";
    graph.forEachNode((key) => this.builder.vertex(key));
    graph.forEachEdge((edge, attributes, source, target) => {
      const value: unknown =
        typeof getEdgeTime === "string" ? attributes[getEdgeTime] : getEdgeTime(edge, attributes, source, target);
      for (const time of Array.isArray(value) && value.length > 0 ? value : [value]) {
        const fault = this.add(source, target, time);
        if (fault)
          throw new InputError(`Edge ${quote(edge)} from ${quote(source)} to ${quote(target)}: ${fault}${hint}`);
      }
    });
  }

  addRows(rows: Iterable<readonly unknown[]>): void {
    const isName = (name: unknown): boolean => ["string", "number", "bigint"].includes(typeof name);
    for (const row of rows) {
      const isRow = Array.isArray(row) && isName(row[0]) && isName(row[1]);
      const fault = isRow ? this.add(String(row[0]), String(row[1]), row[2]) : "expected [u, v, time].";
      if (fault) throw new InputError(`Interaction ${this.builder.rows + 1}: ${fault}`);
    }
  }

  build(): TemporalGraph {
    return this.builder.build(this.kind ?? "number");
  }

  /** Adds an interaction, or says what is wrong with its time. */
  private add(source: string, target: string, time: unknown): string | undefined {
    const exact = exactTime(time);
    if (exact === undefined) return `the time ${quote(time)} is not a finite number, a bigint or a valid Date.`;
    const kind = kindOf(time as Time);
    if (this.kind !== undefined && (this.kind === "date") !== (kind === "date")) {
      return `the time ${quote(time)} is a ${kind}, but earlier times are ${this.kind}s.`;
    }
    if (this.kind !== "bigint") this.kind = kind;
    this.builder.addDecimal(this.builder.vertex(source), this.builder.vertex(target), exact);
    return undefined;
  }
}

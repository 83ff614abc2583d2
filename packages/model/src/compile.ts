import type { AbstractGraph, Attributes } from "graphology-types";
import { InputError, OptionError } from "./errors.js";
import { GraphBuilder } from "./graph-builder.js";
import type { RecordedGraph, Records } from "./records.js";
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

type EdgeGetter = string | ((edge: string, attributes: Attributes, source: string, target: string) => unknown);

export interface RecordOptions extends GraphOptions {
  /** What a record says: an edge attribute or a function, or in a list of rows a column from 1. `"none"` for none. */
  text?: EdgeGetter | number;
  /** How many records an edge or a row stands for, or its amount; named likewise. */
  weight?: EdgeGetter | number;
}

/** With no option, the first of these attributes that some edge has is the text. */
const TEXT_ATTRIBUTES = ["subject", "text"];

/** Compiles a graph into the typed-array index. Solvers ignore direction, and repeats count once. */
export function temporalGraph(input: GraphInput, options: GraphOptions = {}): TemporalGraph {
  return input instanceof TemporalGraph ? input : compile(input, options, new Compiler()).build();
}

/**
 * The same, with the records: each edge or row is one, numbered from 1 in its order. A graph that is compiled already
 * has forgotten its repeats, so each of its interactions is one.
 */
export function recordedGraph(input: GraphInput, options: RecordOptions = {}): RecordedGraph {
  if (input instanceof TemporalGraph) {
    if (options.weight !== undefined || (options.text ?? "none") !== "none") {
      throw new OptionError("A TemporalGraph holds no text and no weights. Pass the log that it was made from.");
    }
    const positions = input.twins.map((_, p) => p).filter((p) => input.isSource(p));
    const offsets = new Int32Array(input.size + 1).map((_, n) => n);
    return { graph: input, records: { count: input.size, offsets, positions } };
  }
  const compiler = compile(input, options, new Compiler(options));
  return { graph: compiler.build(), records: compiler.records() };
}

function compile(input: Exclude<GraphInput, TemporalGraph>, options: GraphOptions, compiler: Compiler): Compiler {
  if (typeof input !== "object" || input === null || !("forEachEdge" in input || Symbol.iterator in input)) {
    throw new InputError(
      (input as object | null)?.constructor?.name === "TemporalGraph"
        ? "This TemporalGraph comes from another copy of @tc/model. Pack and install the @tc packages together."
        : `Expected a graphology graph, a TemporalGraph or a list of [u, v, time], not ${quote(input)}.`,
    );
  }
  if ("forEachEdge" in input) compiler.addGraph(input, requireOptions(options));
  else compiler.addRecords(input);
  return compiler;
}

class Compiler {
  private readonly builder: GraphBuilder;
  private kind: TimeKind | undefined;
  private readonly texts: string[] = [];
  private readonly weights: number[] = [];

  /** With options for them, it keeps records. */
  constructor(private readonly wanted?: RecordOptions) {
    this.builder = new GraphBuilder(wanted !== undefined);
  }

  addGraph(graph: AbstractGraph, { getEdgeTime = "time" }: GraphOptions): void {
    if (typeof getEdgeTime !== "string" && typeof getEdgeTime !== "function") {
      throw new OptionError(`getEdgeTime must be an attribute name or a function, not ${quote(getEdgeTime)}.`);
    }
    const hint =
      typeof getEdgeTime === "string" ? ` Set its ${quote(getEdgeTime)} attribute, or pass getEdgeTime.` : "";
    graph.forEachNode((key) => this.builder.vertex(key));
    const named = TEXT_ATTRIBUTES.find(
      (name) => this.wanted && graph.someEdge((_, attributes) => typeof attributes[name] === "string"),
    );
    graph.forEachEdge((edge, attributes, source, target) => {
      this.builder.record++;
      const place = (): string => `Edge ${quote(edge)} from ${quote(source)} to ${quote(target)}`;
      const read = (getter: EdgeGetter | number): unknown =>
        typeof getter === "function" ? getter(edge, attributes, source, target) : attributes[getter];
      if (this.wanted !== undefined) this.keep(read, place, named);
      const value: unknown =
        typeof getEdgeTime === "string" ? attributes[getEdgeTime] : getEdgeTime(edge, attributes, source, target);
      for (const time of Array.isArray(value) && value.length > 0 ? value : [value]) {
        const fault = this.add(source, target, time);
        if (fault) throw new InputError(`${place()}: ${fault}${hint}`);
      }
    });
  }

  addRecords(records: Iterable<readonly unknown[]>): void {
    const isName = (name: unknown): boolean => ["string", "number", "bigint"].includes(typeof name);
    for (const fields of records) {
      this.builder.record++;
      const isRecord = Array.isArray(fields) && isName(fields[0]) && isName(fields[1]);
      const fault = isRecord ? this.add(String(fields[0]), String(fields[1]), fields[2]) : "expected [u, v, time].";
      if (fault) throw new InputError(`Interaction ${this.builder.record}: ${fault}`);
      if (this.wanted === undefined) continue;
      this.keep(
        (column) => fields[columnOf(column) - 1],
        () => `Interaction ${this.builder.record}`,
      );
    }
  }

  build(): TemporalGraph {
    return this.builder.build(this.kind ?? "number");
  }

  records(): Records {
    const { builder, texts, weights, wanted } = this;
    const hasText = texts.some((text) => text !== "");
    if (!hasText && builder.record > 0 && (wanted?.text ?? "none") !== "none") {
      throw new OptionError(`text is ${quote(wanted?.text)}, but no record has a text there.`);
    }
    return {
      ...(builder.records(builder.record) as Records),
      ...(wanted?.weight !== undefined && { weights: Float64Array.from(weights) }),
      ...(hasText && { texts }),
    };
  }

  private keep(read: (getter: EdgeGetter | number) => unknown, place: () => string, usualText?: string): void {
    const { text = usualText ?? "none", weight } = this.wanted ?? {};
    if (text !== "none") this.texts.push(String(read(text) ?? ""));
    if (weight === undefined) return;
    const value = read(weight);
    const amount = typeof value === "bigint" || (typeof value === "string" && value.trim()) ? Number(value) : value;
    if (typeof amount !== "number" || !(amount >= 0 && amount < Infinity)) {
      throw new InputError(`${place()}: the weight ${quote(value)} is not a finite number, 0 or more.`);
    }
    this.weights.push(amount);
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

function columnOf(option: EdgeGetter | number): number {
  if (Number.isInteger(Number(option)) && Number(option) > 3) return Number(option);
  throw new OptionError(`In a list of rows, text and weight are column numbers from 4, not ${quote(option)}.`);
}

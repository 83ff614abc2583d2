import { InputError } from "./errors.js";
import type { Interaction, TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";
import type { Time } from "./time.js";

/**
 * Which records of a log (its lines, posts or mails) gave which interactions of the index. Record `n` is counted from 1,
 * and stands at `n − 1` in `weights` and `texts`.
 */
export interface Records {
  /** All of the log's records, those that gave no interaction too. */
  readonly count: number;
  /** Record `n` owns `positions` from `offsets[n − 1]` up to, but without, `offsets[n]`. */
  readonly offsets: Int32Array;
  /** For each interaction that a record gave, its position in the index on the side of the record's source. */
  readonly positions: Int32Array;
  /** Absent where every record counts once. */
  readonly weights?: Float64Array;
  /** Absent where the log has no text. An array of strings will do. */
  readonly texts?: { at(index: number): string | undefined };
}

export interface RecordedGraph {
  readonly graph: TemporalGraph;
  readonly records: Records;
}

export interface LogRecord {
  readonly record: number;
  readonly weight: number;
  /** Empty where there is none. */
  readonly text: string;
  /** Each once, with the record's own source first. */
  readonly interactions: Interaction[];
}

/** One record by its number, from 1. */
export function recordAt({ graph, records }: RecordedGraph, record: number): LogRecord {
  if (!Number.isInteger(record) || record < 1 || record > records.count) {
    throw new InputError(`There is no record ${quote(record)}: the log has ${records.count}, numbered from 1.`);
  }
  const { keys, neighbors, twins, times, scale } = graph;
  const interactions = new Map<number, [string, string, Time]>();
  for (const p of records.positions.subarray(records.offsets[record - 1], records.offsets[record])) {
    if (!interactions.has(twins[p]))
      interactions.set(p, [keys[neighbors[twins[p]]], keys[neighbors[p]], scale.time(times[p])]);
  }
  return {
    record,
    weight: records.weights?.[record - 1] ?? 1,
    text: records.texts?.at(record - 1) ?? "",
    interactions: [...interactions.values()],
  };
}

/** Groups the positions of the edges that a builder took by their records' numbers. */
export function groupByRecord(count: number, recordOfEdge: Int32Array, positionOf: (edge: number) => number): Records {
  const offsets = new Int32Array(count + 2);
  for (let edge = 0; edge < recordOfEdge.length; edge++) offsets[recordOfEdge[edge] + 1]++;
  for (let n = 1; n < offsets.length; n++) offsets[n] += offsets[n - 1];
  // Filling moves each record's start to its end, which is where the offsets are meant to be.
  const positions = new Int32Array(recordOfEdge.length);
  for (let edge = 0; edge < recordOfEdge.length; edge++) positions[offsets[recordOfEdge[edge]]++] = positionOf(edge);
  return { count, offsets: offsets.subarray(0, count + 1), positions };
}

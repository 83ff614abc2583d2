import type { Decimal } from "./decimal.js";
import { InputError } from "./errors.js";
import type { TemporalGraph } from "./temporal-graph.js";
import { quote } from "./text.js";
import { exactTime, type Time } from "./time.js";

/** The number of a vertex that the caller named. */
export function vertexNumber(graph: TemporalGraph, vertex: string): number {
  const v = graph.indexOf(vertex);
  if (v < 0) throw new InputError(`The graph has no vertex ${quote(vertex)}.`);
  return v;
}

/** The exact value of a time that the caller gave. */
export function requireTime(time: Time): Decimal {
  const exact = exactTime(time);
  if (exact === undefined) throw new InputError(`${quote(time)} is not a time.`);
  return exact;
}

/** The first and the last tick of a closed interval; they cross when it holds none. */
export function ticksWithin({ scale }: TemporalGraph, start: Time, end: Time): [number, number] {
  return [scale.ceilTick(requireTime(start)), scale.floorTick(requireTime(end))];
}

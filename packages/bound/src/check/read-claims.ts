import type { TemporalGraph } from "@tc/model";
import { compareDecimals, type Decimal, exactTime, kindOf, quote } from "@tc/model/internal";

/** Why a certificate proves nothing. */
export class Rejection extends Error {}

export interface Moment {
  readonly value: Decimal;
  /** The last tick at or before it, and the first at or after it. */
  readonly floor: number;
  readonly ceiling: number;
}

export interface Window {
  readonly vertex: number;
  readonly start: Moment;
  readonly end: Moment;
  readonly weight: Decimal;
}

export interface Row {
  readonly weight: Decimal;
  readonly misses: number;
  readonly windows: readonly Window[];
}

export interface Claims {
  readonly lowerBound: Decimal;
  readonly rows: readonly Row[];
}

/** Rows with `misses` above 1 are checked by search, which this keeps short. */
const MOST_WINDOWS = 32;

/** Reads any value as a certificate for this graph, with every number exact. */
export function readClaims(graph: TemporalGraph, certificate: unknown): Claims {
  const { version, lowerBound, rows } = fieldsOf(certificate, "The certificate");
  if (version !== 1) throw new Rejection(`The certificate's version is ${show(version)}; only version 1 is known.`);
  if (!Array.isArray(rows)) throw new Rejection(`The certificate's rows must be a list, not ${show(rows)}.`);
  const reader = new RowReader(graph);
  return {
    lowerBound: readNumber(lowerBound, "The certificate's lowerBound"),
    rows: Array.from(rows, (row, r) => reader.row(row, `Row ${r + 1}`)),
  };
}

class RowReader {
  private readonly moments = new Map<unknown, Moment>();

  constructor(private readonly graph: TemporalGraph) {}

  row(row: unknown, place: string): Row {
    const { weight: stated, misses, windows } = fieldsOf(row, place);
    const weight = readNumber(stated, `${place}: the weight`);
    if (weight.digits < 0n) throw new Rejection(`${place}: the weight ${show(stated)} is negative.`);
    if (typeof misses !== "number" || !Number.isSafeInteger(misses) || misses < 0) {
      throw new Rejection(`${place}: misses must be a whole number, 0 or more, not ${show(misses)}.`);
    }
    if (!Array.isArray(windows)) throw new Rejection(`${place}: the windows must be a list, not ${show(windows)}.`);
    if (misses > 1 && windows.length > MOST_WINDOWS) {
      throw new Rejection(`${place} has ${windows.length} windows; with misses above 1 the most is ${MOST_WINDOWS}.`);
    }
    return { weight, misses, windows: Array.from(windows, (window, i) => this.window(window, weight, place, i)) };
  }

  private window(window: unknown, weight: Decimal, place: string, i: number): Window {
    const fault = (what: string): Rejection => new Rejection(`${place}, window ${i + 1}: ${what}`);
    if (!Array.isArray(window) || window.length !== 3 || !["string", "number"].includes(typeof window[0])) {
      throw fault(`expected [vertex, start, end], not ${show(window)}.`);
    }
    const vertex = this.graph.indexOf(String(window[0]));
    if (vertex < 0) throw fault(`the input has no vertex ${show(window[0])}.`);
    const [start, end] = [this.moment(window[1]), this.moment(window[2])];
    if (start === undefined || end === undefined) throw fault(`${show(window[start ? 2 : 1])} is not a time.`);
    if (isAfter(start, end)) throw fault(`it starts at ${show(window[1])}, after its end, ${show(window[2])}.`);
    return { vertex, start, end, weight };
  }

  private moment(time: unknown): Moment | undefined {
    const known = this.moments.get(time);
    if (known !== undefined) return known;
    const value = exactTime(time);
    if (value === undefined) return undefined;
    const moment = { value, floor: this.graph.scale.floorTick(value), ceiling: this.graph.scale.ceilTick(value) };
    this.moments.set(time, moment);
    return moment;
  }
}

function isAfter(a: Moment, b: Moment): boolean {
  return a.floor === b.floor ? a !== b && compareDecimals(a.value, b.value) > 0 : a.floor > b.floor;
}

function fieldsOf(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new Rejection(`${name} must be an object, not ${show(value)}.`);
}

/** A number counts as the decimal that it prints as; decimal text holds what a double would round. */
function readNumber(value: unknown, name: string): Decimal {
  const exact = exactTime(value);
  if (exact !== undefined && kindOf(value as number) !== "date") return exact;
  throw new Rejection(`${name} must be a finite number, not ${show(value)}.`);
}

/** Never calls into the value, whose `toString` may be anything. */
function show(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : quote(value);
}

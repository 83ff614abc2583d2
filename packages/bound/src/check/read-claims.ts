import type { TemporalGraph } from "@tc/model";
import {
  type Decimal,
  exactTime,
  kindOf,
  POWERS_OF_TEN,
  describeValue as show,
  type VerifiedProblem,
  ZERO,
} from "@tc/model/internal";
import { decimalPlaces } from "./decimals.js";
import { type Moment, Moments } from "./moments.js";

/** Why a certificate proves nothing. */
export class Rejection extends Error {}

/** Row `r` has the windows from `offsets[r]` up to, but without, `offsets[r + 1]`. */
export interface Rows {
  /** Each is so many of `10^exponents[r]`. */
  readonly weights: readonly bigint[];
  readonly exponents: Int32Array;
  readonly misses: Float64Array;
  readonly offsets: Int32Array;
  readonly vertices: Int32Array;
  /** Window `i` holds the ticks from `ticks[2i]` to `ticks[2i + 1]`, which cross if it holds none. */
  readonly ticks: Float64Array;
  /** Beside `ticks`, the time of each end that is not exactly its tick's; absent if there is none. */
  readonly offTicks?: readonly (Decimal | undefined)[];
}

export interface Claims {
  readonly problem: VerifiedProblem;
  readonly lowerBound: Decimal;
  /** Still to be read, by `readRows`. */
  readonly rows: readonly unknown[];
}

/** Rows with `misses` above 1 are checked by search, which this keeps short. */
const MOST_WINDOWS = 32;

/** Reads any value as a certificate, with every number exact. */
export function readClaims(certificate: unknown): Claims {
  if (!hasFields(certificate)) throw new Rejection(`The certificate must be an object, not ${show(certificate)}.`);
  const { version, lowerBound, rows } = certificate;
  if (version !== 1 && version !== 2) {
    throw new Rejection(`The certificate's version is ${show(version)}; only versions 1 and 2 are known.`);
  }
  if (!Array.isArray(rows)) throw new Rejection(`The certificate's rows must be a list, not ${show(rows)}.`);
  const problem = version === 1 ? { intervalsPerVertex: 1, intervalCost: ZERO } : readProblem(certificate);
  return { problem, lowerBound: readNumber(lowerBound, "The certificate's lowerBound"), rows };
}

function readProblem({ intervalsPerVertex: limit, intervalCost: price }: Record<string, unknown>): VerifiedProblem {
  if (limit !== null && !isWholeFrom(1, limit)) {
    throw new Rejection(
      `The certificate's intervalsPerVertex must be null or a whole number from 1, not ${show(limit)}.`,
    );
  }
  const intervalCost = readNumber(price, "The certificate's intervalCost");
  if (intervalCost.digits < 0n) throw new Rejection(`The certificate's intervalCost, ${show(price)}, is negative.`);
  return { intervalsPerVertex: limit ?? Infinity, intervalCost };
}

export function readRows(graph: TemporalGraph, stated: readonly unknown[]): Rows {
  const offsets = new Int32Array(stated.length + 1);
  for (let r = 0; r < stated.length; r++) {
    const row = stated[r];
    offsets[r + 1] = offsets[r] + (hasFields(row) && Array.isArray(row.windows) ? row.windows.length : 0);
  }
  const reader = new RowReader(graph, offsets);
  for (let r = 0; r < stated.length; r++) reader.readRow(stated[r], r);
  const { weights, exponents, misses, vertices, ticks, offTicks } = reader;
  return { weights, exponents, misses, offsets, vertices, ticks, offTicks };
}

class RowReader {
  readonly weights: bigint[] = [];
  readonly exponents: Int32Array;
  readonly misses: Float64Array;
  readonly vertices: Int32Array;
  readonly ticks: Float64Array;
  offTicks: (Decimal | undefined)[] | undefined;
  private readonly moments: Moments;

  constructor(
    private readonly graph: TemporalGraph,
    private readonly offsets: Int32Array,
  ) {
    const rows = offsets.length - 1;
    this.exponents = new Int32Array(rows);
    this.misses = new Float64Array(rows);
    this.vertices = new Int32Array(offsets[rows]);
    this.ticks = new Float64Array(2 * offsets[rows]);
    this.moments = new Moments(graph.scale);
  }

  readRow(row: unknown, r: number): void {
    if (!hasFields(row)) throw new Rejection(`Row ${r + 1} must be an object, not ${show(row)}.`);
    const { weight, misses, windows } = row;
    const { digits, exponent } = readWeight(weight, r);
    this.weights.push(digits);
    this.exponents[r] = exponent;
    if (!isWholeFrom(0, misses)) {
      throw new Rejection(`Row ${r + 1}: misses must be a whole number, 0 or more, not ${show(misses)}.`);
    }
    if (!Array.isArray(windows)) throw new Rejection(`Row ${r + 1}: the windows must be a list, not ${show(windows)}.`);
    if (misses > 1 && windows.length > MOST_WINDOWS) {
      throw new Rejection(
        `Row ${r + 1} has ${windows.length} windows; with misses above 1 the most is ${MOST_WINDOWS}.`,
      );
    }
    this.misses[r] = misses;
    for (let i = 0; i < windows.length; i++) {
      const fault = this.readWindow(windows[i], this.offsets[r] + i);
      if (fault !== undefined) throw new Rejection(`Row ${r + 1}, window ${i + 1}: ${fault}`);
    }
  }

  /** Returns what is wrong with the window, if anything is. */
  private readWindow(window: unknown, i: number): string | undefined {
    if (
      !Array.isArray(window) ||
      window.length !== 3 ||
      (typeof window[0] !== "string" && typeof window[0] !== "number")
    ) {
      return `expected [vertex, start, end], not ${show(window)}.`;
    }
    this.vertices[i] = this.graph.indexOf(String(window[0]));
    if (this.vertices[i] < 0) return `the input has no vertex ${show(window[0])}.`;
    const start = this.moments.read(window[1]);
    const end = window[2] === window[1] ? start : this.moments.read(window[2]);
    if (start === undefined || end === undefined) return `${show(window[start === undefined ? 1 : 2])} is not a time.`;
    if (this.moments.isAfter(start, end)) return `it starts at ${show(window[1])}, after its end, ${show(window[2])}.`;
    this.setEnd(2 * i, start, "ceiling");
    this.setEnd(2 * i + 1, end, "floor");
    return undefined;
  }

  private setEnd(at: number, moment: Moment, inwards: "ceiling" | "floor"): void {
    this.ticks[at] = typeof moment === "number" ? moment : moment[inwards];
    if (typeof moment === "number") return;
    this.offTicks ??= new Array(this.ticks.length);
    this.offTicks[at] = moment.value;
  }
}

function readWeight(weight: unknown, r: number): Decimal {
  const places = typeof weight === "number" && weight >= 0 ? decimalPlaces(weight) : -1;
  if (places >= 0) return { digits: BigInt(Math.round(Number(weight) * POWERS_OF_TEN[places])), exponent: -places };
  const exact = readNumber(weight, `Row ${r + 1}: the weight`);
  if (exact.digits < 0n) throw new Rejection(`Row ${r + 1}: the weight ${show(weight)} is negative.`);
  return exact;
}

function hasFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isWholeFrom(least: number, value: unknown): value is number {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= least;
}

/** A number counts as the decimal that it prints as; decimal text holds what a double would round. */
function readNumber(value: unknown, name: string): Decimal {
  const exact = exactTime(value);
  if (exact !== undefined && kindOf(value as number) !== "date") return exact;
  throw new Rejection(`${name} must be a finite number, not ${show(value)}.`);
}

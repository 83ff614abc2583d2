import type { TemporalGraph } from "@tc/model";
import { addDecimals, type Decimal, POWERS_OF_TEN, type VerifiedProblem, ZERO } from "@tc/model/internal";
import { powerOfTen } from "./decimals.js";
import { leastWithin } from "./least-within.js";
import { Points } from "./points.js";
import type { Rows } from "./read-claims.js";
import { BIGINTS, DOUBLES, Sweep } from "./sweep.js";

/** Up to this total weight, doubles hold every figure of a vertex's sweep, which is at most four times as much. */
const MOST_IN_DOUBLES = 2 ** 51;

/** Σ over vertices of the least (cost + missed weight) of a timeline, less Σ over rows of weight × misses. */
export function formula(graph: TemporalGraph, rows: Rows, problem: VerifiedProblem): Decimal {
  const { weights, misses } = rows;
  const sums = new Map<number, bigint>();
  const add = (digits: bigint, exponent: number): unknown => sums.set(exponent, (sums.get(exponent) ?? 0n) + digits);

  const { offsets, windows, owners, most } = windowsByVertex(graph.order, rows);
  const minima = new VertexMinima(new Points(graph.scale, rows, most), rows, problem, most);
  for (let v = 0; v < graph.order; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    if (from === to) continue;
    const { digits, exponent } = minima.of(windows.subarray(from, to), owners.subarray(from, to));
    add(digits, exponent);
  }
  for (let r = 0; r < misses.length; r++) add(-weights.exactDigits(r) * BigInt(misses[r]), weights.exponents[r]);
  return [...sums].reduce((sum, [exponent, digits]) => addDecimals(sum, { digits, exponent }), ZERO);
}

/** Vertex `v` has the `windows` from `offsets[v]` to the next offset. `owners` are their rows. */
interface WindowsByVertex {
  readonly offsets: Int32Array;
  readonly windows: Int32Array;
  readonly owners: Int32Array;
  readonly most: number;
}

function windowsByVertex(order: number, rows: Rows): WindowsByVertex {
  const { vertices } = rows;
  const offsets = new Int32Array(order + 1);
  for (let i = 0; i < vertices.length; i++) offsets[vertices[i] + 1]++;
  const most = offsets.reduce((a, b) => Math.max(a, b));
  for (let v = 0; v < order; v++) offsets[v + 1] += offsets[v];
  const [windows, owners, next] = [new Int32Array(vertices.length), new Int32Array(vertices.length), offsets.slice()];
  for (let r = 0; r < rows.misses.length; r++) {
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      owners[next[vertices[i]]] = r;
      windows[next[vertices[i]]++] = i;
    }
  }
  return { offsets, windows, owners, most };
}

/**
 * Each vertex's term, in whole numbers of its own finest decimal place. The empty timeline misses the vertex's total
 * weight and pays nothing else, so a gap or a price above that total can be cut down to it.
 */
class VertexMinima {
  private readonly short: Sweep<number, Float64Array>;
  private wide: Sweep<bigint, bigint[]> | undefined;

  constructor(
    private readonly points: Points,
    private readonly rows: Rows,
    private readonly problem: VerifiedProblem,
    private readonly mostWindows: number,
  ) {
    this.short = new Sweep(DOUBLES, points, mostWindows);
  }

  of(windows: Int32Array, owners: Int32Array): Decimal {
    const { intervalCost, intervalsPerVertex } = this.problem;
    const { exponents } = this.rows.weights;
    this.points.load(windows);
    let exponent = Math.min(this.points.exponent, intervalCost.exponent);
    for (let i = 0; i < owners.length; i++) exponent = Math.min(exponent, exponents[owners[i]]);

    const { sweep, total } = this.inDoubles(owners, exponent) ?? this.inBigints(owners, exponent);
    let price = intervalCost.digits * powerOfTen(intervalCost.exponent - exponent);
    if (price > total) price = total;
    const digits = leastWithin(intervalsPerVertex, total, (extra) => sweep.cheapest(windows.length, price + extra));
    return { digits, exponent };
  }

  private inDoubles(owners: Int32Array, exponent: number): LoadedSweep | undefined {
    const { digits, exponents } = this.rows.weights;
    const sweep = this.short;
    let total = 0;
    for (let i = 0; i < owners.length; i++) {
      // NaN where the digits or the power are too long for a double.
      sweep.weights[i] = digits[owners[i]] * POWERS_OF_TEN[exponents[owners[i]] - exponent];
      total += sweep.weights[i];
    }
    if (!(total <= MOST_IN_DOUBLES)) return undefined;
    this.points.writeShortGaps(sweep.gaps, exponent, total);
    return { sweep, total: BigInt(total) };
  }

  private inBigints(owners: Int32Array, exponent: number): LoadedSweep {
    const { weights } = this.rows;
    this.wide ??= new Sweep(BIGINTS, this.points, this.mostWindows);
    const sweep = this.wide;
    let total = 0n;
    for (let i = 0; i < owners.length; i++) {
      sweep.weights[i] = weights.exactDigits(owners[i]) * powerOfTen(weights.exponents[owners[i]] - exponent);
      total += sweep.weights[i];
    }
    this.points.writeGaps(sweep.gaps, exponent, total);
    return { sweep, total };
  }
}

interface LoadedSweep {
  readonly sweep: Sweep<number, Float64Array> | Sweep<bigint, bigint[]>;
  readonly total: bigint;
}

import type { TemporalGraph } from "@tc/model";
import { addDecimals, type Decimal, type VerifiedProblem, ZERO } from "@tc/model/internal";
import { shifted } from "./decimals.js";
import { leastWithin } from "./least-within.js";
import { Points } from "./points.js";
import type { Rows } from "./read-claims.js";
import { Sweep } from "./sweep.js";

/** Σ over vertices of the least (cost + missed weight) of a timeline, less Σ over rows of weight × misses. */
export function formula(graph: TemporalGraph, rows: Rows, problem: VerifiedProblem): Decimal {
  const { weights, exponents, misses } = rows;
  const sums = new Map<number, bigint>();
  const add = (digits: bigint, exponent: number): unknown => sums.set(exponent, (sums.get(exponent) ?? 0n) + digits);

  const { offsets, windows, owners, most } = windowsByVertex(graph.order, rows);
  const sweep = new Sweep(new Points(graph.scale, rows, most), most);
  for (let v = 0; v < graph.order; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    if (from === to) continue;
    sweep.points.load(windows.subarray(from, to));
    const { digits, exponent } = leastOfVertex(sweep, owners.subarray(from, to), rows, problem);
    add(digits, exponent);
  }
  for (let r = 0; r < misses.length; r++) add(weights[r] * BigInt(-misses[r]), exponents[r]);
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
 * One vertex's term, in whole numbers of its own finest decimal place. The empty timeline misses the vertex's total
 * weight and pays nothing else, so a gap or a price above that total can be cut down to it.
 */
function leastOfVertex(
  sweep: Sweep,
  owners: Int32Array,
  { weights, exponents }: Rows,
  problem: VerifiedProblem,
): Decimal {
  const { intervalCost, intervalsPerVertex } = problem;
  let exponent = Math.min(sweep.points.exponent, intervalCost.exponent);
  for (let i = 0; i < owners.length; i++) exponent = Math.min(exponent, exponents[owners[i]]);
  let total = 0n;
  for (let i = 0; i < owners.length; i++) {
    sweep.weights[i] = shifted(weights[owners[i]], exponents[owners[i]] - exponent);
    total += sweep.weights[i];
  }
  sweep.points.writeGaps(sweep.gaps, exponent, total);
  const fullPrice = shifted(intervalCost.digits, intervalCost.exponent - exponent);
  const price = fullPrice < total ? fullPrice : total;
  const digits = leastWithin(intervalsPerVertex, total, (extra) => sweep.cheapest(owners.length, price + extra));
  return { digits, exponent };
}

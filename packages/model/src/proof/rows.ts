import { type GraphIndex, ownerOf } from "../graph-index.js";

/**
 * Weighted rows as plain data, which `postMessage` can carry. Row `r` has the windows from `offsets[r]` up to, but
 * without, `offsets[r + 1]`, and no cover misses more than `misses[r]` of them.
 */
export interface Rows {
  readonly offsets: Int32Array;
  readonly misses: Uint8Array;
  /** Whole numbers, in units of `10^exponent` ticks. */
  readonly weights: Float64Array;
  readonly exponent: number;
  /** For each window, its vertex, and two of that vertex's own interaction times, in ticks. */
  readonly vertices: Int32Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** No set of rows has more weight on all its windows together, so sums are exact, and weights print as they are. */
export const MOST_LOAD = 1e15;

/** The finest decimal place for weights that put this load on their windows, in the same unit. */
export function finestExponent(load: number): number {
  return Math.ceil(Math.log10((1.01 * load) / MOST_LOAD));
}

/** Room for rows, to be filled in. */
export function allocateRows(rows: number, windows: number, exponent: number): Rows {
  return {
    offsets: new Int32Array(rows + 1),
    misses: new Uint8Array(rows),
    weights: new Float64Array(rows),
    exponent,
    vertices: new Int32Array(windows),
    starts: new Float64Array(windows),
    ends: new Float64Array(windows),
  };
}

/** Proves 0. */
export const NO_ROWS: Rows = allocateRows(0, 0, 0);

/** A row for each interaction that has a weight, in whole or half ticks. It is asked at the first of its positions. */
export function interactionRows(index: GraphIndex, weightAt: (position: number) => number): Rows {
  const { times, twins } = index;
  const weighted: number[] = [];
  let [windows, load] = [0, 0];
  for (let p = 0; p < twins.length; p++) {
    if (twins[p] < p || weightAt(p) === 0) continue;
    weighted.push(p);
    windows += twins[p] === p ? 1 : 2;
    load += 2 * weightAt(p);
  }

  const rows = allocateRows(weighted.length, windows, Math.max(-1, finestExponent(load)));
  const [times10, unit] = [rows.exponent < 0 ? 10 : 1, 10 ** Math.max(0, rows.exponent)];
  weighted.forEach((p, r) => {
    let at = rows.offsets[r];
    for (let side = twins[p] === p ? 1 : 0; side < 2; side++, at++) {
      rows.vertices[at] = ownerOf(index, side === 0 ? p : twins[p]);
      rows.starts[at] = rows.ends[at] = times[p];
    }
    rows.weights[r] = Math.round((weightAt(p) * times10) / unit);
    rows.misses[r] = twins[p] === p ? 0 : 1;
    rows.offsets[r + 1] = at;
  });
  return rows;
}

/** Rows on a part of a graph as rows on the whole, after some others. The part's vertex `v` is `vertices[v]`. */
export function liftRows(rows: Rows, vertices: ArrayLike<number>, others: Rows = NO_ROWS): Rows {
  const parts = [others, { ...rows, vertices: rows.vertices.map((v) => vertices[v]) }].filter(
    ({ weights }) => weights.length > 0,
  );
  if (parts.length < 2) return parts[0] ?? NO_ROWS;
  const load = parts.reduce((sum, part) => sum + loadOf(part) * 10 ** part.exponent, 0);
  const exponent = Math.max(Math.min(others.exponent, rows.exponent), finestExponent(load));
  const [count, windows] = [others.weights.length, others.vertices.length];
  const all = allocateRows(count + rows.weights.length, windows + rows.vertices.length, exponent);
  parts.forEach((part, i) => {
    const factor = 10 ** (part.exponent - exponent);
    all.offsets.set(
      part.offsets.map((offset) => offset + i * windows),
      i * count,
    );
    all.weights.set(
      part.weights.map((weight) => Math.round(weight * factor)),
      i * count,
    );
    all.misses.set(part.misses, i * count);
    for (const field of ["vertices", "starts", "ends"] as const) all[field].set(part[field], i * windows);
  });
  return all;
}

/** The weight on all windows together. */
export function loadOf({ offsets, weights }: Pick<Rows, "offsets" | "weights">): number {
  let load = 0;
  for (let r = 0; r < weights.length; r++) load += weights[r] * (offsets[r + 1] - offsets[r]);
  return load;
}

/** Some of the rows, with their vertices renumbered if `numbers` is given. */
export function selectRows(rows: Rows, kept: ArrayLike<number>, numbers?: ArrayLike<number>): Rows {
  let windows = 0;
  for (let row = 0; row < kept.length; row++) windows += rows.offsets[kept[row] + 1] - rows.offsets[kept[row]];
  const part = allocateRows(kept.length, windows, rows.exponent);
  for (let row = 0, at = 0; row < kept.length; row++) {
    const r = kept[row];
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++, at++) {
      part.vertices[at] = numbers === undefined ? rows.vertices[i] : numbers[rows.vertices[i]];
      part.starts[at] = rows.starts[i];
      part.ends[at] = rows.ends[i];
    }
    part.offsets[row + 1] = at;
    part.misses[row] = rows.misses[r];
    part.weights[row] = rows.weights[r];
  }
  return part;
}

/** For each of some disjoint parts, such as components, the rows that lie wholly on it, renumbered as it is. */
export function splitRows(rows: Rows, order: number, parts: readonly ArrayLike<number>[]): Rows[] {
  const [partOf, numbers] = [new Int32Array(order).fill(-1), new Int32Array(order)];
  parts.forEach((vertices, part) => {
    for (let v = 0; v < vertices.length; v++) [partOf[vertices[v]], numbers[vertices[v]]] = [part, v];
  });
  const kept = parts.map((): number[] => []);
  for (let r = 0; r < rows.weights.length; r++) {
    const part = partOf[rows.vertices[rows.offsets[r]]];
    let i = rows.offsets[r] + 1;
    while (i < rows.offsets[r + 1] && partOf[rows.vertices[i]] === part) i++;
    if (part >= 0 && i === rows.offsets[r + 1]) kept[part].push(r);
  }
  return kept.map((own) => (own.length === 0 ? NO_ROWS : selectRows(rows, own, numbers)));
}

/**
 * Weighted rows as plain data, which `postMessage` can carry. Row `r` has the windows from `offsets[r]` up to, but
 * without, `offsets[r + 1]`, and no cover misses more than `misses[r]` of them.
 */
export interface Rows {
  readonly offsets: Int32Array;
  readonly misses: Uint8Array;
  /** Whole numbers above 0, in units of `10^exponent` ticks. */
  readonly weights: Float64Array;
  readonly exponent: number;
  /** For each window, its vertex, and two of that vertex's own interaction times, in ticks. */
  readonly vertices: Int32Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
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

/** The rows that lie wholly on some vertices, such as a component's, renumbered in that order. */
export function restrictRows(rows: Rows, vertices: ArrayLike<number>): Rows {
  const numbers = new Map<number, number>();
  for (let v = 0; v < vertices.length; v++) numbers.set(vertices[v], v);
  const kept: number[] = [];
  let windows = 0;
  for (let r = 0; r < rows.weights.length; r++) {
    let i = rows.offsets[r];
    while (i < rows.offsets[r + 1] && numbers.has(rows.vertices[i])) i++;
    if (i < rows.offsets[r + 1]) continue;
    kept.push(r);
    windows += i - rows.offsets[r];
  }

  const part = allocateRows(kept.length, windows, rows.exponent);
  let at = 0;
  kept.forEach((r, row) => {
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++, at++) {
      part.vertices[at] = numbers.get(rows.vertices[i]) as number;
      part.starts[at] = rows.starts[i];
      part.ends[at] = rows.ends[i];
    }
    part.offsets[row + 1] = at;
    part.misses[row] = rows.misses[r];
    part.weights[row] = rows.weights[r];
  });
  return part;
}

import type { Program } from "./program.js";

/** Sparse rows `lower[r] ≤ Σ values[i] × x[indices[i]] ≤ upper[r]`, for `i` from `starts[r]` up to the next start. */
export interface LinearRows {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
  /** Infinite on a side that cannot bind. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A program's rows as inequalities, with each column once in a row. */
export function linearRows({ gapStarts, offsets, literals, least, most }: Program): LinearRows {
  const starts = new Int32Array(offsets.length);
  const indices = new Int32Array(literals.length);
  const values = new Float64Array(literals.length);
  const [lower, upper] = [new Float64Array(least.length), new Float64Array(least.length)];
  const places = new Int32Array(gapStarts.length).fill(-1);
  let length = 0;
  for (let r = 0; r < least.length; r++) {
    let negations = 0;
    for (let i = offsets[r]; i < offsets[r + 1]; i++) {
      const column = Math.abs(literals[i]) - 1;
      if (places[column] < starts[r]) places[column] = length++;
      indices[places[column]] = column;
      values[places[column]] += Math.sign(literals[i]);
      if (literals[i] < 0) negations++;
    }
    starts[r + 1] = length;
    lower[r] = least[r] === 0 ? -Infinity : least[r] - negations;
    upper[r] = most[r] === offsets[r + 1] - offsets[r] ? Infinity : most[r] - negations;
  }
  return { starts, indices: indices.subarray(0, length), values: values.subarray(0, length), lower, upper };
}

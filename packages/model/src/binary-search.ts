/** The first position in `[from, to)` of sorted values that holds at least `value`, or `to`. */
export function firstAtLeast(values: Float64Array, from: number, to: number, value: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The first position in `[from, to)` of sorted values that holds more than `value`, or `to`. */
export function firstAbove(values: Float64Array, from: number, to: number, value: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] <= value) from = middle + 1;
    else to = middle;
  }
  return from;
}

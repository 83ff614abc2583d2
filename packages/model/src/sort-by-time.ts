/** Interactions as three columns of equal length. */
export interface EdgeColumns {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly ticks: Float64Array;
}

const RADIX = 2048;

export function isSortedByTime({ ticks }: EdgeColumns): boolean {
  for (let i = 1; i < ticks.length; i++) if (ticks[i] < ticks[i - 1]) return false;
  return true;
}

/** A stable radix sort in place. `scratch` has columns at least as long, and is overwritten. */
export function sortByTime(columns: EdgeColumns, scratch: EdgeColumns): void {
  const { length } = columns.ticks;
  let latest = 0;
  for (let i = 0; i < length; i++) if (columns.ticks[i] > latest) latest = columns.ticks[i];

  let [from, to] = [columns, scratch];
  for (let place = 1; place <= latest; place *= RADIX) {
    sortByDigit(from, to, length, 1 / place);
    [from, to] = [to, from];
  }
  if (from === columns) return;
  columns.sources.set(from.sources.subarray(0, length));
  columns.targets.set(from.targets.subarray(0, length));
  columns.ticks.set(from.ticks.subarray(0, length));
}

function sortByDigit({ sources, targets, ticks }: EdgeColumns, to: EdgeColumns, length: number, shift: number): void {
  const { sources: toSources, targets: toTargets, ticks: toTicks } = to;
  const next = new Int32Array(RADIX + 1);
  for (let i = 0; i < length; i++) next[((ticks[i] * shift) & (RADIX - 1)) + 1]++;
  for (let digit = 0; digit < RADIX; digit++) next[digit + 1] += next[digit];
  for (let i = 0; i < length; i++) {
    const at = next[(ticks[i] * shift) & (RADIX - 1)]++;
    toSources[at] = sources[i];
    toTargets[at] = targets[i];
    toTicks[at] = ticks[i];
  }
}

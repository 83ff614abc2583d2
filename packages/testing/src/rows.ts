/** One interaction: two names and a time. */
export type Row = readonly [string, string, number];

interface Listable {
  interactions(): Iterable<readonly [string, string, unknown]>;
}

/** The interactions of a temporal graph whose times are numbers. */
export function rowsOf(graph: Listable): Row[] {
  return Array.from(graph.interactions(), ([u, v, time]) => [u, v, Number(time)]);
}

/**
 * Throws unless the timeline covers the rows with at most `k` sorted, disjoint intervals a vertex.
 * Returns its total span, plus `intervalCost` for each interval.
 */
export function checkCover(
  rows: Iterable<Row>,
  timeline: ReadonlyMap<string, readonly (readonly [unknown, unknown])[]>,
  k = 1,
  intervalCost = 0,
): number {
  let span = 0;
  for (const [vertex, intervals] of timeline) {
    if (intervals.length > k) throw new Error(`${vertex} has ${intervals.length} intervals, more than ${k}`);
    let previousEnd = -Infinity;
    for (const interval of intervals) {
      const [start, end] = interval.map(Number);
      if (!(previousEnd < start && start <= end)) throw new Error(`the intervals of ${vertex} are out of order`);
      span += end - start + intervalCost;
      previousEnd = end;
    }
  }
  const isActive = (vertex: string, time: number): boolean =>
    (timeline.get(vertex) ?? []).some(([start, end]) => Number(start) <= time && time <= Number(end));
  for (const [u, v, time] of rows) {
    if (!isActive(u, time) && !isActive(v, time)) throw new Error(`${u} ${v} ${time} is not covered`);
  }
  return span;
}

// The certificate format read as literally as possible, for whole times and weights that doubles add exactly.
import type { Row } from "@tc/testing";

export type Window = [string, number, number];
export interface Claim {
  weight: number;
  misses: number;
  windows: Window[];
}

const holds = ([, start, end]: Window, time: number) => start <= time && time <= end;

export function interact(graph: readonly Row[], a: Window, b: Window) {
  const joins = (u: string, v: string) => (u === a[0] && v === b[0]) || (u === b[0] && v === a[0]);
  return graph.some(([u, v, time]) => joins(u, v) && holds(a, time) && holds(b, time));
}

export function conflict(graph: readonly Row[], a: Window, b: Window) {
  const own = graph.filter(([u, v]) => u === a[0] || v === a[0]);
  return (
    interact(graph, a, b) || (a !== b && a[0] === b[0] && own.every(([, , time]) => holds(a, time) || holds(b, time)))
  );
}

/** The most windows that are free of conflicts. */
export function mostMissed(graph: readonly Row[], windows: Window[], inConflict = conflict): number {
  if (windows.length === 0) return 0;
  const [first, ...rest] = windows;
  const without = mostMissed(graph, rest, inConflict);
  if (inConflict(graph, first, first)) return without;
  const others = rest.filter((other) => !inConflict(graph, first, other));
  return Math.max(without, 1 + mostMissed(graph, others, inConflict));
}

export interface Problem {
  /** Infinity for no limit. */
  intervalsPerVertex: number;
  intervalCost: number;
}

/** The least of span, price and `penalty`, over every list of disjoint intervals with ends among the sorted points. */
function cheapestTimeline(points: number[], problem: Problem, penalty: (intervals: number[][]) => number): number {
  const extend = (intervals: number[][], from: number, cost: number): number => {
    let least = cost + penalty(intervals);
    for (let l = from; intervals.length < problem.intervalsPerVertex && l < points.length; l++) {
      for (let r = l; r < points.length; r++) {
        const dearer = cost + points[r] - points[l] + problem.intervalCost;
        if (dearer < least) least = Math.min(least, extend([...intervals, [points[l], points[r]]], r + 1, dearer));
      }
    }
    return least;
  };
  return extend([], 0, 0);
}

const sortedSet = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);
const touches = (intervals: number[][], start: number, end: number) =>
  intervals.some(([l, r]) => l <= end && start <= r);

/** The optimum, by giving each interaction to either endpoint in turn. */
export function leastCost(graph: readonly Row[], problem: Problem): number {
  const known = new Map<string, number>();
  const costOf = (times: number[]) => {
    const penalty = (intervals: number[][]) => (times.every((time) => touches(intervals, time, time)) ? 0 : Infinity);
    if (!known.has(`${times}`)) known.set(`${times}`, cheapestTimeline(times, problem, penalty));
    return known.get(`${times}`) as number;
  };
  const vertices = [...new Set(graph.flatMap((row) => [row[0], row[1]]))];
  let least = Infinity;
  for (let sides = 0; sides < 2 ** graph.length; sides++) {
    const dutiesOf = (vertex: string) =>
      graph.filter((row, i) => row[(sides >> i) & 1] === vertex).map((row) => row[2]);
    least = Math.min(
      least,
      vertices.reduce((sum, vertex) => sum + costOf(sortedSet(dutiesOf(vertex))), 0),
    );
  }
  return least;
}

export function formula(rows: readonly Claim[], problem: Problem = { intervalsPerVertex: 1, intervalCost: 0 }) {
  const weighted = rows.flatMap(({ weight, windows }) => windows.map((window) => ({ weight, window })));
  let bound = 0;
  for (const vertex of new Set(weighted.map(({ window }) => window[0]))) {
    const own = weighted.filter(({ window }) => window[0] === vertex);
    const missed = (intervals: number[][]) =>
      own.reduce((sum, { weight, window }) => sum + (touches(intervals, window[1], window[2]) ? 0 : weight), 0);
    bound += cheapestTimeline(sortedSet(own.flatMap(({ window }) => [window[1], window[2]])), problem, missed);
  }
  return bound - rows.reduce((sum, { weight, misses }) => sum + weight * misses, 0);
}

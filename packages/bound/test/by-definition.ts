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

function conflict(graph: readonly Row[], a: Window, b: Window) {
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

export function formula(rows: readonly Claim[]) {
  const weighted = rows.flatMap(({ weight, windows }) => windows.map((window) => ({ weight, window })));
  let bound = 0;
  for (const vertex of new Set(weighted.map(({ window }) => window[0]))) {
    const own = weighted.filter(({ window }) => window[0] === vertex);
    const ends = new Set(own.flatMap(({ window }) => [window[1], window[2]]));
    let least = Infinity;
    for (const l of ends) {
      for (const r of ends) {
        const missed = own.filter(({ window }) => window[2] < l || window[1] > r);
        if (l <= r) least = Math.min(least, r - l + missed.reduce((sum, { weight }) => sum + weight, 0));
      }
    }
    bound += least;
  }
  return bound - rows.reduce((sum, { weight, misses }) => sum + weight * misses, 0);
}

import type { Row } from "./rows.js";

interface Problem {
  intervalsPerVertex?: number;
  intervalCost?: number;
  objective?: "sum" | "max";
}

/** The optimum, found by giving each interaction to either endpoint in turn. For up to about 20 interactions. */
export function bruteForce(rows: readonly Row[], problem: Problem = {}): number {
  const { intervalCost = 0, intervalsPerVertex = intervalCost > 0 ? Infinity : 1, objective = "sum" } = problem;
  const duties = new Map<string, number[]>();
  const combine = objective === "sum" ? (a: number, b: number): number => a + b : Math.max;
  let best = Infinity;

  // The least cost of covering sorted times with k intervals, over every place to end the first one.
  const cost = (times: number[], k: number): number => {
    if (times.length === 0) return 0;
    if (k >= times.length) {
      return times.reduce((sum, time, i) => sum + Math.min(intervalCost, i === 0 ? Infinity : time - times[i - 1]), 0);
    }
    let least = times[times.length - 1] - times[0] + intervalCost;
    for (let cut = 1; k > 1 && cut < times.length; cut++) {
      least = Math.min(least, combine(times[cut - 1] - times[0] + intervalCost, cost(times.slice(cut), k - 1)));
    }
    return least;
  };

  const assign = (next: number, value: number): void => {
    if (value >= best) return;
    if (next === rows.length) {
      best = value;
      return;
    }
    const [u, v, time] = rows[next];
    for (const vertex of new Set([u, v])) {
      const before = duties.get(vertex) ?? [];
      const after = [...before, time].sort((a, b) => a - b);
      const replaced = objective === "sum" ? cost(before, intervalsPerVertex) : 0;
      duties.set(vertex, after);
      assign(next + 1, combine(value - replaced, cost(after, intervalsPerVertex)));
      duties.set(vertex, before);
    }
  };

  assign(0, 0);
  return best;
}

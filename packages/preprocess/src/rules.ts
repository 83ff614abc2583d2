import type { Problem, Serves } from "@tc/model/algorithm";

/**
 * The reductions, in the order in which they run:
 * - `"self-loops"`: a vertex covers all that lies between its first and last self-loop.
 * - `"leaves"`: the paper's phase 1. A vertex with one interaction covers it for free.
 * - `"few-times"`: so does a vertex whose interactions fall on no more times than it has intervals.
 * - `"cycles"`: the paper's phase 2. In a lone cycle, each vertex covers the next interaction for free.
 * - `"paths"`: the paper's Algorithm 2. A long path shrinks to two vertices.
 */
export type Rule = (typeof RULES)[number];

export const RULES = ["self-loops", "leaves", "few-times", "cycles", "paths"] as const;

/** These add only instants, which cost nothing under either objective. */
const WHILE_INSTANTS_ARE_FREE: Serves = { severalIntervals: true, objectives: ["sum", "max"] };

/** The problems whose optimum each rule keeps. */
export const SERVES: Record<Rule, Serves> = {
  "self-loops": { objectives: ["sum", "max"], intervalCost: true },
  leaves: WHILE_INSTANTS_ARE_FREE,
  "few-times": WHILE_INSTANTS_ARE_FREE,
  cycles: WHILE_INSTANTS_ARE_FREE,
  paths: {},
};

export function holds(rule: Rule, problem: Problem): boolean {
  return problem.refusal(SERVES[rule]) === undefined;
}

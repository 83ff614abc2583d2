/**
 * The reductions, in the order in which they run:
 * - `"self-loops"`: a vertex covers all that lies between its first and last self-loop. One interval a vertex only.
 * - `"leaves"`: the paper's phase 1. A vertex with one interaction covers it for free.
 * - `"few-times"`: so does a vertex whose interactions fall on no more times than it has intervals.
 * - `"cycles"`: the paper's phase 2. In a lone cycle, each vertex covers the next interaction for free.
 * - `"paths"`: the paper's Algorithm 2. A long path shrinks to two vertices. One interval and the total span only.
 */
export type Rule = (typeof RULES)[number];

export const RULES = ["self-loops", "leaves", "few-times", "cycles", "paths"] as const;

import { type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";

export const SLOW = 120_000;

/** Dense ones have pairs that meet three times, and sparse ones leave work for the LP. */
export const graphs = fc.oneof(
  smallGraphs({ maxVertices: 5 }),
  smallGraphs({ maxVertices: 8, maxTime: 2 }),
  smallGraphs({ maxVertices: 8 }),
);

/** The counterexample to Lemma 5: a cycle whose edges all occur at times 1 and 2. For odd n its optimum is 1. */
export const doubledCycle = (n: number): Row[] =>
  Array.from({ length: 2 * n }, (_, i) => [`${i % n}`, `${(i + 1) % n}`, i < n ? 1 : 2]);

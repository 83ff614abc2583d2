import { SolverError } from "@tc/model";
import { bruteForce, checkCover, type Row } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coverOfSpan, kernelize } from "../src/index.js";
import { oneEdgeGraphs, SLOW } from "./graphs.js";

describe("coverOfSpan", { timeout: SLOW }, () => {
  test("finds a cover at the optimum and above, and none below", async () => {
    const property = fc.asyncProperty(oneEdgeGraphs, fc.nat(5), async (rows, slack) => {
      const optimum = bruteForce(rows);
      expect(checkCover(rows, await coverOfSpan(rows, optimum + slack))).toBeLessThanOrEqual(optimum + slack);
      if (optimum > 0) expect(await coverOfSpan(rows, optimum - 1)).toBeUndefined();
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  const pairs = Array.from({ length: 120 }, (_, i): Row => {
    const pair = Math.floor(i / 6);
    return [`a${pair}`, `b${pair}`, 1000 * pair + [0, 1, 99, 100, 198, 199][i % 6]];
  });

  test("decides a kernel that is too large for brute force", async () => {
    const optimum = 20 * bruteForce(pairs.slice(0, 6));
    expect(checkCover(pairs, await coverOfSpan(pairs, optimum))).toBe(optimum);
    expect(await coverOfSpan(pairs, optimum - 1)).toBeUndefined();
  });

  test("does not guess when it is stopped", async () => {
    const rows = Array.from({ length: 300 }, (_, i): Row => [`${i % 29}`, `x${(i * i) % 31}`, i]);
    await expect(coverOfSpan(rows, kernelize(rows).lowerBound, { signal: AbortSignal.abort() })).rejects.toThrow(
      SolverError,
    );
  });
});

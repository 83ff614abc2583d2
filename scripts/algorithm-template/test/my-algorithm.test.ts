import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { myAlgorithm } from "../src/index.js";

test("it covers, and the optimum lies between its bound and its span", { timeout: 60_000 }, () => {
  const property = fc.property(smallGraphs(), (rows) => {
    const { timeline, span, lowerBound } = myAlgorithm(rows);
    const optimum = bruteForce(rows);
    expect(checkCover(rows, timeline)).toBe(span);
    expect(lowerBound).toBeLessThanOrEqual(optimum);
    expect(span).toBeGreaterThanOrEqual(optimum);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

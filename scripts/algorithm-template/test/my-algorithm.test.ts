import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { myAlgorithm } from "../src/index.js";

/** One for each kind that `about.serves` declares, such as `{ intervalsPerVertex: 2 }` or `{ intervalCost: 2.5 }`. */
const PROBLEMS = [{}];

test.each(PROBLEMS)(
  "it covers, and the optimum lies between its bound and its cost, for %j",
  (problem) => {
    const property = fc.property(smallGraphs({ maxInteractions: 12 }), (rows) => {
      const { timeline, intervalsPerVertex, intervalCost, span, cost = span, lowerBound } = myAlgorithm(rows, problem);
      const optimum = bruteForce(rows, problem);
      expect(checkCover(rows, timeline, intervalsPerVertex, intervalCost)).toBe(cost);
      expect(lowerBound).toBeLessThanOrEqual(optimum);
      expect(cost).toBeGreaterThanOrEqual(optimum);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
  60_000,
);

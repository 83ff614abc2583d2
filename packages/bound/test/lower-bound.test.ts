import { bruteForce, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lowerBound, verifyCertificate } from "../src/index.js";

test("the bound is at most the optimum, and its certificate verifies to it", { timeout: 120_000 }, async () => {
  let tight = 0;
  await fc.assert(
    fc.asyncProperty(smallGraphs({ maxVertices: 5, maxInteractions: 16 }), async (rows) => {
      const bound = await lowerBound(rows);
      const optimum = bruteForce(rows);
      expect(bound.lowerBound).toBeLessThanOrEqual(optimum);
      expect(verifyCertificate(rows, JSON.parse(JSON.stringify(bound.certificate)))).toMatchObject({
        valid: true,
        lowerBound: bound.lowerBound,
      });
      if (bound.lowerBound === optimum) tight++;
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(tight).toBeGreaterThan(80);
});

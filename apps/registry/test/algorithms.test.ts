import { verifyCertificate } from "@tc/bound";
import { OptionError, temporalGraph } from "@tc/model";
import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { algorithmNamed, algorithms } from "../src/index.js";

const PROBLEMS = [
  {},
  { intervalsPerVertex: 2, certificate: true },
  { objective: "max" },
  { certificate: true },
  { literal: true },
  { intervalCost: 2.5, certificate: true },
  { intervalCost: "auto", intervalsPerVertex: 2, certificate: true },
];
const samples = fc.sample(smallGraphs({ maxVertices: 4, maxInteractions: 12, maxTime: 40 }), { seed: 1, numRuns: 8 });

describe.each(algorithms)("$name", { timeout: 120_000 }, (algorithm) => {
  test.each(PROBLEMS)("solves %j exactly when it does not refuse", async (options) => {
    for (const rows of samples) {
      const graph = temporalGraph(rows);
      const running = algorithm.run(graph, { ...options, threads: 1 });
      const refusal = algorithm.refusal(graph, options);
      if (refusal !== undefined) {
        expect(refusal.split(" ")[0]).toBe(algorithm.name);
        if (refusal.includes("the algorithm auto"))
          expect(algorithmNamed("auto").refusal(graph, { ...options, literal: false })).toBeUndefined();
        await expect(running).rejects.toThrow();
        continue;
      }
      const result = await running;
      const { cost = result.span } = result;
      expect(result.algorithm).toBe(algorithm.name);
      expect(checkCover(rows, result.timeline, result.intervalsPerVertex, result.intervalCost)).toBe(cost);
      expect(result.lowerBound).toBeLessThanOrEqual(bruteForce(rows, result));
      if (!options.certificate) continue;
      const verdict = verifyCertificate(graph, result.certificate, result);
      expect(verdict.valid).toBe(true);
      expect(result.lowerBound).toBeGreaterThanOrEqual(verdict.lowerBound);
      expect(result.gap).toBeCloseTo(cost === 0 ? 0 : 1 - result.lowerBound / cost);
    }
  });
});

test("lp-approx solves a program that is too large for glpk.js", { timeout: 120_000 }, async () => {
  const rows = Array.from({ length: 4000 }, (_, i) => [`v${i % 401}`, `v${(i + 1 + (i % 97)) % 401}`, 0]);
  const twice = rows.flatMap(([u, v]) => [1, 2].map((time) => [u, v, time]));
  const result = await algorithmNamed("lp-approx").run(temporalGraph(twice));
  expect(checkCover(twice, result.timeline)).toBe(result.span);
  expect(result.phases.rounding.lpValue).toBeCloseTo(0);
});

test("an unknown name is refused with the choices", () => {
  expect(() => algorithmNamed("greedy")).toThrow(OptionError);
  expect(() => algorithmNamed("greedy")).toThrow("auto, search");
});

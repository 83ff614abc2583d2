import { temporalGraph } from "@tc/model";
import { Clock, Problem } from "@tc/model/algorithm";
import { firstCover } from "@tc/search/internal";
import { bruteForce, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lowerBound, verifyCertificate } from "../src/index.js";
import { greedyProof } from "../src/internal.js";

const PROBLEMS = [{}, { intervalsPerVertex: 2 }, { intervalCost: 5 }, { intervalsPerVertex: 2, intervalCost: 5 }];

test("the greedy bound is never above the optimum", () => {
  const graphs = smallGraphs({ maxVertices: 3, maxInteractions: 14, maxTime: 40 });
  const property = fc.property(graphs, fc.constantFrom(...PROBLEMS), (rows, options) => {
    const [graph, problem, clock] = [temporalGraph(rows), new Problem(options), new Clock({})];
    const { ticks } = greedyProof(graph, problem, firstCover(graph, problem, clock), clock);
    expect(ticks).toBeLessThanOrEqual(bruteForce(rows, options));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(PROBLEMS)(
  "with %o and no time at all, there is a bound above 0, and its certificate holds",
  async (options) => {
    const rows = randomRows({ vertices: 30, rows: 3000, times: 10_000 });
    const { certificate } = await lowerBound(rows, { ...options, timeLimit: 0 });
    expect(verifyCertificate(rows, certificate, options).valid).toBe(true);
    expect(certificate.lowerBound).toBeGreaterThan(0);
  },
);

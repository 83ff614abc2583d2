import { search } from "@tc/search";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.js";

const isCovered = (timeline, [u, v, time]) =>
  [u, v].some((vertex) => timeline.get(vertex)?.some(([start, end]) => start <= time && time <= end));

describe.each([solve, search])("$name from yesterday's timeline", { timeout: 120_000 }, (solver) => {
  test("covers today's log, whatever was added or has gone", async () => {
    const logs = smallGraphs({ maxVertices: 5, maxInteractions: 9, maxTime: 30 });
    const problems = fc.constantFrom({}, { intervalsPerVertex: 2 }, { intervalCost: 3 }, { objective: "max" });
    const property = fc.asyncProperty(logs, logs, problems, problems, async (old, rows, oldProblem, problem) => {
      const { timeline: start } = await solve(old, { ...oldProblem, threads: 1 });
      const result = await solver(rows, { ...problem, start, threads: 1, timeLimit: 0 });
      const { span, cost = span, intervalsPerVertex, intervalCost } = result;
      expect(checkCover(rows, result.timeline, intervalsPerVertex, intervalCost)).toBe(cost);
      expect(result.lowerBound).toBeLessThanOrEqual(bruteForce(rows, result));
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("with no time, pays at most one price for each interaction that is new, and says how many are", async () => {
    const all = randomRows({ vertices: 40, rows: 1500, times: 3000 });
    const yesterday = [...all.filter(([, , time]) => time < 2960), ["left", "left", 5]];
    const today = [...all.filter(([, , time]) => time >= 20), ["joined", "joined", 2990]];
    const options = { intervalCost: 150, threads: 1 };
    const { timeline: start, cost } = await solve(yesterday, { ...options, effort: 0.2 });
    const added = today.filter((row) => !isCovered(start, row)).length;
    const promised = cost + added * options.intervalCost;

    const result = await solver(today, { ...options, start, timeLimit: 0 });
    expect(checkCover(today, result.timeline, Infinity, options.intervalCost)).toBeLessThanOrEqual(promised);
    expect((await solver(today, { ...options, timeLimit: 0 })).cost).toBeGreaterThan(promised);
    expect(result.notes).toContain(
      `The starting timeline was completed: ${added} interactions were not covered, 1 vertex is not in the log.`,
    );
  });

  test("stretches the one interval that is nearest, and drops times that are gone", async () => {
    const rows = [1, 4, 9, 11, 12].map((time) => ["ana", "bo", time]);
    const start = new Map([
      ["ana", [[-50, 4]]],
      ["bo", [[9, 9]]],
    ]);
    expect((await solver(rows, { start, timeLimit: 0 })).span).toBe(4 - 1 + (12 - 9));
  });
});

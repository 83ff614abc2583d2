import { OptionError } from "@tc/model";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { expect, test, vi } from "vitest";
import { exact } from "../src/index.js";

vi.setConfig({ testTimeout: 120_000 });

test("it equals brute force, with self-loops and fractional times, for any intervals and objective", async () => {
  const problems = fc.record({
    intervalsPerVertex: fc.constantFrom(1, 2, 3),
    objective: fc.constantFrom("sum", "max"),
  });
  const graphs = smallGraphs({ maxVertices: 4, maxInteractions: 12, maxTime: 40 });
  const property = fc.asyncProperty(graphs, problems, async (whole, problem) => {
    const rows = whole.map(([u, v, time]) => [u, v, time / 8 - 2]);
    const result = await exact(rows, problem);
    const optimum = bruteForce(rows, problem);
    expect(checkCover(rows, result.timeline, problem.intervalsPerVertex)).toBe(result.span);
    expect(problem.objective === "sum" ? result.span : result.maxSpan).toBe(optimum);
    expect(result).toMatchObject({ lowerBound: optimum, optimal: true, gap: 0, stopReason: "optimal", notes: [] });
  });
  await fc.assert(property, { seed: 1, numRuns: 120 });
});

test("an odd cycle at two times, too long for the branch and bound, has optimum 1", async () => {
  const graph = new MultiDirectedGraph();
  for (let v = 0; v < 101; v++) for (const at of [1, 2]) graph.mergeEdge(v, (v + 1) % 101, { at });
  const progress = [];
  const result = await exact(graph, { getEdgeTime: "at", onProgress: (state) => progress.push(state) });
  expect(result).toMatchObject({ algorithm: "exact", span: 1, lowerBound: 1, optimal: true });
  expect(progress.at(-1)).toMatchObject({ span: 1, lowerBound: 1, gap: 0 });
});

test("with two intervals, 100 evenly spaced self-loops have one cut, in the middle for the longest", async () => {
  const rows = Array.from({ length: 100 }, (_, i) => ["a", "a", 10 * i]);
  expect(await exact(rows, { intervalsPerVertex: 2 })).toMatchObject({ span: 980, optimal: true });
  expect(await exact(rows, { intervalsPerVertex: 2, objective: "max" })).toMatchObject({ maxSpan: 490, optimal: true });
});

test.each([
  [{ timeLimit: 0 }, "time-limit"],
  [{ timeLimit: 0.5, intervalsPerVertex: 2, objective: "max" }, "time-limit"],
  [{ signal: AbortSignal.abort() }, "aborted"],
])("stopped by %o, it returns a cover and claims no proof", async (options, stopReason) => {
  const rows = randomRows({ vertices: 60, rows: 4000, times: 10_000 });
  const result = await exact(rows, options);
  expect(checkCover(rows, result.timeline, options.intervalsPerVertex)).toBe(result.span);
  expect(result).toMatchObject({ optimal: false, stopReason });
});

test("times with more digits than ticks have are not called optimal, and a note says why", async () => {
  const result = await exact([0n, 2n ** 70n + 1n, 2n ** 71n + 3n].map((time) => ["a", "a", time]));
  expect(result).toMatchObject({ optimal: false, stopReason: "finished", exact: { span: `${2n ** 71n + 3n}` } });
  expect(result.notes.join()).toContain("too many digits");
});

test("bad options are refused", async () => {
  await expect(exact([], { timeLimit: -1 })).rejects.toThrow(OptionError);
});

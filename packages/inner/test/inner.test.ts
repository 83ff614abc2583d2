import { OptionError } from "@tc/model";
import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { inner } from "../src/index.js";

const TIMEOUT = 60_000;

test.each([1, 2, 3])(
  "it covers with at most %i sorted, disjoint intervals a vertex",
  (k) => {
    const property = fc.property(smallGraphs({ maxVertices: 4, maxInteractions: 12 }), (rows) => {
      const { timeline, span } = inner(rows, { intervalsPerVertex: k });
      expect(checkCover(rows, timeline, k)).toBe(span);
      expect(span).toBeGreaterThanOrEqual(bruteForce(rows, { intervalsPerVertex: k }));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
  TIMEOUT,
);

test(
  "a round is within factor 2 of the best cover that holds its inner points",
  () => {
    const property = fc.property(smallGraphs({ maxInteractions: 10 }), (rows) => {
      const distinct = [...new Map(rows.map((row) => [`${row.slice(0, 2).sort()} ${row[2]}`, row])).values()];
      const pins = [...new Set(rows.flatMap((row) => row.slice(0, 2)))].map((vertex) => {
        const times = distinct.filter(([u, v]) => u === vertex || v === vertex).map(([, , time]) => time);
        const mean = times.reduce((a, b) => a + b) / times.length;
        return [vertex, vertex, times.sort((a, b) => Math.abs(a - mean) - Math.abs(b - mean) || b - a)[0]];
      });
      const best = bruteForce([...pins, ...rows]);
      const { span } = inner(rows, { maxRounds: 1 });
      expect(span).toBeGreaterThanOrEqual(best);
      expect(span).toBeLessThanOrEqual(2 * best);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  },
  TIMEOUT,
);

test("a self-loop makes its vertex active, and an isolated vertex has no interval", () => {
  const graph = new MultiUndirectedGraph();
  for (const name of ["a", "b"]) graph.addNode(name);
  for (const time of [0.5, 2, 7]) graph.addEdge("a", "a", { time });
  expect(Object.fromEntries(inner(graph).timeline)).toEqual({ a: [[0.5, 7]], b: [] });
  expect(inner(graph, { intervalsPerVertex: 2 }).span).toBe(1.5);
  expect(inner(graph, { intervalsPerVertex: 1e9 })).toMatchObject({ span: 0, optimal: true });
});

test(
  "a path of 100,000 vertices whose times fall needs no recursion",
  () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => [`${i}`, `${i + 1}`, -i]);
    const { timeline, span } = inner(rows);
    expect(checkCover(rows, timeline)).toBe(span);
  },
  TIMEOUT,
);

test("when stopped it returns its first cover, and progress ends at the result", () => {
  const rows = [1, 2, 4, 8, 16].map((time) => ["a", "b", time]);
  const spans = [];
  const stopped = inner(rows, { signal: AbortSignal.abort(), onProgress: ({ span }) => spans.push(span) });
  expect(stopped).toMatchObject({ stopReason: "aborted", span: inner(rows, { maxRounds: 1 }).span });
  expect(spans.at(-1)).toBe(stopped.span);
  expect(inner(rows, { timeLimit: 0 }).stopReason).toBe("time-limit");
});

test("it refuses what it cannot serve", () => {
  expect(() => inner([], { objective: "max" })).toThrow(OptionError);
  expect(() => inner([], { maxRounds: 0 })).toThrow("maxRounds");
});

import { temporalGraph } from "@tc/model";
import { bruteForce, rowsOf, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { connectedComponents } from "../src/index.js";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

test("components are the connected parts, and their optima add up", { timeout: 120_000 }, () => {
  const property = fc.property(smallGraphs({ maxVertices: 14, maxInteractions: 12 }), (rows) => {
    const groups = new Map(rows.flatMap((row) => row.slice(0, 2)).map((vertex) => [vertex, [vertex]]));
    for (const [u, v] of rows) {
      const merged = [...new Set([...groups.get(u), ...groups.get(v)])].sort();
      for (const vertex of merged) groups.set(vertex, merged);
    }
    const parts = connectedComponents(rows);
    expect(parts.map(({ keys }) => keys.toSorted()).sort()).toEqual([...new Set(groups.values())].sort());
    expect(sum(parts.map(({ size }) => size))).toBe(temporalGraph(rows).size);
    expect(sum(parts.map((part) => bruteForce(rowsOf(part))))).toBe(bruteForce(rows));
    for (const { twins, times } of parts) {
      expect(twins.every((twin, p) => twins[twin] === p && times[twin] === times[p])).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a connected graph is its own component", () => {
  const graph = temporalGraph([["a", "b", 1]]);
  expect(connectedComponents(graph)[0]).toBe(graph);
});

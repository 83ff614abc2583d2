import { feedbackVertexSet, isFeedbackVertexSet } from "@tc/fvs";
import { OptionError, unionGraph } from "@tc/model";
import { preprocess } from "@tc/preprocess";
import { bruteForce, checkCover, type Row, rowsOf, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { kernelize, oneEdgeApprox, subdivide } from "../src/index.js";
import { oneEdgeGraphs, range, SLOW } from "./graphs.js";

/** The union graph as a multigraph, with an edge for each interaction. */
function multigraph(rows: Row[]) {
  const graph = new MultiUndirectedGraph();
  for (const [u, v, time] of rows) graph.mergeEdgeWithKey(`${[u, v].sort()} ${time}`, u, v);
  return graph;
}

function leastFeedbackSize(graph): number {
  const nodes = graph.nodes();
  for (
    let sets = [[]];
    ;
    sets = sets.flatMap((set) => nodes.filter((v) => set.every((u) => u < v)).map((v) => [...set, v]))
  ) {
    if (sets.some((set) => isFeedbackVertexSet(graph, set))) return sets[0].length;
  }
}

describe("subdivide", { timeout: SLOW }, () => {
  test("Lemma 9: it keeps the size of the least feedback vertex set", () => {
    const property = fc.property(smallGraphs({ maxVertices: 5, maxInteractions: 9 }), (rows) => {
      expect(leastFeedbackSize(subdivide(unionGraph(rows)))).toBe(leastFeedbackSize(multigraph(rows)));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("puts a node on each time of an edge that has several", () => {
    const simple = subdivide(unionGraph(["ab", "ab", "bc"].map(([u, v], time) => [u, v, time])));
    expect(simple.mapNodes((_, { name, between }) => name ?? between.join(""))).toEqual(["a", "b", "c", "ab", "ab"]);
    expect(simple.mapEdges((_, { time }) => time)).toEqual([0, 0, 1, 1, 2]);
  });
});

describe("oneEdgeApprox", { timeout: SLOW }, () => {
  test("Lemma 10: after preprocessing, the at most 2k hubs are a feedback vertex set", () => {
    const property = fc.property(oneEdgeGraphs, (rows) => {
      const { core } = preprocess(rows, { rules: ["leaves", "cycles"] });
      const { hubs } = kernelize(rows);
      expect(hubs.length).toBeLessThanOrEqual(2 * bruteForce(rows));
      expect(isFeedbackVertexSet(multigraph(rowsOf(core)), hubs)).toBe(true);
      expect(isFeedbackVertexSet(subdivide(unionGraph(core)), hubs)).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });

  test("Theorem 4: it covers within 4(T − 1) times the optimum, and dropping slack only helps", () => {
    const property = fc.property(oneEdgeGraphs, (rows) => {
      const [optimum, literal, tight] = [bruteForce(rows), oneEdgeApprox(rows, { literal: true }), oneEdgeApprox(rows)];
      expect(checkCover(rows, literal.timeline)).toBe(literal.feedbackVertexSet.length * range(rows));
      expect(literal.span).toBeLessThanOrEqual(4 * range(rows) * optimum);
      expect(checkCover(rows, tight.timeline)).toBeLessThanOrEqual(literal.span);
      expect(tight.lowerBound).toBeLessThanOrEqual(optimum);
    });
    fc.assert(property, { seed: 3, numRuns: 800 });
  });

  test("a lone cycle has a feedback vertex, so its span is 0 only because preprocessing runs first", () => {
    const rows = ["ab", "bc", "ca"].map(([u, v], time): Row => [u, v, time]);
    expect(feedbackVertexSet(unionGraph(rows))).toHaveLength(1);
    expect(oneEdgeApprox(rows, { literal: true })).toMatchObject({ span: 0, optimal: true, feedbackVertexSet: [] });
  });

  test("takes names that are special to objects or look like subdivision nodes", () => {
    const names = ["__proto__", "constructor", "\\5", "\\6", "5"];
    const rows = Array.from({ length: 15 }, (_, i): Row => [names[i % 5], names[(i + 1) % 5], i]);
    const { timeline, feedbackVertexSet: chosen } = oneEdgeApprox(rows);
    checkCover(rows, timeline);
    expect(names).toEqual(expect.arrayContaining(chosen));
  });

  test("covers a long forest without recursion", () => {
    const rows = Array.from({ length: 30_000 }, (_, i): Row => [`${i}`, `${(i + 1) % 30_000}`, i]);
    expect(oneEdgeApprox([...rows, ["0", "0", -1]]).feedbackVertexSet).toEqual(["0"]);
  });

  test.each([{ intervalsPerVertex: 2 }, { objective: "max" }])("refuses %j", (options) => {
    expect(() => oneEdgeApprox([], options)).toThrow(OptionError);
  });
});

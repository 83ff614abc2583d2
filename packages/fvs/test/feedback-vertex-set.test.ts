import { readFileSync } from "node:fs";
import { sharedPath, sharedTable } from "@tc/testing";
import fc from "fast-check";
import { DirectedGraph, MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { feedbackVertexSet, isFeedbackVertexSet } from "../src/index.js";

const SLOW = 120_000;

function graphOf(edges, weights = []) {
  const graph = new MultiUndirectedGraph();
  for (const [v, weight] of weights.entries()) graph.addNode(v, { weight });
  for (const [u, v] of edges) graph.mergeEdge(u, v);
  return graph;
}

/** A graph has no cycle when stripping leaves, again and again, takes all of its edges. */
function isAcyclicWithout(edges, removed: string[]): boolean {
  let left = edges.filter((ends) => !ends.some((end) => removed.includes(`${end}`)));
  for (let before = -1; before !== left.length; ) {
    before = left.length;
    const ends = left.flat();
    left = left.filter((edge) => edge.every((end) => ends.indexOf(end) !== ends.lastIndexOf(end)));
  }
  return left.length === 0;
}

const subsets = (order: number) =>
  Array.from({ length: 2 ** order }, (_, bits) => [...Array(order).keys()].filter((v) => (bits >> v) & 1).map(String));

const instances = fc.integer({ min: 1, max: 8 }).chain((order) =>
  fc.record({
    edges: fc.array(fc.noBias(fc.tuple(fc.nat(order - 1), fc.nat(order - 1))), { maxLength: 16, size: "max" }),
    weights: fc.array(fc.constantFrom(0, 0.5, 1, 1, 1, 2, 3, 10, 100), { minLength: order, maxLength: order }),
  }),
);

describe("feedbackVertexSet", { timeout: SLOW }, () => {
  test.each([true, false])("is minimal and within twice the optimum (self-loops: %s)", (hasLoops) => {
    const property = fc.property(instances, ({ edges: all, weights }) => {
      const edges = all.filter(([u, v]) => hasLoops || u !== v);
      const weigh = (nodes: string[]) => nodes.reduce((sum, node) => sum + weights[node], 0);
      const found = feedbackVertexSet(graphOf(edges, weights));
      expect(isAcyclicWithout(edges, found)).toBe(true);
      for (const i of found.keys()) expect(isAcyclicWithout(edges, found.toSpliced(i, 1))).toBe(false);
      const farBetter = subsets(weights.length).filter((nodes) => 2 * weigh(nodes) < weigh(found));
      expect(farBetter.filter((nodes) => isAcyclicWithout(edges, nodes))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test("stays within twice the optimum where choosing by weight over degree alone does not", () => {
    // Leaf i lies on one cycle with the hub, and looks just cheaper than the hub once the leaves before it have gone.
    const leaves = Array.from({ length: 200 }, (_, i) => i + 1);
    const edges = leaves.flatMap((leaf) => Array(2).fill([0, leaf]));
    const weights = [1, ...leaves.map((leaf) => 0.99 / (201 - leaf))];
    expect(feedbackVertexSet(graphOf(edges, weights))).toEqual(["0"]);
  });

  test("reads weights from an attribute or a function, or ignores them", () => {
    const graph = graphOf(["01", "01", "02", "02"], [5, 1, 1]);
    graph.forEachNode((node, attributes) => Object.assign(attributes, { cost: node === "0" ? 1 : 5 }));
    expect(feedbackVertexSet(graph)).toEqual(["1", "2"]);
    expect(feedbackVertexSet(graph, { getNodeWeight: null })).toEqual(["0"]);
    expect(feedbackVertexSet(graph, { getNodeWeight: "cost" })).toEqual(["0"]);
    expect(feedbackVertexSet(graph, { getNodeWeight: (_, { cost }) => 1 / cost })).toEqual(["1", "2"]);
  });

  test("ignores direction, and leaves the graph as it was", () => {
    const graph = new DirectedGraph();
    for (const [u, v] of ["ab", "ac", "bc", "xy", "yx"]) graph.mergeEdge(u, v);
    const before = graph.export();
    expect(feedbackVertexSet(graph)).toHaveLength(2);
    expect(graph.export()).toEqual(before);
  });

  test("handles the empty graph, and a cycle of 100,000 nodes", () => {
    expect(feedbackVertexSet(graphOf([]))).toEqual([]);
    const cycle = Array.from({ length: 100_000 }, (_, i) => [i, (i + 1) % 100_000]);
    expect(feedbackVertexSet(graphOf(cycle))).toHaveLength(1);
  });

  test.each([-1, Number.NaN, Infinity, "2"])("refuses the weight %s, and names the node", (weight) => {
    expect(() => feedbackVertexSet(graphOf([], [1, weight]))).toThrow(/Node "1" has the weight/);
  });

  test("refuses a named weight that is missing, and what is not a graph", () => {
    expect(() => feedbackVertexSet(graphOf(["ab"]), { getNodeWeight: "cost" })).toThrow(RangeError);
    expect(() => feedbackVertexSet([["a", "b"]])).toThrow(/Expected a graphology graph/);
  });

  const published = sharedTable("data/fvs.tsv");
  test.skipIf(published.length === 0)("is within 1.1 of the PACE 2016 optima in the mean", () => {
    const ratios = published.map(({ file, optimum }) => {
      const lines = readFileSync(sharedPath(`data/fvs/${file}`), "utf8").split("\n");
      const edges = lines.filter((line) => /^\w/.test(line)).map((line) => line.trim().split(/\s+/));
      const found = feedbackVertexSet(graphOf(edges));
      expect(isAcyclicWithout(edges, found)).toBe(true);
      return found.length / Number(optimum);
    });
    expect(Math.max(...ratios)).toBeLessThanOrEqual(2);
    expect(ratios.reduce((a, b) => a + b) / ratios.length).toBeLessThanOrEqual(1.1);
  });
});

describe("isFeedbackVertexSet", { timeout: SLOW }, () => {
  test("agrees with stripping leaves", () => {
    const property = fc.property(instances, fc.nat(255), ({ edges, weights }, pick) => {
      const nodes = subsets(weights.length)[pick % 2 ** weights.length];
      expect(isFeedbackVertexSet(graphOf(edges, weights), nodes)).toBe(isAcyclicWithout(edges, nodes));
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test("refuses a node that is not in the graph", () => {
    expect(() => isFeedbackVertexSet(graphOf(["ab"]), ["c"])).toThrow(/no node "c"/);
  });
});

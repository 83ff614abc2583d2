import { temporalGraph } from "@tc/model";
import { coverOfTimeline } from "@tc/model/algorithm";
import { bruteForce, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { momentOf, rowsOf } from "../src/network/moment.js";
import { stagesOf } from "../src/network/stages.js";

test("every stage has the input's optimum, and the last marks vertices that break every cycle", () => {
  const property = fc.property(smallGraphs({ maxVertices: 9, maxInteractions: 11 }), (rows) => {
    const stages = stagesOf(temporalGraph(rows));
    for (const { interactions } of stages) expect(bruteForce(interactions)).toBe(bruteForce(rows));

    const { interactions, marked } = stages.at(-1);
    const parents = new Map();
    const root = (v) => (parents.has(v) ? root(parents.get(v)) : v);
    for (const [u, v] of interactions.filter(([u, v]) => !marked.includes(u) && !marked.includes(v))) {
      expect(root(u)).not.toBe(root(v));
      parents.set(root(u), root(v));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
}, 60_000);

test("a moment has that time's interactions and active vertices", () => {
  const graph = temporalGraph([
    ["a", "b", 0],
    ["a", "c", 5],
    ["d", "d", 5],
    ["b", "c", 9],
  ]);
  const cover = coverOfTimeline(
    graph,
    new Map([
      ["a", [[0, 5]]],
      ["d", [[5, 5]]],
      ["c", [[9, 9]]],
    ]),
  );
  const { edges, active, vertices } = momentOf(graph, cover, rowsOf(cover), 5);
  expect(edges.map((edge) => edge.map((v) => graph.keys[v]).join(""))).toEqual(["ac", "dd"]);
  expect([...active].map((v) => graph.keys[v])).toEqual(["a", "d"]);
  expect(vertices).toHaveLength(4);
});

test("a crowded moment counts all its interactions, and draws only edges whose ends it draws", () => {
  const graph = temporalGraph(Array.from({ length: 500 }, (_, i) => ["hub", `v${i}`, 0]));
  const cover = coverOfTimeline(graph, new Map([["hub", [[0, 0]]]]));
  const { interactions, edges, vertices } = momentOf(graph, cover, rowsOf(cover), 0);
  expect(interactions).toBe(500);
  expect(vertices.length).toBeLessThan(40);
  expect(new Set(edges.flat())).toEqual(new Set(vertices));
});

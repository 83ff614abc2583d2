import { randomRows, rowsOf, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { DirectedGraph, MultiGraph } from "graphology";
import { expect, test, vi } from "vitest";
import {
  globalDegree,
  InputError,
  localDegree,
  nodeKey,
  snapshot,
  summarize,
  TemporalGraph,
  temporalGraph,
  unionGraph,
} from "../src/index.js";
import { subgraph, subindex } from "../src/internal.js";

const canonical = (rows) => rows.map(([u, v, time]) => `${[u, v].sort()} ${time}`).sort();
const holds = (check) => fc.assert(fc.property(smallGraphs({ maxInteractions: 40, maxTime: 6 }), check), { seed: 1 });

test("a repeated or reversed row counts once", () => {
  holds((rows) => {
    const graph = temporalGraph(rows);
    expect(canonical(rowsOf(graph))).toEqual([...new Set(canonical(rows))]);
    expect(graph.size).toBe(new Set(canonical(rows)).size);
  });
});

test("each vertex's times are sorted, and twins point at each other", () => {
  const rows = randomRows({ vertices: 20, rows: 3000, times: 2 ** 30 }).map(([u, v, time]) => [u, v, time * 4099]);
  const graph = temporalGraph(rows);
  const { offsets, neighbors, times, twins } = graph;
  expect(canonical(rowsOf(graph))).toEqual(canonical(rows));
  for (let v = 0; v < graph.order; v++) {
    const own = times.slice(offsets[v], offsets[v + 1]);
    expect(own).toEqual(own.toSorted());
    for (let p = offsets[v]; p < offsets[v + 1]; p++) {
      expect([twins[twins[p]], neighbors[twins[p]], times[twins[p]]]).toEqual([p, v, times[p]]);
    }
  }
});

test("directed, mixed and multi graphs are read without their directions, and keep isolated nodes", () => {
  const mixed = new MultiGraph();
  mixed.mergeDirectedEdge("a", "b", { time: 1 });
  mixed.addDirectedEdge("b", "a", { time: 1 });
  mixed.addUndirectedEdge("a", "b", { time: [2, 3] });
  mixed.addNode("alone");
  expect(temporalGraph(mixed)).toMatchObject({ keys: ["a", "b", "alone"], size: 3 });

  const directed = new DirectedGraph();
  directed.mergeEdge("a", "b", { at: 5 });
  expect(rowsOf(temporalGraph(directed, { getEdgeTime: "at" }))).toEqual([["a", "b", 5]]);
  expect(rowsOf(temporalGraph(directed, { getEdgeTime: (_, { at }) => 2 * at }))).toEqual([["a", "b", 10]]);
});

test.each([undefined, null, Number.NaN, Infinity, "", "soon", "2024-02-30", new Date("x"), [], {}])(
  "the time %j is refused, and its edge named",
  (time) => {
    const graph = new MultiGraph();
    graph.mergeEdgeWithKey("e1", "a", "b", { time });
    expect(() => temporalGraph(graph)).toThrow(InputError);
    expect(() => temporalGraph(graph)).toThrow(/Edge "e1" from "a" to "b"/);
  },
);

test("dates and numbers do not mix, and what is no graph is refused", () => {
  const rows = [1, new Date(0)].map((time) => ["a", "b", time]);
  expect(() => temporalGraph(rows)).toThrow(/Interaction 2: .* is a date, but earlier times are numbers/);
  for (const input of [undefined, "a b 1", {}, [["a"]]]) expect(() => temporalGraph(input)).toThrow(InputError);
});

test("degrees, snapshots and the union graph agree with counting rows", () => {
  holds((input) => {
    const rows = rowsOf(temporalGraph(input));
    const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
    const at = (name) => rows.filter(([u, v]) => u === name || v === name);
    const times = [...new Set(rows.map(([, , time]) => time))];
    const local = (name, time) => at(name).filter((row) => row[2] === time).length;
    const labelled = (graph) => canonical(graph.mapEdges((_, { times }, u, v) => times.map((t) => [u, v, t])).flat());
    for (const name of names) {
      expect([globalDegree(rows, name), localDegree(rows, name, 3)]).toEqual([at(name).length, local(name, 3)]);
    }
    expect(labelled(unionGraph(rows))).toEqual(canonical(rows));
    expect(labelled(snapshot(rows, 3))).toEqual(canonical(rows.filter(([, , time]) => time === 3)));
    expect(labelled(snapshot(rows, [1.5, 4]))).toEqual(canonical(rows.filter(([, , time]) => time > 1 && time < 5)));
    expect(summarize(rows)).toMatchObject({
      pairs: new Set(rows.map(([u, v]) => String([u, v].sort()))).size,
      selfLoops: rows.filter(([u, v]) => u === v).length,
      timestamps: times.length,
      globalDegree: Math.max(0, ...names.map((name) => at(name).length)),
      localDegree: Math.max(0, ...names.flatMap((name) => times.map((time) => local(name, time)))),
    });
  });
});

test("names that JavaScript treats specially are ordinary vertices of the union graph", () => {
  const names = ["__proto__", "constructor", "\\constructor", "toString"];
  const union = unionGraph(names.map((name, i) => [name, names[(i + 1) % 4], i]));
  expect(union.mapNodes((_, { name }) => name)).toEqual(names);
  expect(names.map((name) => union.degree(nodeKey(name)))).toEqual([2, 2, 2, 2]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("a graph survives the copy that a worker would get", () => {
  const graph = temporalGraph([["a", "b", new Date(5)]]);
  expect([...new TemporalGraph(structuredClone(graph.toData())).interactions()]).toEqual([["a", "b", new Date(5)]]);
});

test("each interaction keeps the direction that it first had, also in a copy", () => {
  const rows = randomRows({ vertices: 6, rows: 400, times: 30 });
  const first = new Map(rows.toReversed().map(([u, v, time]) => [[[u, v].sort(), time].join(), [u, v, time]]));
  const graph = new TemporalGraph(structuredClone(temporalGraph(rows).toData()));
  const { keys, neighbors, twins, times, scale } = graph;
  const kept = [...twins.keys()]
    .filter((p) => graph.isSource(p))
    .map((p) => [keys[neighbors[twins[p]]], keys[neighbors[p]], scale.time(times[p])]);
  expect(kept.sort()).toEqual([...first.values()].sort());

  const undirected = new TemporalGraph({ ...graph.toData(), sourceBits: undefined });
  expect([...twins.keys()].filter((p) => undirected.isSource(p))).toHaveLength(graph.size);
});

test("a part of the index holds the marked interactions, and its twins still point at each other", () => {
  const graph = temporalGraph(randomRows({ vertices: 60, rows: 200, times: 50 }));
  const keep = Uint8Array.from(graph.times, (time) => +(time % 3 === 0));
  const part = subgraph(graph, subindex(graph, keep));
  const expected = rowsOf(graph).filter(([, , time]) => (time - graph.scale.time(0)) % 3 === 0);
  expect([canonical(rowsOf(part)), part.size]).toEqual([canonical(expected), expected.length]);
  for (const [p, twin] of part.twins.entries())
    expect([part.twins[twin], part.times[twin]]).toEqual([p, part.times[p]]);
});

test("a graph from another copy of the package is refused with the cause", async () => {
  vi.resetModules();
  const copy = await import("../src/index.js");
  expect(() => temporalGraph(copy.temporalGraph([["a", "b", 1]]))).toThrow("another copy of @tc/model");
});

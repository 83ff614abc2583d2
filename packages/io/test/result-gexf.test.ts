import { MultiGraph } from "graphology";
import { parse } from "graphology-gexf";
import { expect, test } from "vitest";
import { resultGexf } from "../src/index.js";

function write(times, result = {}) {
  const notes = [];
  const rows = times.map((time) => ["ana", "b&o", time]);
  const timeline = new Map([
    [
      "ana",
      [
        [times[0], times[1]],
        [times[2], times[2]],
      ],
    ],
  ]);
  const gexf = [...resultGexf(rows, { timeline, ...result }, { onNote: (note) => notes.push(note) })].join("");
  return { gexf, notes, spells: [...gexf.matchAll(/<spell start="([^"]+)"/g)].map(([, start]) => start) };
}

test.each([[[1, 4, 9]], [[1, 4, 9].map((second) => new Date(1000 * second))]])("graphology-gexf reads %j", (times) => {
  const { gexf, notes } = write(times);
  const graph = parse(MultiGraph, gexf);
  expect(graph.getNodeAttributes("ana")).toEqual({ label: "ana", span: 3, active: true });
  expect(graph.getNodeAttributes("b&o")).toEqual({ label: "b&o", span: 0 });
  expect(graph.mapEdges((_, { weight }, u, v) => [u, v, weight])).toEqual([["ana", "b&o", 3]]);
  expect(notes).toEqual([]);
});

test("with an interval cost, each node has its part of the cost", () => {
  const graph = parse(MultiGraph, write([1, 4, 9], { intervalCost: 0.1 }).gexf);
  expect(graph.mapNodes((_, { cost }) => cost)).toEqual([3.2, 0]);
  expect(graph.getAttribute("description")).toBe("Each interval costs 0.1.");
});

test("nanoseconds count from the first, so that doubles keep them apart", () => {
  const { gexf, notes, spells } = write([1n, 4n, 9n].map((ns) => 1700000000000000000n + ns));
  expect(spells).toEqual(["0", "3", "8"]);
  expect(gexf).toContain('for="active" value="true" start="0" end="3"');
  expect(notes).toEqual([expect.stringContaining("count from 1700000000000000001")]);
  expect(gexf).toContain(notes[0]);
});

test("a far time moves no other", () => {
  expect(write([1n, 4n, 2n ** 63n - 1n])).toMatchObject({ notes: [], spells: ["1", "4", "9223372036854775807"] });
});

test.each([
  [[1, 4, 9].map((ns) => `2024-03-06T09:30:00.00000000${ns}Z`), /only milliseconds, so they will merge 2 times/],
  [[0n, 2n ** 60n + 1n, 2n ** 60n + 2n], /about 16 digits, so they will merge 1 time /],
])("times that a reader must merge are counted in a note", (times, note) => {
  expect(write(times)).toMatchObject({ notes: [expect.stringMatching(note)], spells: times.map(String) });
});

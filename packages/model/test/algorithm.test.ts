import { expect, test } from "vitest";
import { filterInteractions, withTimes } from "../src/algorithm.js";
import { temporalGraph } from "../src/index.js";

const rows = [
  ["ana", "bo", 1],
  ["bo", "bo", 2],
  ["bo", "cy", 4],
  ["cy", "di", 9],
];

test("a filter is asked once for each interaction, and drops the vertices that it leaves bare", () => {
  let asked = 0;
  const part = filterInteractions(temporalGraph(rows), () => ++asked % 2 === 0);
  expect([asked, part.keys, [...part.interactions()]]).toEqual([4, ["bo", "cy", "di"], [rows[1], rows[3]]]);
});

test("other times may be finer than the graph's own", () => {
  const graph = temporalGraph(rows);
  const tenths = withTimes(graph, (tick) => ({ digits: graph.scale.exact(tick).digits, exponent: -1 }));
  expect([...tenths.interactions()]).toEqual(rows.map(([u, v, time]) => [u, v, time / 10]));
});

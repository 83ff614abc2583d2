import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { plotPage, plotTimeline } from "../src/index.js";
import { unpackScene } from "../src/page/pack-scene.js";
import { HOSTILE_NAMES, hubRows, hullTimeline } from "./graphs.js";
import { axisLabels, byClass, descendants, parseSvg, rowNames, tickPlaces } from "./svg.js";

const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const draw = (...args) => parseSvg(plotTimeline(...args));
const lines = (svg) => byClass(svg, "event").map(({ children }) => children.map(({ text }) => text).join("|"));

/** A hub's burst, a pair's, a long but sparse stretch, and a stray interaction. */
const rows = [
  ...range(20).map((i) => ["hub", `fan${i % 10}`, 100 + i]),
  ...range(6).map((i) => ["ana", "bo", 10 + i]),
  ...[200, 240, 280].map((time) => ["slow", `far${time}`, time]),
  ["hub", "bo", 0],
];
const timeline = new Map(
  Object.entries({
    hub: [
      [0, 0],
      [100, 119],
    ],
    ana: [[10, 15]],
    slow: [[200, 280]],
  }),
);
const result = { timeline, intervalCost: 50, lowerBound: 152, gap: 0.5 };

describe("events in the SVG", () => {
  test("the top ones are named, with a tie in words, and numbered in their rows", () => {
    const svg = draw(rows, result, { top: 2, width: 1000 });
    expect(lines(svg)).toEqual([
      "1|hub|from 100|for 19|20 interactions|with fan0 (2), fan1 (2), fan2 (2) and 7 more",
      "2|ana|from 10|for 5|6 interactions|with bo (6); either of the two explains this",
    ]);
    expect(svg.text).toContain("These 2 of 4 events explain 26 of 30 interactions (87%).");
    const [listed, onBars] = [0, 2].map((first) => byClass(svg, "badge").slice(first, first + 2));
    expect(onBars.map(({ text }) => text)).toEqual(listed.map(({ text }) => text));
    const rowOf = ({ children: [{ attributes }] }) => rowNames(svg)[Math.floor(Number(attributes.y) / 22)];
    expect(onBars.map(rowOf)).toEqual(["hub", "ana"]);
  });

  test("dates follow the zone, and durations are in words", () => {
    const [start, end] = [new Date("2025-03-03T23:30:20Z"), new Date("2025-03-04T01:00:20Z")];
    const dated = [start, end].map((time) => ["a", "b", time]);
    const [line] = lines(draw(dated, hullTimeline(dated), { timeZone: "Asia/Tokyo" }));
    expect(line).toContain("Tue 4 Mar 2025, 08:30|for 1.5 hours");
  });

  test("times that count seconds from 0 get their day, in the list and on the axis", () => {
    const counted = [90_000, 200_000].map((time) => ["a", "b", time]);
    const svg = draw(counted, hullTimeline(counted), { timeUnit: "s" });
    expect(lines(svg)[0]).toContain("from 90000 (day 2)|for 1.27 days");
    expect(axisLabels(svg).filter((text) => text.startsWith("day"))).toEqual(["day 3", "day 2"]);
  });

  test("at a price, the cost is stated, the busiest rows are kept, and instants and small bars recede", () => {
    const svg = draw(rows, result, { width: 1200 });
    expect(svg.text).toContain("Cost: 304 (active for 104, and 4 intervals at 50 each); at most 50% can be saved.");
    expect(rowNames(svg).slice(0, 3)).toEqual(["ana", "hub", "slow"]);
    expect(rowNames(draw(rows, result, { maxRows: 2 }))).toEqual(["ana", "hub"]);
    expect(rowNames(draw(rows, result, { maxRows: 1, sort: "span" }))).toEqual(["slow"]);
    expect(rowNames(draw(rows, result, { sort: "events" })).slice(0, 3)).toEqual(["hub", "ana", "slow"]);

    const [, hub, slow] = byClass(svg, "row");
    const [, plainHub] = byClass(draw(rows, timeline, { width: 1200 }), "row");
    const size = (row, name, attribute) => Number(byClass(row, name)[0].attributes[attribute]);
    expect([hub, plainHub].map((row) => tickPlaces(row, "own").length)).toEqual([20, 21]);
    expect(size(hub, "dot", "r")).toBeLessThan(size(plainHub, "dot", "r"));
    expect(size(slow, "bar", "height")).toBeLessThan(size(hub, "bar", "height"));
  });
});

describe("labels and groups", () => {
  test("rows of a graphology graph are named, ordered and coloured as the legend says", () => {
    const graph = new MultiUndirectedGraph();
    const nodes = [{ label: "Ana", group: "nurse" }, { group: "doctor" }, {}, { label: "Ana", group: "nurse" }];
    for (const [i, attributes] of nodes.entries()) graph.addNode(i, attributes);
    const loops = range(8).map((time) => [String(time >> 1), String(time >> 1), time]);
    for (const [u, v, time] of loops) graph.addEdge(u, v, { time });
    const svg = draw(graph, hullTimeline(loops));
    expect(rowNames(svg)).toEqual(["1 · doctor", "Ana (0) · nurse", "Ana (3) · nurse", "2"]);
    const fill = (node) => byClass(node, "bar")[0].attributes.fill;
    const key = byClass(svg, "legend")[0].children.slice(0, 3);
    expect(key.map(({ text }) => text)).toEqual(["doctor", "nurse", "no group"]);
    expect(new Set(key.map(fill)).size).toBe(3);
    expect(byClass(svg, "row").map(fill)).toEqual([0, 1, 1, 2].map((i) => fill(key[i])));
  });

  test("they stay text, and groups past the colours share grey", () => {
    const many = range(30).map((i) => [`v${i}`, `v${(i + 1) % 30}`, i]);
    const vertices = new Map(
      many.map(([id], i) => [id, { label: HOSTILE_NAMES[i % 9], group: HOSTILE_NAMES[i % 15] ?? `g${i % 15}` }]),
    );
    const svg = draw(many, hullTimeline(many), { vertices, top: 30 });
    expect(descendants(svg).filter(({ name }) => /script|img/.test(name))).toEqual([]);
    expect(svg.text).toContain("<script>alert(1)</script>");
    expect(byClass(svg, "legend")[0].children[12].text).toBe("other groups, or none");
    expect(plotPage(many, hullTimeline(many), { vertices })).not.toMatch(/<img|<!--|<script>alert/);
  });
});

test("a page that drops rows and merges marks keeps the partners of its events, and their first interactions", () => {
  const large = hubRows(20_000, 120_000);
  const page = plotPage(large, { timeline: hullTimeline(large), intervalCost: 5 }, { maxRows: 400, top: 20 });
  const { events, keys, offsets, merged } = unpackScene(
    JSON.parse(/application\/json">(.*?)<\/script/s.exec(page)[1]).scene,
  );
  expect(Math.max(...merged.weights.subarray(0, 5000))).toBeGreaterThan(1);
  for (const { vertex, partners, words } of events) {
    expect([vertex, ...partners].map((v) => keys[v])).toEqual(
      [words.who, ...words.partners].map((text) => text.split(" ")[0]),
    );
    expect(new Set(merged.weights.subarray(offsets[vertex], offsets[vertex] + 60))).toEqual(new Set([1]));
  }
  expect(page).toContain("two events of one vertex are at least 5 apart");
}, 60_000);

test("a page leaves out rows once they hold many intervals, unless it is told how many to show", () => {
  const loops = range(50_000).map((i) => [`v${i % 10}`, `v${i % 10}`, i]);
  const instants = new Map(range(10).map((v) => [`v${v}`, range(5000).map((i) => [10 * i + v, 10 * i + v])]));
  const rowCount = (options) => /"keys":\[(.*?)\]/.exec(plotPage(loops, instants, options))[1].split(",").length;
  expect([rowCount({}), rowCount({ maxRows: 10 })]).toEqual([9, 10]);
}, 60_000);

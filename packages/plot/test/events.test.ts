import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { plotPage, plotTimeline } from "../src/index.js";
import { HOSTILE_NAMES, hullTimeline } from "./graphs.js";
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
      "2|ana|from 10|for 5|6 interactions|with bo (6); either of the two could explain this",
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
    // A day is named where it begins: day 3 at 172,800, which is three quarters of the way from 90,000 to 200,000.
    const [{ attributes: bar }] = byClass(byClass(svg, "row")[0], "bar");
    const third = descendants(byClass(svg, "axis")[0]).find(({ text }) => text === "day 3");
    expect((third.attributes.x - bar.x - 2.5) / (bar.width - 5)).toBeCloseTo(82_800 / 110_000, 2);
    expect(axisLabels(svg)).toEqual(expect.arrayContaining(["day 2", "+12 h"]));
  });

  test("at a price, the cost is stated, the busiest rows are kept, and instants and small bars recede", () => {
    const svg = draw(rows, result, { width: 1200 });
    expect(svg.text).toContain("Cost: 304 (active for 104, and 4 intervals at 50 each), at most 2 times the optimum.");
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

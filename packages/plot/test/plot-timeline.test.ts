import { InputError, OptionError } from "@tc/model";
import { smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { plotTimeline } from "../src/index.js";
import { hostileRows, hubRows, hullTimeline } from "./graphs.js";
import { axisLabels, byClass, descendants, parseSvg, rowNames, tickPlaces } from "./svg.js";

const draw = (rows, options = {}) => parseSvg(plotTimeline(rows, hullTimeline(rows), options));
const pair = (...times) => times.map((time) => ["a", "b", time]);

describe("rows", () => {
  test("every interaction is a tick in both rows, at its time, and dark exactly where that vertex is active", () => {
    const property = fc.property(smallGraphs(), (rows) => {
      const times = rows.map(([, , time]) => time);
      const [first, last] = [Math.min(...times), Math.max(...times)];
      fc.pre(first < last);
      const timeline = hullTimeline(rows);
      const drawn = byClass(draw(rows), "row");
      const places = drawn.flatMap((row) => [...tickPlaces(row, "own"), ...tickPlaces(row, "other")]);
      const [left, right] = [Math.min(...places), Math.max(...places)];
      const timesOf = (row, name) =>
        tickPlaces(row, name).map((x) => Math.round(first + ((x - left) / (right - left)) * (last - first)));
      expect(drawn).toHaveLength(new Set(rows.flatMap((row) => row.slice(0, 2))).size);
      for (const row of drawn) {
        const [name] = rowNames(row);
        const [start, end] = timeline.get(name)?.[0] ?? [1, 0];
        const all = [...new Set(rows.filter(([u, v]) => u === name || v === name).map(([, , time]) => time))].sort(
          (a, b) => a - b,
        );
        expect(timesOf(row, "own")).toEqual(all.filter((time) => start <= time && time <= end));
        expect(timesOf(row, "other")).toEqual(all.filter((time) => time < start || end < time));
        expect([byClass(row, "bar").length, byClass(row, "dot").length]).toEqual([
          Number(start < end),
          Number(start === end),
        ]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  }, 60_000);

  test("several intervals are several bars and dots, each around its own ticks", () => {
    const timeline = new Map([
      [
        "a",
        [
          [0, 10],
          [50, 50],
          [80, 100],
        ],
      ],
    ]);
    const [row] = byClass(parseSvg(plotTimeline(pair(0, 10, 50, 80, 100), timeline)), "row");
    const ticks = tickPlaces(row, "own");
    const ends = byClass(row, "bar").flatMap(({ attributes: { x, width } }) => [Number(x), Number(x) + Number(width)]);
    for (const [i, tick] of [0, 1, 3, 4].entries()) expect(Math.abs(ends[i] - ticks[tick])).toBeLessThan(3);
    expect(Number(byClass(row, "dot")[0].attributes.cx)).toBeCloseTo(ticks[2], 0);
  });

  test("rows go by start or by span, bars before instants", () => {
    const rows = [
      ["dot", "x", 0],
      ["short", "x", 1],
      ["short", "x", 2],
      ["long", "x", 3],
      ["long", "x", 9],
    ];
    expect(rowNames(draw(rows))).toEqual(["short", "long", "dot", "x"]);
    expect(rowNames(draw(rows, { sort: "span" })).slice(0, 2)).toEqual(["long", "short"]);
    expect(rowNames(draw(rows, { maxRows: 1 }))).toEqual(["long"]);
  });

  test("a large network shows its top vertices as density, counts the hidden ones, and stays small", () => {
    const rows = hubRows(137_000, 200_000);
    const text = plotTimeline(rows, hullTimeline(rows));
    const svg = parseSvg(text);
    expect(rowNames(svg).filter((name) => name.startsWith("hub"))).toHaveLength(50);
    expect(svg.text).toContain("137,010 hidden");
    expect(svg.text).toContain("density");
    expect(text.length).toBeLessThan(1e6);
  }, 60_000);

  test("hostile and long names stay text", () => {
    const svg = draw(hostileRows, { title: "</svg><script>\u0007", width: 1200 });
    expect(new Set(descendants(svg).map(({ name }) => name))).toEqual(
      new Set(["title", "desc", "rect", "g", "text", "path", "circle"]),
    );
    expect(rowNames(svg)).toEqual(
      expect.arrayContaining(["<script>alert(1)</script>", "a&b &amp; ]]>", "__proto__", '""']),
    );
    expect(rowNames(svg).at(-1)).toMatch(/^漢{5,20}…漢+$/);
    expect(svg.text).toContain("\\u202e");
  });

  test("a graphology graph is drawn with its isolated vertices", () => {
    const graph = new MultiUndirectedGraph();
    for (const name of ["a", "b", "alone"]) graph.addNode(name);
    graph.addEdge("a", "b", { at: 4 });
    const svg = parseSvg(plotTimeline(graph, new Map([["a", [[4, 4]]]]), { getEdgeTime: "at" }));
    expect(rowNames(svg)).toEqual(["a", "b", "alone"]);
    expect(axisLabels(svg)).toContain("4");
  });

  test("the empty graph is a picture that says so", () => {
    expect(draw([]).text).toContain("no interactions");
  });
});

describe("claims", () => {
  test("a timeline that does not cover is shown as such, and claims no optimum", () => {
    const svg = parseSvg(plotTimeline(pair(1, 2, 9), { timeline: new Map([["a", [[1, 2]]]]), optimal: true }));
    expect(svg.text).toContain("leaves 1 of 3 interactions unexplained");
    expect(svg.text).not.toContain("least possible");
    expect(byClass(svg, "uncovered")).toHaveLength(2);
  });

  test("ends between and beyond the graph's times are drawn as given", () => {
    expect(parseSvg(plotTimeline(pair(1, 2), new Map([["a", [[-0.5, 7.25]]]]))).text).toContain(
      "from -0.5 to 7.25 (7.75)",
    );
  });

  test("the gap is rounded up", () => {
    const result = { timeline: hullTimeline(pair(0, 9)), gap: 0.02301 };
    expect(plotTimeline(pair(0, 9), result)).toContain("at most 2.4% above");
  });

  test.each([
    { sort: "name" },
    { maxRows: 0 },
    { width: 10 },
    { width: Number.NaN },
    { timeUnit: "y" },
    { timeZone: "Mars/Base" },
    { title: 3 },
  ])("%o is refused by name", (options) => {
    expect(() => draw(pair(1), options)).toThrow(OptionError);
    expect(() => draw(pair(1), options)).toThrow(Object.keys(options)[0]);
  });

  test("a malformed timeline is refused", () => {
    expect(() => plotTimeline(pair(1), new Map([["z", [[1, 1]]]]))).toThrow(InputError);
    expect(() => plotTimeline(pair(1), new Map([["a", [[2, 1]]]]))).toThrow(InputError);
    expect(() => plotTimeline(pair(1), undefined)).toThrow(OptionError);
  });
});

describe("the axis", () => {
  const noon = Date.UTC(2025, 2, 3, 12);
  const HOUR = 3_600_000;

  test.each([
    ["whole numbers", pair(1, 2), {}, ["1", "2"]],
    ["negative numbers", pair(-50, 50), {}, ["-40", "0", "40"]],
    ["small decimals", pair(0.00001, 0.00009), {}, ["0.00002"]],
    ["nanoseconds", pair(1700000000000000001n, 1700000000000000013n), {}, ["from 1700000000000000000", "+2", "+12"]],
    [
      "Unix nanoseconds",
      pair(1700000000000000001n, 1700000000000000013n),
      { unixTime: true, timeUnit: "ns" },
      ["from 14 Nov 2023, 22:13:20", "+2 ns"],
    ],
    ["dates", pair(new Date(noon), new Date(noon + 6 * HOUR)), {}, ["3 Mar 2025", "12:00", "18:00"]],
    [
      "dates in a zone",
      pair(new Date(noon), new Date(noon + 6 * HOUR)),
      { timeZone: "Asia/Tokyo" },
      ["21:00", "4 Mar 2025", "03:00"],
    ],
    ["dates at an offset", pair(new Date(noon), new Date(noon + 6 * HOUR)), { timeZone: "-05:00" }, ["07:00", "13:00"]],
    ["Unix milliseconds", pair(noon, noon + 2400 * HOUR), { unixTime: true, timeUnit: "ms" }, ["2025"]],
    ["days since 1970", pair(20150, 20152), { unixTime: true, timeUnit: "d" }, ["3 Mar", "4 Mar", "5 Mar"]],
    ["numbers too large for dates", pair(0, 8e15), { unixTime: true }, ["0"]],
  ])("reads %s", (_, rows, options, labels) => {
    expect(axisLabels(draw(rows, options))).toEqual(expect.arrayContaining(labels));
  });

  test("whole times get no fractional labels", () => {
    expect(axisLabels(draw(pair(1, 2))).join()).not.toContain(".");
  });

  test("a label stands at its time when the clocks change", () => {
    const times = ["2025-03-29T23:00Z", "2025-03-30T02:00Z", "2025-03-30T05:00Z"].map((time) => new Date(time));
    const svg = draw(pair(...times), { timeZone: "Europe/Paris" });
    const label = byClass(svg, "axis")[0].children.find(({ text }) => text === "04:00");
    expect(Number(label.attributes.x)).toBeCloseTo(tickPlaces(byClass(svg, "row")[0], "own")[1], 0);
  });

  test("a unit makes spans readable", () => {
    expect(draw(pair(0, 480), { timeUnit: "m" }).text).toContain("Total active time: 8 h");
  });

  test("any times give finite coordinates", () => {
    const time = fc.oneof(
      fc.integer(),
      fc.double({ min: -1e18, max: 1e18, noNaN: true }).map((x) => Number(x.toFixed(9))),
    );
    const property = fc.property(fc.array(time, { minLength: 1, maxLength: 4 }), fc.boolean(), (times, unixTime) => {
      expect(plotTimeline(pair(...times), hullTimeline(pair(...times)), { unixTime })).not.toMatch(
        /NaN|Infinity|undefined/,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  }, 60_000);
});

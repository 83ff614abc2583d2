import { InputError, OptionError } from "@tc/model";
import { smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { events, explain, vertexNamer } from "../src/index.js";
import { distinct, isActive, recount } from "./recount.js";

/** Rows with self-loops and shared times, and any timeline of them: ends fall on halves, and it need not cover. */
const cases = fc
  .oneof(smallGraphs({ maxVertices: 8, maxInteractions: 30 }), smallGraphs({ maxVertices: 3, maxInteractions: 20 }))
  .chain((rows) => {
    const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
    const intervals = fc
      .uniqueArray(fc.integer({ min: -2, max: 42 }), { maxLength: 8 })
      .map((ends) => ends.sort((a, b) => a - b).map((end) => end / 2))
      .map((ends) =>
        ends.flatMap((start, i) => (i % 2 === 0 ? [[start, start % 3 === 0 ? start : (ends[i + 1] ?? start)]] : [])),
      );
    const timeline = fc.tuple(...names.map(() => intervals)).map((all) => new Map(names.map((v, i) => [v, all[i]])));
    return fc.record({ rows: fc.constant(rows), timeline });
  });

const pair = (...times) => times.map((time) => ["a", "b", time]);
const only = (vertex, ...intervals) => new Map([[vertex, intervals]]);

describe("events", () => {
  test("every count, saving and rank agrees with a naive recount", () => {
    const prices = fc.constantFrom(0, 0.25, 1, 2.5, 6, 100);
    const property = fc.property(cases, prices, fc.constantFrom(0, 1, Infinity), ({ rows, timeline }, price, room) => {
      const limit = Math.max(1, ...Array.from(timeline.values(), ({ length }) => length)) + room;
      const expected = recount(rows, timeline, price, limit)
        .sort((a, b) => b.interactions - a.interactions || a.start - b.start || a.vertex.localeCompare(b.vertex))
        .map((event, i) => ({ ...event, id: i + 1 }));
      const options = { intervalCost: price, intervalsPerVertex: limit };
      expect(events(rows, timeline, options).events).toMatchObject(expected);

      const countHeld = (list) =>
        distinct(rows).filter(([u, v, time]) =>
          list.some(({ vertex, start, end }) => (vertex === u || vertex === v) && start <= time && time <= end),
        ).length;
      expect(events(rows, timeline, { ...options, top: 3 })).toMatchObject({
        events: expected.slice(0, 3),
        eventCount: expected.length,
        interactions: distinct(rows).length,
        explained: countHeld(expected.slice(0, 3)),
        uncovered: distinct(rows).length - countHeld(expected),
      });
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  }, 60_000);

  test("the order and direction of the rows change nothing, and other orders keep the ids", () => {
    const property = fc.property(cases, ({ rows, timeline }) => {
      const ranked = events(rows, timeline).events;
      const reversed = rows.toReversed().map(([u, v, time]) => [v, u, time]);
      expect(events(reversed, timeline).events).toEqual(ranked);
      const by = (order) => events(rows, timeline, { order, top: 4 }).events;
      expect(by("saving")).toEqual(ranked.toSorted((a, b) => b.saving - a.saving).slice(0, 4));
      expect(by("span")).toEqual(ranked.toSorted((a, b) => b.span - a.span).slice(0, 4));
      expect(by("time")).toEqual(ranked.slice(0, 4).sort((a, b) => a.start - b.start));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  }, 60_000);

  test("a burst between two is tied, and a hub's or a self-loop's is not", () => {
    const first = (rows) => events(rows, only("a", [1, 3]), { intervalCost: 5 }).events[0];
    expect(first(pair(1, 2, 3))).toMatchObject({ saving: 0, tied: true });
    expect(first([1, 2, 3].map((time) => ["a", `fan${time}`, time]))).toMatchObject({ saving: 8, tied: false });
    expect(first([...pair(1, 3), ["a", "a", 2]])).toMatchObject({ saving: 0, tied: false, alone: 2, selfLoops: 1 });
  });

  test("the price and the limit come from a result, or else from the timeline", () => {
    const [rows, timeline] = [pair(0, 1, 10), only("a", [0, 10])];
    const saving = (given, options?) => events(rows, given, options).events[0].saving;
    expect(saving(timeline)).toBe(0);
    expect(saving({ timeline, intervalsPerVertex: 2 })).toBe(-9);
    expect(saving({ timeline, intervalCost: 2 })).toBe(-7);
    expect(saving({ timeline, intervalCost: 2 }, { intervalCost: "3" })).toBe(-6);
  });

  test("savings are exact for decimals, dates, and times that need more than 53 bits", () => {
    const exact = (times, intervalCost) =>
      events(pair(...times), only("a", [times[0], times.at(-1)]), { intervalCost }).events[0].exact;
    expect(exact([0.1, 0.2, 0.7], 0.2)).toEqual({ span: "0.6", saving: "-0.3" });
    expect(exact([new Date(0), new Date(1), new Date(9001)], 2)).toEqual({ span: "9.001", saving: "-7" });
    expect(exact([0n, 1n, 10n ** 20n + 4n], 2)).toEqual({
      span: "100000000000000000004",
      saving: "-100000000000000000001",
    });
  });

  test("intervals of one vertex that overlap are one event", () => {
    const list = events(pair(1, 4, 6, 9), only("a", [4, 6], [9, 9], [1, 4], [2, 3])).events;
    expect(list.map(({ start, end, interactions }) => [start, end, interactions])).toEqual([
      [1, 6, 3],
      [9, 9, 1],
    ]);
  });

  test("labels and groups come from a graphology graph, and a table wins over them", () => {
    const graph = new MultiUndirectedGraph();
    graph.addNode("1", { label: "Ana", role: "nurse" });
    graph.addNode("2", { label: "Bo", role: 7 });
    graph.addEdge("1", "2", { time: 3 });
    const vertices = new Map([["2", { label: "Bob" }]]);
    expect(events(graph, only("1", [3, 3]), { getNodeGroup: "role", vertices }).events).toMatchObject([
      { vertex: "1", label: "Ana", group: "nurse", partners: [{ vertex: "2", label: "Bob", group: "7" }] },
    ]);
  });

  test.each([
    { order: "name" },
    { top: 0 },
    { maxPartners: 1.5 },
    { intervalCost: -1 },
    { intervalCost: "auto" },
    { intervalCost: "2024-01-01" },
    { intervalsPerVertex: 1 },
    { vertices: {} },
    { getNodeLabel: 3 },
  ])("%o is refused by name", (options) => {
    const run = () => events(pair(1, 5), only("a", [1, 1], [5, 5]), options);
    expect(run).toThrow(OptionError);
    expect(run).toThrow(Object.keys(options)[0]);
  });

  test("a malformed timeline is refused", () => {
    expect(() => events(pair(1), only("z", [1, 1]))).toThrow(InputError);
    expect(() => explain(pair(1), only("a", [2, 1]))).toThrow(InputError);
    expect(() => events(pair(1), new Map([["a", [1, 2]]]))).toThrow(InputError);
    expect(() => events(pair(1), undefined)).toThrow(OptionError);
  });
});

test("explain gives each interaction once, as first given, in order of time, with the event of each active side", () => {
  const property = fc.property(cases, ({ rows, timeline }) => {
    const list = events(rows, timeline).events;
    const explained = [...explain(rows, timeline)];
    const firstGiven = distinct(rows.toReversed());
    expect(explained.map(({ source, target, time }) => [source, target, time]).sort()).toEqual(firstGiven.sort());
    const idAt = (name, time) =>
      list.find(({ vertex, start, end }) => vertex === name && start <= time && time <= end)?.id;
    for (const [i, { source, target, time, sourceEvent, targetEvent }] of explained.entries()) {
      expect([sourceEvent, targetEvent]).toEqual([idAt(source, time), idAt(target, time)]);
      expect(sourceEvent !== undefined).toBe(isActive(timeline, source, time));
      expect(time).toBeGreaterThanOrEqual(explained[i - 1]?.time ?? 0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
}, 60_000);

test("vertices that would go by one name stay apart", () => {
  const labels = new Map([
    ["1", { label: "Ana", group: "nurse" }],
    ["2", { label: "Ana" }],
    ["3", { label: "4" }],
    ["5", { label: "Bo", group: "Bo" }],
    ["6", { group: "nurse" }],
    ["elsewhere", { label: "Bo" }],
  ]);
  const keys = [..."123456"];
  expect(keys.map(vertexNamer({ keys }, labels))).toEqual([
    "Ana (1) · nurse",
    "Ana (2)",
    "4 (3)",
    "4",
    "Bo",
    "6 · nurse",
  ]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { spellTime, temporalGraph, verifyTimeline } from "../src/index.js";
import { coverOfTimeline, resolveSettings, solution, timelineOfCover } from "../src/internal.js";

const pair = (times) => temporalGraph(times.map((time) => ["a", "b", time]));
const timesOf = (graph) => Array.from(graph.interactions(), ([, , time]) => time);
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

test.each([
  ["doubles", fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((time) => time + 0), Number],
  ["bigints", fc.bigInt({ min: -(10n ** 29n), max: 10n ** 29n }), String],
  ["dates", fc.date({ noInvalidDate: true }), Number],
])("any %s come back as they went in, in order", (_, time, selector) => {
  const check = (times) => {
    expect(timesOf(pair(times))).toEqual(times.toSorted(ascending));
  };
  fc.assert(fc.property(fc.uniqueArray(time, { selector }), check), { seed: 1, numRuns: 200 });
});

test("what a number or a Date would round comes back as text", () => {
  const decimals = ["1700000000000000001", "1700000000000000002.5"];
  expect(timesOf(pair(decimals))).toEqual(decimals);
  expect(timesOf(pair(["1969-12-31T23:59:59.9999Z", "1970-01-01T02:00:01+02:00"]))).toEqual([
    "1969-12-31T23:59:59.9999Z",
    new Date(1000),
  ]);
  expect([7n, 2n ** 60n, new Date(0)].map(spellTime)).toEqual([7, "1152921504606846976", "1970-01-01T00:00:00.000Z"]);
});

test("nanoseconds over years stay exact ticks where they share a divisor", () => {
  const { scale, times } = pair([1n, 2n, 90_000_001n].map((seconds) => seconds * 10n ** 9n + 7n));
  expect([scale.error, ...times.subarray(0, 3)]).toEqual([0, 0, 1, 90_000_000]);
});

test("spans have no floating-point dust", () => {
  const graph = pair([1289241911.00001, 1289241911.00017]);
  expect(verifyTimeline(graph, new Map([["a", [timesOf(graph)]]])).span).toBe(0.00016);
});

test("with approximate ticks, timelines convert exactly and bounds give way", () => {
  const last = 10n ** 18n + 1n;
  const graph = pair([0n, 2n, last]);
  const timeline = new Map(Object.entries({ a: [[0n, 2n]], b: [[last, last]] }));
  const cover = coverOfTimeline(graph, timeline);
  expect(graph.scale.error).toBeGreaterThan(0);
  expect(timelineOfCover(graph, cover)).toEqual(timeline);
  const result = solution(graph, cover, resolveSettings("test", {}), { lowerBound: BigInt(cover.ends[0]) });
  expect(result).toMatchObject({ span: 2, lowerBound: 0, optimal: false });
});

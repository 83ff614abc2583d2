import { checkCover, rowsOf, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import {
  assignTimeline,
  SolverError,
  temporalGraph,
  timelineSpan,
  timelinesAgree,
  unionOfTimelines,
  verifyTimeline,
} from "../src/index.js";
import { coverOfTimeline, resolveSettings, solution, tighten, timelineOfCover } from "../src/internal.js";

const timeline = (intervals) => new Map(Object.entries(intervals));
const pair = temporalGraph([1, 4, 9].map((time) => ["a", "b", time]));

test("the cover check names exactly the interactions that no endpoint is active for", () => {
  const interval = fc.tuple(fc.nat(40), fc.nat(40)).map(([a, b]) => [Math.min(a, b) / 2, Math.max(a, b) / 2]);
  const check = (rows, intervals) => {
    const graph = temporalGraph(rows);
    const given = new Map(graph.keys.map((name, v) => [name, [intervals[v]]]));
    const isActive = (name, time) => given.get(name)[0][0] <= time && time <= given.get(name)[0][1];
    const missed = rowsOf(graph).filter(([u, v, time]) => !isActive(u, time) && !isActive(v, time));
    const span = checkCover([], given);
    expect(verifyTimeline(graph, given)).toMatchObject({ valid: missed.length === 0, uncovered: missed, span });
    expect(timelineSpan(given)).toBe(span);
  };
  fc.assert(fc.property(smallGraphs(), fc.array(interval, { minLength: 7 }), check), { seed: 1, numRuns: 300 });
});

test.each([
  [{ a: [[1, 9]], c: [] }, /"c" is not a vertex/],
  [{ a: [[1, 9]], b: [[5, 2]] }, /\[5, 2\], which is not an interval/],
  [{ a: [[1, 9]], b: [["x", 2]] }, /not an interval/],
  [{ a: [1, 4, 9].map((time) => [time, time]) }, /has 3 intervals, but may have 1/],
  [{ a: [[1, 4]] }, /neither "a" nor "b" is active at 9/],
])("the fault in %j is named", (intervals, fault) => {
  expect(verifyTimeline(pair, timeline(intervals))).toMatchObject({
    valid: false,
    faults: [expect.stringMatching(fault)],
  });
});

test("tightening keeps a cover, and leaves no end that could move inwards", () => {
  const check = (rows) => {
    const graph = temporalGraph(rows);
    const always = new Map(graph.keys.map((name) => [name, [[0, 20]]]));
    const tight = timelineOfCover(graph, tighten(graph, coverOfTimeline(graph, always)));
    checkCover(rows, tight);
    for (const [name, intervals] of tight) {
      for (const [start, end] of intervals) {
        const shorter = start === end ? [[]] : [[[start + 0.5, end]], [[start, end - 0.5]]];
        for (const own of shorter) expect(() => checkCover(rows, new Map([...tight, [name, own]]))).toThrow(/covered/);
      }
    }
  };
  fc.assert(fc.property(smallGraphs({ maxTime: 6 }), check), { seed: 1 });
});

test("timelines that agree have a union, and others do not", () => {
  const ours = timeline({ a: [[1, 4]], b: [] });
  expect(unionOfTimelines(ours, timeline({ a: [[1n, 4n]], c: [[2, 2]] })).size).toBe(3);
  expect(timelinesAgree(ours, timeline({ a: [[1, 5]] }))).toBe(false);
  expect(() => unionOfTimelines(ours, timeline({ b: [[1, 1]] }))).toThrow(/"b"/);
});

test("a timeline is assigned to every node, or to none if it names a stranger", () => {
  const graph = new UndirectedGraph();
  graph.mergeEdge("a", "b");
  expect(() => assignTimeline(graph, timeline({ a: [], c: [] }))).toThrow(/"c"/);
  assignTimeline(graph, timeline({ a: [[1, 4]] }), { attribute: "active" });
  expect(graph.mapNodes((_, attributes) => attributes)).toEqual([{ active: [[1, 4]] }, { active: [] }]);
});

test("no solver can return a timeline that does not cover, or a bound above it", () => {
  const settings = resolveSettings("test", {});
  const cover = coverOfTimeline(pair, timeline({ a: [[1, 9]] }));
  expect(solution(pair, cover, settings, { lowerBound: 2n })).toMatchObject({ span: 8, gap: 0.75, optimal: false });
  expect(() => solution(pair, cover, settings, { lowerBound: 9n })).toThrow(SolverError);
  expect(() => solution(pair, coverOfTimeline(pair, timeline({ a: [[1, 4]] })), settings)).toThrow(SolverError);
});

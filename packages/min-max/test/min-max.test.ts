import { OptionError, verifyTimeline } from "@tc/model";
import { bruteForce, checkCover, type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { coverWithin, minMax } from "../src/index.js";

const SLOW = 120_000;
const longest = (timeline) => Math.max(0, ...[...timeline.values()].flat().map(([start, end]) => end - start));
const pair: Row[] = [1, 4, 9].map((time) => ["ana", "bo", time]);

describe("minMax", { timeout: SLOW }, () => {
  test("equals brute force, and proves it", () => {
    const property = fc.property(smallGraphs({ maxTime: 60 }), (rows) => {
      const result = minMax(rows);
      const optimum = bruteForce(rows, { objective: "max" });
      checkCover(rows, result.timeline);
      expect(longest(result.timeline)).toBe(optimum);
      expect(result).toMatchObject({ objective: "max", maxSpan: optimum, lowerBound: optimum, optimal: true });
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  test("splits one pair's interactions at the best place, also where a choice has many consequences", () => {
    const times = fc.uniqueArray(fc.nat(10_000), { minLength: 100, maxLength: 300 });
    const property = fc.property(times, (unsorted) => {
      const sorted = unsorted.toSorted((a, b) => a - b);
      const splits = sorted.slice(1).map((time, i) => Math.max(sorted[i] - sorted[0], sorted.at(-1) - time));
      expect(minMax(sorted.map((time) => ["a", "b", time])).maxSpan).toBe(Math.min(...splits));
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  test("takes a graphology graph, and lists a vertex with no interaction", () => {
    const graph = new MultiUndirectedGraph();
    graph.addNode("alone");
    for (const [u, v, time] of pair) graph.mergeEdge(u, v, { at: time / 10 });
    const { maxSpan, timeline } = minMax(graph, { getEdgeTime: "at" });
    expect(maxSpan).toBe(0.3);
    expect(timeline.get("alone")).toEqual([]);
  });

  test("handles a path of 100,000 vertices whose every choice is forced", () => {
    const rows = Array.from({ length: 100_000 }, (_, i): Row => [`${i}`, `${i + 1}`, (i % 2) * 7]);
    expect(minMax([...rows, ["0", "0", 7]]).maxSpan).toBe(0);
    expect(minMax([...rows, ["0", "0", 7], ["100000", "100000", 0]]).maxSpan).toBe(7);
  });

  test("returns a cover and a true bound when it is stopped", () => {
    const result = minMax(pair, { signal: AbortSignal.abort() });
    checkCover(pair, result.timeline);
    expect(result).toMatchObject({ stopReason: "aborted", lowerBound: 0, optimal: false });
    expect(minMax(pair, { timeLimit: 0 }).stopReason).toBe("time-limit");
  });

  test("reports its last state", () => {
    const reports = [];
    minMax(pair, { onProgress: (progress) => reports.push(progress) });
    expect(reports.at(-1)).toMatchObject({ span: 3, lowerBound: 3, gap: 0 });
  });

  test("refuses what it cannot serve, by name", () => {
    expect(() => minMax(pair, { intervalsPerVertex: 2 })).toThrow(/min-max gives each vertex one interval/);
    expect(() => minMax(pair, { objective: "sum" })).toThrow(OptionError);
  });
});

describe("coverWithin", { timeout: SLOW }, () => {
  test("Lemma 1: it finds a cover of span 0 exactly when there is one", () => {
    const property = fc.property(smallGraphs({ maxTime: 4 }), (rows) => {
      const timeline = coverWithin(rows, 0);
      expect(timeline !== undefined).toBe(bruteForce(rows) === 0);
      if (timeline) expect(checkCover(rows, timeline)).toBe(0);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });

  test("finds a cover exactly when the limit is at least the optimum", () => {
    const property = fc.property(smallGraphs(), fc.nat(20), (rows, halves) => {
      const timeline = coverWithin(rows, halves / 2);
      expect(timeline !== undefined).toBe(bruteForce(rows, { objective: "max" }) <= halves / 2);
      if (timeline === undefined) return;
      checkCover(rows, timeline);
      expect(longest(timeline)).toBeLessThanOrEqual(halves / 2);
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test("is exact for times that need more than 53 bits", () => {
    const rows = [0n, 10n ** 18n + 1n, 3n * 10n ** 18n].map((time) => ["a", "b", time] as const);
    expect(coverWithin(rows, 10n ** 18n)).toBeUndefined();
    expect(verifyTimeline(rows, coverWithin(rows, "1000000000000000001")).valid).toBe(true);
  });

  test("measures dates in seconds", () => {
    const rows = pair.map(([u, v, time]) => [u, v, new Date(time * 1000)] as const);
    expect(coverWithin(rows, 2.999)).toBeUndefined();
    expect(coverWithin(rows, 3)).toBeDefined();
  });

  test.each([-1, Number.NaN, Infinity, "soon", undefined])("refuses the limit %s", (limit) => {
    expect(() => coverWithin(pair, limit)).toThrow(/maxSpan must be a finite number, 0 or more/);
  });
});

import { minMax } from "@tc/min-max";
import { InputError, OptionError, verifyTimeline } from "@tc/model";
import { preprocess } from "@tc/preprocess";
import { bruteForce, checkCover, type Row, rowsOf, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compressTime, kernelize, oneEdgeApprox, sharedTimestamp } from "../src/index.js";
import { clashing, oneEdgeGraphs, SLOW } from "./graphs.js";

const afterPhases = (rows: Row[]) => rowsOf(preprocess(rows, { rules: ["leaves", "cycles"] }).core);
const timesOf = (graph) => rowsOf(graph).map(([, , time]) => time);

describe("the restriction", () => {
  test("sharedTimestamp finds the earliest time with two interactions", () => {
    const property = fc.property(smallGraphs({ maxTime: 40 }), (rows) => {
      const distinct = [...new Map(rows.map(([u, v, time]) => [`${[u, v].sort()} ${time}`, time])).values()];
      const shared = distinct.filter((time, i) => distinct.indexOf(time) !== i);
      expect(sharedTimestamp(rows)?.time).toBe(shared.length === 0 ? undefined : Math.min(...shared));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.each([kernelize, oneEdgeApprox])("%o names the timestamp that breaks it", (algorithm) => {
    const rows = ["ab", "cd"].map(([u, v]): Row => [u, v, 2.5]);
    expect(() => algorithm(rows)).toThrow(InputError);
    expect(() => algorithm(rows)).toThrow(/2\.5 has "a" with "b" and "c" with "d"/);
  });
});

describe("kernelize", { timeout: SLOW }, () => {
  test("Lemma 6: there are at most 2k hubs, with at most 6k interactions", () => {
    const property = fc.property(oneEdgeGraphs, (rows) => {
      const [k, core, { hubs }] = [bruteForce(rows), afterPhases(rows), kernelize(rows)];
      const ends = core.flatMap((row) => row.slice(0, 2));
      const expected = [...new Set(ends)].filter((vertex) => ends.filter((end) => end === vertex).length > 2);
      expect(hubs.toSorted()).toEqual(expected.sort());
      expect(hubs.length).toBeLessThanOrEqual(2 * k);
      expect(core.filter(([u, v]) => hubs.includes(u) || hubs.includes(v)).length).toBeLessThanOrEqual(6 * k);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test("Lemma 7: without the hubs, only disjoint paths with one time on each edge are left", () => {
    const property = fc.property(oneEdgeGraphs, (rows) => {
      const { hubs } = kernelize(rows);
      const rest = afterPhases(rows).filter(([u, v]) => !hubs.includes(u) && !hubs.includes(v));
      const paths: string[][] = [...new Set(rest.flatMap((row) => row.slice(0, 2)))].map((vertex) => [vertex]);
      const takePathEndingAt = (vertex: string) => {
        const i = paths.findIndex((path) => path[0] === vertex || path.at(-1) === vertex);
        expect(i).toBeGreaterThanOrEqual(0);
        const [path] = paths.splice(i, 1);
        return path[0] === vertex ? path.reverse() : path;
      };
      for (const [u, v] of rest) paths.push([...takePathEndingAt(u), ...takePathEndingAt(v).reverse()]);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test("Lemma 8: the kernel has the same optimum k, at most 8k vertices and at most 9k interactions", () => {
    let shortened = 0;
    const property = fc.property(oneEdgeGraphs, (rows) => {
      const [k, { kernel, lowerBound, exceedsSpan }] = [bruteForce(rows), kernelize(rows)];
      if (kernel.size < afterPhases(rows).length) shortened++;
      expect(bruteForce(rowsOf(kernel))).toBe(k);
      expect(kernel.order).toBeLessThanOrEqual(8 * k);
      expect(kernel.size).toBeLessThanOrEqual(9 * k);
      expect(lowerBound).toBeLessThanOrEqual(k);
      expect(exceedsSpan).toBe(false);
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
    expect(shortened).toBeGreaterThan(50);
  });

  test("for a given k, it keeps the answer, and says 'more than k' or keeps to 8k, 9k and 9k(k + 1)", () => {
    const property = fc.property(oneEdgeGraphs, fc.nat(12), (rows, k) => {
      const [optimum, { kernel, exceedsSpan }] = [bruteForce(rows), kernelize(rows, { span: k })];
      expect(Math.min(bruteForce(rowsOf(kernel)), k + 1)).toBe(Math.min(optimum, k + 1));
      if (exceedsSpan) {
        expect(optimum).toBeGreaterThan(k);
        return;
      }
      expect(kernel.order).toBeLessThanOrEqual(8 * k);
      expect(kernel.size).toBeLessThanOrEqual(9 * k);
      expect(timesOf(kernel).filter((time) => time < 1 || time > 9 * k * (k + 1))).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });

  test("a cover of the kernel lifts to a cover of the input, no longer unless it is above k", () => {
    const property = fc.property(oneEdgeGraphs, fc.option(fc.nat(30), { nil: undefined }), (rows, k) => {
      const { kernel, lift } = kernelize(rows, { span: k });
      const { timeline, span } = minMax(kernel);
      expect(checkCover(rows, lift(timeline))).toBeLessThanOrEqual(span > k ? Infinity : span);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  test("the kernel need not be a one-edge instance", () => {
    const { kernel, steps } = kernelize(clashing);
    expect(sharedTimestamp(kernel).time).toBe(12);
    expect(steps()).toMatchObject([{ rule: "paths", added: [[expect.any(String), expect.any(String), 12]] }]);
  });

  test("k is in the caller's units", () => {
    const tenths = [0.1, 0.4, 0.9].map((time): Row => ["a", "b", time]);
    expect(kernelize(tenths, { span: 0.29 }).exceedsSpan).toBe(true);
    expect(kernelize(tenths, { span: "0.3" }).exceedsSpan).toBe(false);
    const dates = [1, 4, 9].map((day) => ["a", "b", new Date(Date.UTC(2024, 0, day))] as const);
    expect(kernelize(dates, { span: 3 * 86_400 - 1 }).exceedsSpan).toBe(true);
    const { kernel, exceedsSpan, lift } = kernelize(dates, { span: 3 * 86_400 });
    expect(exceedsSpan).toBe(false);
    expect(verifyTimeline(dates, lift(minMax(kernel).timeline))).toMatchObject({ valid: true, span: 3 * 86_400 });
  });

  test("times past 53 bits are compressed exactly, and a note says that paths stay", () => {
    const rows = [0n, 2n, 10n ** 18n + 1n].map((time) => ["a", "b", time] as const);
    const { kernel, notes, lift } = kernelize(rows, { span: 2 });
    expect(timesOf(kernel)).toEqual([1, 3, 6]);
    expect(notes).toHaveLength(1);
    expect(verifyTimeline(rows, lift(minMax(kernel).timeline))).toMatchObject({ valid: true, span: 2 });
  });

  test("refuses a negative k", () => {
    expect(() => kernelize([], { span: -1 })).toThrow(OptionError);
  });
});

test("compressTime starts at 1 and shrinks each gap to at most k + 1", () => {
  const rows = [-40, -38, 100, 104, 109].map((time): Row => ["a", "b", time]);
  expect(timesOf(compressTime(rows, 3).graph)).toEqual([1, 3, 7, 11, 15]);
});

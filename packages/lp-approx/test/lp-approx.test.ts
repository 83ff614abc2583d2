import { OptionError } from "@tc/model";
import { bruteForce, checkCover, type Row, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frequentPairs, lpApprox } from "../src/index.js";
import { doubledCycle, graphs, SLOW } from "./graphs.js";

describe("lpApprox", { timeout: SLOW }, () => {
  test.each([{}, { derandomize: true }, { literal: true }])(
    "with %j covers, and its bound is true",
    async (options) => {
      const property = fc.asyncProperty(graphs, async (rows) => {
        const { timeline, span, lowerBound, provenRatio } = await lpApprox(rows, options);
        const optimum = bruteForce(rows);
        expect(checkCover(rows, timeline)).toBe(span);
        expect(lowerBound).toBeLessThanOrEqual(optimum);
        expect(span === 0).toBe(optimum === 0);
        expect(provenRatio).toBe(span === 0 ? 1 : span / lowerBound);
      });
      await fc.assert(property, { seed: 1, numRuns: 400 });
    },
  );

  test("peeling before the LP leaves its value alone", async () => {
    const property = fc.asyncProperty(graphs, async (rows) => {
      const [peeled, whole] = [await lpApprox(rows), await lpApprox(rows, { literal: true })];
      expect(peeled.phases?.rounding.lpValue ?? -1).toBeCloseTo(whole.phases?.rounding.lpValue ?? -1, 6);
    });
    await fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test("adds the bounds of the two phases, in the caller's units", async () => {
    const pair = [0.1, 0.4, 0.9].map((time): Row => ["a", "b", time]);
    const clique = ["pq", "pr", "ps", "qr", "qs", "rs"].map(([u, v], i): Row => [u, v, 1 + i / 2]);
    const { lowerBound, phases } = await lpApprox([...pair, ...clique]);
    expect(phases.pairs).toEqual({ vertexCover: ["a", "b"], lowerBound: 0.3 });
    expect(phases.rounding).toMatchObject({ lpValue: 2, lowerBound: 1 });
    expect(lowerBound).toBe(1.3);
  });

  test("the literal form keeps the vertex cover active throughout", async () => {
    const rows: Row[] = [...[4, 5, 7].map((time): Row => ["a", "b", time]), ["c", "d", 1], ["c", "e", 9]];
    expect((await lpApprox(rows, { literal: true })).timeline.get("a")).toEqual([[1, 9]]);
    expect((await lpApprox(rows)).span).toBeLessThanOrEqual(3);
  });

  test("follows its seed, and the derandomised form needs none", async () => {
    const run = async (options) => (await lpApprox(doubledCycle(101), { literal: true, ...options })).timeline;
    expect(await run({ seed: 5 })).toEqual(await run({ seed: 5 }));
    expect(await run({ seed: 5 })).not.toEqual(await run({ seed: 6 }));
    expect(await run({ seed: 5, derandomize: true })).toEqual(await run({ seed: 6, derandomize: true }));
  });

  test("states the ratio that the run proves", async () => {
    const { span, notes } = await lpApprox(doubledCycle(11), { literal: true });
    expect(notes).toEqual([`lp-approx has no general approximation ratio; this run proves a ratio of ${span}.`]);
  });

  test.each([{ intervalsPerVertex: 2 }, { objective: "max" }, { repeats: 0 }, { lpSolver: "highs" }])(
    "refuses %j",
    (options) => expect(lpApprox([], options)).rejects.toThrow(OptionError),
  );
});

describe("frequentPairs", { timeout: SLOW }, () => {
  test("Lemma 4: the vertex cover takes every frequent pair, within 2(T − 1) times the optimum", () => {
    const property = fc.property(graphs, (rows) => {
      const { union, matching, vertexCover, timeline, remainder, lowerBound } = frequentPairs(rows);
      const isTaken = ([u, v]: Row) => vertexCover.includes(u) || vertexCover.includes(v);
      const timesOf = (u, v) =>
        new Set(rows.filter(([a, b]) => `${[a, b].sort()}` === `${[u, v].sort()}`).map((row) => row[2]));
      const times = rows.map(([, , time]) => time);
      const range = rows.length === 0 ? 0 : Math.max(...times) - Math.min(...times);
      const optimum = bruteForce(rows);

      expect(checkCover(rows.filter(isTaken), timeline)).toBeLessThanOrEqual(2 * range * optimum);
      for (const [u, v] of rows) expect(union.hasEdge(u, v)).toBe(timesOf(u, v).size >= 3);
      for (const [u, v] of rowsOf(remainder)) expect(timesOf(u, v).size).toBeLessThanOrEqual(2);
      expect(matching.length).toBeLessThanOrEqual(lowerBound);
      expect(lowerBound + bruteForce(rows.filter((row) => !isTaken(row)))).toBeLessThanOrEqual(optimum);
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
  });
});

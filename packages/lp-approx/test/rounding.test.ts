import { InputError } from "@tc/model";
import { bruteForce, checkCover, type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nonConsecutiveProgram, roundRelaxation, solveNonConsecutive } from "../src/index.js";
import { doubledCycle, graphs, SLOW } from "./graphs.js";

/** Min-NC-TCover, by giving each interaction to either endpoint: each vertex pays for all of its times but one. */
function leastNonConsecutive(rows: Row[]): number {
  const costs = Array.from({ length: 2 ** rows.length }, (_, bits) => {
    const takers = rows.map((row, i) => row[(bits >> i) & 1]);
    return new Set(takers.map((vertex, i) => `${vertex} ${rows[i][2]}`)).size - new Set(takers).size;
  });
  return Math.min(...costs);
}

describe("the program of Fig. 2", { timeout: SLOW }, () => {
  test("has a variable for each vertex and time with an interaction, and one entry for a self-loop", () => {
    const { variables, rowStarts, entries } = nonConsecutiveProgram([
      ["a", "b", 10],
      ["a", "a", 2e9],
    ]);
    expect(variables.map(String)).toEqual(["a,10", "a,2000000000", "b,10"]);
    expect([...rowStarts]).toEqual([0, 2, 3, 5, 6]);
    expect([...entries]).toEqual([0, 1, 2, 0, 2, 1]);
  });

  test("LP ≤ ILP = Min-NC-TCover ≤ MinTCover", async () => {
    const property = fc.asyncProperty(smallGraphs({ maxVertices: 5, maxInteractions: 9, maxTime: 4 }), async (rows) => {
      const relaxed = await solveNonConsecutive(rows);
      const whole = await solveNonConsecutive(rows, { integer: true });
      expect(whole.value).toBe(leastNonConsecutive(rows));
      expect(relaxed.value).toBeLessThanOrEqual(whole.value + 1e-9);
      expect(whole.value).toBeLessThanOrEqual(bruteForce(rows));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("Algorithm 1", { timeout: SLOW }, () => {
  test("Lemma 5 fails on an odd cycle: the optimum is 1, and the rounding spans nearly n", async () => {
    expect(bruteForce(doubledCycle(7))).toBe(1);
    expect((await solveNonConsecutive(doubledCycle(11), { integer: true })).value).toBe(1);
    for (const n of [11, 101, 1001]) {
      const rows = doubledCycle(n);
      const { value, values } = await solveNonConsecutive(rows);
      expect(value).toBeCloseTo(0, 9);
      expect(values.every((x) => Math.abs(x - 0.5) < 1e-9)).toBe(true);
      const { timeline, expectedSpan, repeats, accepted } = roundRelaxation(rows, values, { repeats: 30 });
      expect(expectedSpan).toBeGreaterThan(n - 1);
      expect(checkCover(rows, timeline)).toBeGreaterThanOrEqual(n - 6);
      expect({ repeats, accepted }).toEqual({ repeats: 30, accepted: false });
    }
  });

  test("expectedSpan is the mean span over many seeds", () => {
    const rows = [0, 1, 3, 7, 12].map((time): Row => ["a", "b", time]);
    const values = [0.1, 0.3, 0.05, 0.2, 0.15, 1, 1, 1, 1, 1];
    const runs = Array.from({ length: 4000 }, (_, seed) => roundRelaxation(rows, values, { seed, repeats: 1 }));
    expect(runs.reduce((sum, { span }) => sum + span, 0) / runs.length).toBeCloseTo(runs[0].expectedSpan, 0);
  });

  test("the derandomised form covers, within 1.5 times the mean span", async () => {
    const property = fc.asyncProperty(graphs, async (rows) => {
      const { values } = await solveNonConsecutive(rows);
      for (const fractions of [values, values.map((x) => Math.max(x, 0.5))]) {
        const { timeline, expectedSpan } = roundRelaxation(rows, fractions, { derandomize: true });
        expect(checkCover(rows, timeline)).toBeLessThanOrEqual(1.5 * expectedSpan + 0.25);
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test("a rounding that misses interactions is completed, and not accepted", () => {
    const rows = doubledCycle(5);
    const { timeline, accepted } = roundRelaxation(rows, Array(10).fill(0));
    checkCover(rows, timeline);
    expect(accepted).toBe(false);
  });

  test("refuses values that do not fit the program", () => {
    expect(() => roundRelaxation([["a", "b", 1]], [1])).toThrow(/Expected 2 values from 0 to 1/);
    expect(() => roundRelaxation([["a", "b", 1]], [1, 2])).toThrow(InputError);
  });
});

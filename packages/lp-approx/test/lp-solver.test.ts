import { SolverError } from "@tc/model";
import type { Row } from "@tc/testing";
import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { glpkSolver, highsSolver, lpApprox, nonConsecutiveProgram, solveNonConsecutive } from "../src/index.js";
import { doubledCycle, graphs, SLOW } from "./graphs.js";

const highs = highsSolver(await loadHighs());

describe("the LP solver", { timeout: SLOW }, () => {
  test.each([false, true])("highs and glpk.js agree (integer: %s)", async (integer) => {
    const property = fc.asyncProperty(graphs, async (rows) => {
      const { value } = await solveNonConsecutive(rows, { integer });
      expect((await solveNonConsecutive(rows, { integer, lpSolver: highs })).value).toBeCloseTo(value, 6);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("is called once for each component", async () => {
    const sizes = [];
    const rows = [...doubledCycle(3), ...doubledCycle(5).map(([u, v, time]): Row => [`x${u}`, `x${v}`, time])];
    const lpSolver = (program, request) => {
      sizes.push(program.rows);
      return glpkSolver(program, request);
    };
    await lpApprox(rows, { lpSolver });
    expect(sizes).toEqual([9, 15]);
  });

  test("cannot raise the bound with duals that are too high", async () => {
    const lpSolver = async (program, request) => {
      const { values, duals } = await glpkSolver(program, request);
      return { values, duals: Array.from(duals, (dual: number) => dual + 1e-6) };
    };
    expect((await lpApprox(doubledCycle(11), { lpSolver })).phases.rounding.lowerBound).toBe(0);
  });

  test.each([
    ["zeros", ({ columns, rows }) => ({ values: Array(columns).fill(0), duals: Array(rows).fill(0) }), /row 0 adds up/],
    [
      "no optimum",
      ({ columns, rows }) => ({ values: Array(columns).fill(1), duals: Array(rows).fill(1) }),
      /duals prove/,
    ],
    ["nothing", () => undefined, /must have 6 values and 9 duals/],
    ["an exception", () => Promise.reject(new Error("out of memory")), /failed on a program of 9 rows.*out of memory/],
  ])("that answers with %s causes an error", async (_, lpSolver, message) => {
    const result = lpApprox(doubledCycle(3), { lpSolver });
    await expect(result).rejects.toThrow(SolverError);
    await expect(result).rejects.toThrow(message);
  });

  test.each([
    ["glpk.js", glpkSolver],
    ["highs", highs],
  ])("%s reports a time-out, and works afterwards", async (_, lpSolver) => {
    const rows = Array.from({ length: 900 }, (_, i): Row => [`${i % 101}`, `${(i * i + 7) % 103}`, i % 3]);
    const program = nonConsecutiveProgram(rows);
    await expect(async () => lpSolver(program, { integer: false, timeLimit: 0 })).rejects.toThrow(/in time/);
    expect((await solveNonConsecutive(doubledCycle(3), { lpSolver })).value).toBeCloseTo(0, 9);
  });

  test("a time limit or an abort before the LP is solved is an error", async () => {
    await expect(lpApprox(doubledCycle(3), { timeLimit: 0 })).rejects.toThrow(/not solved within the time limit/);
    await expect(lpApprox(doubledCycle(3), { signal: AbortSignal.abort() })).rejects.toThrow(/Stopped before the LP/);
  });
});

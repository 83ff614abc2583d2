import { lowerBound, verifyCertificate } from "@tc/bound";
import { exact } from "@tc/exact";
import { minCut } from "@tc/min-cut";
import { minMax } from "@tc/min-max";
import { search } from "@tc/search";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { solve, spanByIntervals } from "../src/index.js";
import { exactOptimum, exactValue, toDouble, units } from "./exact-optimum.js";

vi.setConfig({ testTimeout: 300_000 });

/** RUNS=10 tries ten times as many calls. */
const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) });

const FAR = ["1e25", "-1e25", "9223372036854775807", "1700000000000000004", "3736000000000520", "1e300"];
const FINE = ["0.30000000000000004", "1e-20", "923000000000712", "1690000000000249"];
const near = fc
  .oneof(
    fc.nat(12),
    fc.nat(400).map((tenths) => tenths / 10),
  )
  .map(String);
const name = fc.constantFrom("a", "b", "c", "d");
const logOf = (time) => fc.array(fc.tuple(name, name, time), { minLength: 1, maxLength: 8, size: "max" });
const withFar = (far) => logOf(fc.oneof({ weight: 4, arbitrary: near }, { weight: 1, arbitrary: far }));
const oneFarTime = fc.constantFrom(...FAR).chain((far) => withFar(fc.constant(far)));
const anyLog = fc.oneof(logOf(near), oneFarTime, withFar(fc.constantFrom(...FAR, ...FINE)));

const limit = fc.constantFrom(1, 2, 3);
const plainPrice = fc.constantFrom(1, 2.5, 0.1, 6, "1000");
const anyPrice = fc.oneof(plainPrice, fc.constantFrom(1e-9, "1e-30", 1e30, 2n ** 51n + 1n));
const priced = (intervalCost) =>
  fc.record({ intervalCost, intervalsPerVertex: limit }, { requiredKeys: ["intervalCost"] });
const free = fc.record({ intervalsPerVertex: limit, objective: fc.constantFrom("sum", "sum", "max") });
const anyProblem = fc.oneof(free, priced(anyPrice));
const effort = fc.record(
  { seed: fc.nat(9), timeLimit: fc.constantFrom(0, 0.002, 0.02), gap: fc.constantFrom(0.05, 0.5), abortAt: fc.nat(1) },
  { requiredKeys: [] },
);

/** Calls a solver, and checks every claim of its progress, its result and its certificate. */
async function checked(solver, rows, { abortAt, ...options }) {
  const optimum = exactOptimum(rows, options);
  const controller = new AbortController();
  if (abortAt === 0) controller.abort();
  const onProgress = ({ span, lowerBound }) => {
    expect(lowerBound).toBeLessThanOrEqual(toDouble(optimum));
    expect(span).toBeGreaterThanOrEqual(toDouble(optimum));
    if (abortAt === 1) controller.abort();
  };
  const result = await solver(rows, { ...options, threads: 1, signal: controller.signal, onProgress });
  if (result.certificate !== undefined) {
    expect(verifyCertificate(rows, JSON.parse(JSON.stringify(result.certificate)), options)).toMatchObject({
      valid: true,
    });
    expect(units(result.certificate.lowerBound)).toBeLessThanOrEqual(optimum);
    expect(result.certificate.lowerBound).toBeLessThanOrEqual(result.lowerBound);
  }
  if (result.timeline === undefined) return { result, optimum };

  const [value, bound] = [exactValue(rows, result.timeline, options), units(result.exact.lowerBound)];
  expect(units(result.exact.cost ?? result.exact[options.objective === "max" ? "maxSpan" : "span"])).toBe(value);
  expect(bound).toBeLessThanOrEqual(optimum);
  expect([result.optimal, result.stopReason === "optimal", result.gap === 0]).toEqual(Array(3).fill(bound === value));
  expect(result.gap).toBeCloseTo(value === 0n ? 0 : toDouble(((value - bound) * units(1)) / value), 12);
  if (result.stopReason === "gap") expect(result.gap).toBeLessThanOrEqual(options.gap);
  if (options.start) expect(value).toBeLessThanOrEqual(exactValue(rows, options.start, options));
  return { result, value, optimum };
}

test("every claim of solve, search and exact holds, whatever the times and the options", async () => {
  const call = async (rows, problem, more, solver, isStarted) => {
    const start = isStarted && solver !== exact ? (await exact(rows, problem)).timeline : undefined;
    await checked(solver, rows, { ...problem, ...more, start, certificate: problem.objective !== "max" });
  };
  const solvers = fc.constantFrom(solve, solve, search, exact);
  await fc.assert(fc.asyncProperty(anyLog, anyProblem, effort, solvers, fc.boolean(), call), runs(250));
});

test("so does every claim of lowerBound, minCut and minMax", async () => {
  const call = async (rows, problem, intervalCost, more) => {
    await checked(lowerBound, rows, { ...problem, ...more, objective: "sum" });
    await checked(minCut, rows, { ...more, intervalCost, certificate: true });
    await checked(minMax, rows, { ...more, objective: "max" });
  };
  await fc.assert(fc.asyncProperty(anyLog, anyProblem, anyPrice, effort, call), runs(120));
});

test("one far time spoils neither the optimum nor its proof", async () => {
  const call = async (rows, problem) => {
    const solvers = problem.objective === "max" && problem.intervalsPerVertex === 1 ? [minMax] : [];
    for (const solver of [solve, exact, ...solvers])
      expect((await checked(solver, rows, problem)).result.optimal).toBe(true);
  };
  await fc.assert(fc.asyncProperty(oneFarTime, fc.oneof(free, priced(plainPrice)), call), runs(150));
});

test("nor does a tiny or a huge price", async () => {
  const call = async (rows, problem) => expect((await checked(solve, rows, problem)).result.optimal).toBe(true);
  await fc.assert(
    fc.asyncProperty(logOf(near), priced(anyPrice), async (...args) => void (await call(...args))),
    runs(100),
  );
});

test("more intervals never cost more", async () => {
  const call = async (rows) => {
    const spans = (await spanByIntervals(rows, [1, 2, 3], { threads: 1 })).map(({ exact }) => units(exact.span));
    expect(spans[1] <= spans[0] && spans[2] <= spans[1]).toBe(true);
  };
  await fc.assert(fc.asyncProperty(anyLog, call), runs(40));
});

test.each([
  ["b,b,7 b,a,8 a,b,4 x,y,1e25", 1],
  ["a,a,1700000000 b,b,1700005000 a,b,1700000003 c,d,1700000001 c,d,1700000002 x,y,9223372036854775807", 3],
  ["a,b,923000000000712 a,b,1690000000000249 a,b,3736000000000520", 766999999999537],
])("%s has the optimum %d, which is proven and certified", async (text, span) => {
  const rows = text.split(" ").map((row) => row.split(","));
  for (const solver of [solve, exact])
    expect((await checked(solver, rows, {})).result).toMatchObject({ span, optimal: true });
  expect((await checked(lowerBound, rows, {})).result.lowerBound / span).toBeCloseTo(1, 9);
});

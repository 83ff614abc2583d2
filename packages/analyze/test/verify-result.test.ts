import { OptionError, temporalGraph } from "@tc/model";
import { describe, expect, test } from "vitest";
import { analyze, intervalCostOf, verifyResult } from "../src/index.js";

const pair = temporalGraph([1, 4, 9].map((time) => ["a", "b", time]));
const rowsOf = (weight) =>
  [1, 4, 9].map((time) => ({ weight, misses: 1, windows: ["a", "b"].map((v) => [v, time, time]) }));
const BEST = { timeline: { a: [[1, 4]], b: [[9, 9]] } };
const LONG = { timeline: { a: [[1, 9]] } };
const PRICED = {
  ...{ version: 2, intervalsPerVertex: null, intervalCost: 2, span: 0, cost: 6, lowerBound: 6, gap: 0, optimal: true },
  timeline: { a: [1, 4, 9].map((time) => [time, time]) },
};
const PROOF = { version: 1, lowerBound: 3, rows: rowsOf(3) };
const PRICED_PROOF = { version: 2, intervalsPerVertex: null, intervalCost: 2, lowerBound: 6, rows: rowsOf(2) };

async function check(result, certificate?, asked?, graph = pair) {
  const { faults, unchecked, takenAsGiven } = await verifyResult(graph, result, { certificate, ...asked });
  return { faults: faults.join(" "), unchecked: unchecked.filter((name) => !takenAsGiven.includes(name)) };
}

test("a solution, its file's text and that text parsed get one verdict, and no false figure passes", async () => {
  const { solution, text } = await analyze(pair, { intervalCost: 2, certificate: true, threads: 1 });
  const [json, certificate] = [await text("result.json"), await text("certificate.json")];
  const verdict = await verifyResult(pair, solution);
  expect(verdict).toMatchObject({ valid: true, cost: 6, provenGap: 0, unchecked: ["algorithm", "seed"] });
  for (const form of [json, new Blob([json]), JSON.parse(json)]) {
    expect(await verifyResult(pair, form, { certificate })).toEqual(verdict);
  }
  expect((await verifyResult(pair, { ...solution, cost: 5 })).faults.join()).toMatch(/cost as 5/);
});

test("a log is read as for analyze, and a price may be a duration", async () => {
  const options = { timeUnit: "m", intervalCost: "1h", truth: LONG };
  const verdict = await verifyResult("u,v,time\na,b,1\na,b,4\na,b,9\n", "vertex,start,end\na,1,9\n", options);
  expect(verdict).toMatchObject({ valid: true, cost: 68, score: { fMeasure: 1 } });
});

test.each([
  [{ ...LONG, optimal: true, gap: 0 }, undefined, ["gap", "optimal"]],
  [{ ...LONG, optimal: true, gap: 0 }, PROOF, ["gap", "optimal"]],
  [{ ...LONG, stopReason: "optimal" }, PROOF, ["stopReason"]],
  [{ ...LONG, gap: 0.5 }, PROOF, ["gap"]],
  [{ ...LONG, gap: 0.63 }, PROOF, []],
  [{ ...LONG, lowerBound: 4, gap: 0.5 }, PROOF, ["lowerBound", "gap"]],
  [{ ...LONG, lowerBound: 0, gap: 1, optimal: false }, undefined, []],
  [{ ...BEST, lowerBound: 3, gap: 0, optimal: true, stopReason: "optimal" }, PROOF, []],
  [{ ...BEST, lowerBound: 3, intervalsPerVertex: 2 }, PROOF, ["lowerBound"]],
  [{ ...BEST, lowerBound: 3, objective: "max" }, PROOF, ["lowerBound"]],
  [PRICED, undefined, ["lowerBound", "gap", "optimal"]],
  [PRICED, PRICED_PROOF, []],
])("exactly the claims that outrun the proof are unchecked, case %#", async (result, certificate, unchecked) => {
  expect(await check(result, certificate)).toEqual({ faults: "", unchecked });
});

test("a flag that changes the problem does not make a certificate prove the result's own bound", async () => {
  const narrowed = await check({ ...BEST, lowerBound: 3, intervalsPerVertex: 2 }, PROOF, { intervalsPerVertex: 1 });
  const priced = await check({ ...LONG, lowerBound: 6 }, PRICED_PROOF, { intervalCost: "2" });
  for (const found of [narrowed, priced]) expect(found).toEqual({ faults: "", unchecked: ["lowerBound"] });
});

test.each([
  [{ ...BEST, optimal: true, gap: 0.001 }, /optimal, but gives gap as 0.001/],
  [{ ...BEST, stopReason: "optimal", lowerBound: 2 }, /optimal, but its lowerBound, 2/],
  [
    {
      timeline: {
        a: [
          [1, 1],
          [9, 9],
        ],
        b: [[4, 7]],
      },
      intervalsPerVertex: 1,
    },
    /"a" has 2 intervals/,
  ],
  [{ ...BEST, maxSpan: 4 }, /maxSpan as 4/],
  [{ ...BEST, lowerBound: 4 }, /lowerBound, 4, is above/],
  [{ ...BEST, lowerBound: 2, gap: 0, optimal: true }, /says that it is optimal/],
  [{ ...BEST, lowerBound: 2, gap: 0, optimal: false }, /gap as 0/],
  [{ ...BEST, stopReason: "optimal", optimal: false }, /stopReason as "optimal", but optimal as false/],
  [{ ...BEST, gap: -0.5 }, /no gap is negative/],
  [{ ...BEST, lowerBound: 2, gap: 0.3312 }, /gap as 0.3312/],
  [{ ...PRICED, cost: 5 }, /cost as 5, but its timeline's is 6/],
  [{ ...PRICED, lowerBound: 7 }, /lowerBound, 7, is above/],
  [{ ...PRICED, intervalsPerVertex: 2 }, /has 3 intervals, but may have 2/],
  [{ ...PRICED, objective: "max" }, /"max" cannot have/],
  [PRICED, /intervalCost is 2, but --interval-cost is 3/, undefined, { intervalCost: "3" }],
  [PRICED, /certificate is for one interval a vertex at no cost/, PROOF],
  [PRICED, /at a cost of 3, not for/, { ...PRICED_PROOF, intervalCost: 3 }],
  [PRICED, /is for 3 intervals/, { ...PRICED_PROOF, intervalsPerVertex: 3 }],
  [{ ...BEST, intervalsPerVertex: 1 }, /at a cost of 2, not for one interval/, PRICED_PROOF],
])("fault %#: %j", async (result, fault, certificate, asked) => {
  expect((await check(result, certificate, asked)).faults).toMatch(fault);
});

describe("a span that was added up in doubles", () => {
  const NS = 1700000000000000000n;
  test.each([
    [0.1, 0.3, 0.3 - 0.1, true],
    [1700000000.1, 1700000000.4, 0.3000001907348633, true],
    [1700000000.1, 1700000000.4, 0.300001, false],
    [`${NS + 1n}`, `${NS + 1000000n}`, Number(NS + 1000000n) - Number(NS + 1n), true],
    [`${NS + 1n}`, `${NS + 1000000n}`, 999998, false],
    [`${NS + 1n}`, `${NS + 4n}`, 0, false],
    [0, `${NS + 1n}`, Number(NS), true],
    [0, `${NS + 1n}`, `${NS + 2n}`, false],
    [0, 1e15, 1e15 - 1, false],
  ])("from %s to %s may be %s: %s", async (start, end, span, isAllowed) => {
    const graph = temporalGraph([start, end].map((time) => ["a", "a", time]));
    const result = { span, maxSpan: span, lowerBound: span, gap: 0, optimal: true, timeline: { a: [[start, end]] } };
    expect((await check(result, undefined, undefined, graph)).faults === "").toBe(isAllowed);
  });
});

describe("--interval-cost", () => {
  test.each([
    ["2.50", undefined, "2.5"],
    ["0", "s", "0"],
    ["1e-3", "h", "0.001"],
    ["30m", "s", "1800"],
    ["1.5 hours", "ms", "5400000"],
    ["6h", "d", "0.25"],
  ])("%j in the unit %s is %s", (text, timeUnit, cost) => {
    expect(intervalCostOf(text, { timeUnit })).toBe(cost);
  });

  test.each(["-1", "Infinity", "soon", "", "5 parsecs", "10m"])("%j is refused for times in hours", (text) => {
    expect(() => intervalCostOf(text, { timeUnit: "h" })).toThrow(OptionError);
  });
});

import { OptionError, temporalGraph } from "@tc/model";
import { formatDecimal, Random } from "@tc/model/internal";
import { type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formula as checkedFormula } from "../src/check/formula.js";
import { readRows } from "../src/check/read-claims.js";
import { verifyCertificate } from "../src/index.js";
import {
  type Claim,
  conflict,
  formula,
  interact,
  leastCost,
  mostMissed,
  type Problem,
  type Window,
} from "./by-definition.js";

const pair: Row[] = [1, 4, 9].map((time) => ["ana", "bo", time]);
const rowAt = (time: number, weight: number) => ({
  weight,
  misses: 1,
  windows: ["ana", "bo"].map((v) => [v, time, time]),
});
const priced = {
  ...{ version: 2, intervalsPerVertex: null, intervalCost: 3.5, lowerBound: 10 },
  rows: [rowAt(1, 3.25), rowAt(4, 3.25), rowAt(9, 3.5)],
};

function check(graph, { intervalsPerVertex, intervalCost }, lowerBound, rows) {
  const limit = intervalsPerVertex === Infinity ? null : intervalsPerVertex;
  const certificate = { version: 2, intervalsPerVertex: limit, intervalCost, lowerBound, rows };
  return verifyCertificate(graph, certificate, { intervalsPerVertex, intervalCost });
}

describe("a certificate holds only for its own problem", () => {
  test.each([3.5, "3.50"])("it is accepted at its price, %j", (intervalCost) => {
    expect(verifyCertificate(pair, priced, { intervalCost })).toMatchObject({ valid: true, lowerBound: 10 });
  });

  test.each([
    [priced, undefined, /any number of intervals a vertex at a cost of 3.5, not for one interval a vertex at no cost/],
    [priced, { intervalCost: 3 }, /not for any number of intervals a vertex at a cost of 3\./],
    [priced, { intervalCost: 3.5, intervalsPerVertex: 2 }, /not for 2 intervals/],
    [{ version: 2, intervalsPerVertex: 2, intervalCost: 0, lowerBound: 0, rows: [] }, {}, /is for 2 intervals/],
    [{ version: 1, lowerBound: 0, rows: [] }, { intervalsPerVertex: 2 }, /is for one interval/],
    [{ ...priced, version: 1 }, { intervalCost: 3.5 }, /is for one interval a vertex at no cost/],
    [{ ...priced, intervalCost: 2 }, { intervalCost: 2 }, /rows add up to 2\./],
    [{ ...priced, intervalCost: -1 }, { intervalCost: 1 }, /intervalCost, -1, is negative/],
    [{ ...priced, intervalCost: undefined }, { intervalCost: 1 }, /intervalCost must be a finite number/],
    [{ ...priced, intervalsPerVertex: undefined }, { intervalCost: 3.5 }, /intervalsPerVertex must be null or/],
    [{ ...priced, intervalsPerVertex: 0 }, { intervalCost: 3.5 }, /intervalsPerVertex must be null or/],
  ])("refusal %#", (certificate, options, reason) => {
    const verdict = verifyCertificate(pair, certificate, options);
    expect(verdict).toMatchObject({ valid: false, lowerBound: 0, reason: expect.stringMatching(reason) });
  });

  test("a bad option is an error, not a verdict", () => {
    expect(() => verifyCertificate(pair, priced, { intervalCost: -1 })).toThrow(OptionError);
  });
});

test("two windows that hold all of a vertex's times conflict for any limit, but never at a price", () => {
  const rows = [
    {
      weight: 1,
      misses: 1,
      windows: [
        ["bo", 1, 4],
        ["bo", 9, 9],
      ],
    },
  ];
  expect(check(pair, { intervalsPerVertex: 2, intervalCost: 0 }, 0, rows).valid).toBe(true);
  expect(check(pair, { intervalsPerVertex: 2, intervalCost: 1e-9 }, 0, rows).reason).toMatch(/Row 1 is false/);
});

test.each([
  [[0, 20], 30, "10"],
  [[0, 20], 2.5, "2.5"],
  [[0, 20], 0.3, "0.1"],
  [[0.5, 2], 6, "1.5"],
  [[7, 7], 30, "30"],
])("with the times %j and a price of %d, a tiny value rounds up to %s", (times, intervalCost, grid) => {
  const graph = times.map((time) => ["ana", "bo", time]);
  const verdict = check(graph, { intervalsPerVertex: Infinity, intervalCost }, 1000, [rowAt(times[0], 0.001)]);
  expect(verdict.reason).toContain(`add up to ${grid}.`);
});

const problems = fc.record({
  intervalsPerVertex: fc.constantFrom(1, 2, 3, Infinity),
  intervalCost: fc.constantFrom(0, 0, 0.25, 1, 2.5, 40),
});

test("on random rows it agrees with the definition, and never proves too much", { timeout: 60_000 }, () => {
  const window = fc.tuple(fc.nat(), fc.boolean(), fc.nat(1), fc.nat(1));
  const draft = fc.tuple(fc.nat(12), fc.array(window, { minLength: 0, maxLength: 2 }), fc.nat());
  const graphs = smallGraphs({ maxVertices: 3, maxInteractions: 7, maxTime: 6 }).filter((graph) => graph.length > 0);
  const drafted = fc.array(fc.noBias(draft), { minLength: 1, maxLength: 6 });
  let proofs = 0;
  const property = fc.property(graphs, problems, drafted, (graph, problem, drafts) => {
    const rows = drafts.map(([quarters, picks, first]): Claim => {
      const ends = [[first, true, 0, 0], [first, false, 0, 0], ...picks] as typeof picks;
      const windows = ends.map(([pick, isSource, before, after]): Window => {
        const [u, v, time] = graph[pick % graph.length];
        return [isSource ? u : v, time - 1.5 * before, time + 2 * after];
      });
      const misses = mostMissed(graph, windows, problem.intervalCost > 0 ? interact : conflict);
      return { weight: quarters / 4, misses, windows };
    });
    const accepts = (lowerBound: number, claims: Claim[]) => check(graph, problem, lowerBound, claims).valid;
    const value = formula(rows, problem);
    if (value > 0) proofs++;
    expect(accepts(value, rows)).toBe(true);
    expect(accepts(leastCost(graph, problem) + 0.125, rows)).toBe(false);
    if (rows[0].misses > 0) expect(accepts(0, [{ ...rows[0], misses: rows[0].misses - 1 }])).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(proofs).toBeGreaterThan(30);
});

describe("a vertex's minimum is exact", () => {
  /** The formula for rows of one window each and no misses, which is that minimum. `spell` gives a whole number a unit. */
  function minimum(windows: number[][], problem: Problem, spell: Spelling) {
    const [time, amount] = [
      spell.time,
      (value: number) => formatDecimal({ ...spell.unit, digits: spell.unit.digits * BigInt(value) }),
    ];
    const graph = temporalGraph(spell.inputTimes.map((each) => ["a", "b", each]));
    const stated = windows.map(([start, length, weight]) => ({
      weight: String(Number(amount(weight))) === amount(weight) ? Number(amount(weight)) : amount(weight),
      misses: 0,
      windows: [["a", time(start), time(start + length)]],
    }));
    const intervalCost = { ...spell.unit, digits: spell.unit.digits * BigInt(problem.intervalCost) };
    const value = checkedFormula(graph, readRows(graph, stated), { ...problem, intervalCost });
    return { found: formatDecimal(value), amount };
  }

  interface Spelling {
    unit: { digits: bigint; exponent: number };
    time: (value: number) => unknown;
    inputTimes: unknown[];
  }
  const spelling = (digits: bigint, exponent: number, time: Spelling["time"], inputTimes = [0, 1, 5].map(time)) => ({
    unit: { digits, exponent },
    time,
    inputTimes,
  });
  const WIDE = 10n ** 20n + 1n;
  const SPELLINGS = {
    "whole numbers": spelling(1n, 0, (t) => t - 3),
    decimals: spelling(1n, -1, (t) => (17_000_000_000 + t) / 10),
    "windows between ticks": spelling(25n, -2, (t) => t / 4, [0, 1, 5]),
    dates: spelling(86_400n, 0, (t) => new Date(Date.UTC(2024, 1, 20 + t)).toISOString()),
    "weights that add up to about 2^51": spelling(2n ** 46n + 1n, 0, (t) => (2 ** 46 + 1) * t),
    "weights that add up to more than 2^53": spelling(2n ** 50n + 1n, 0, (t) => (2n ** 50n + 1n) * BigInt(t)),
    "figures too wide for doubles": spelling(WIDE, 0, (t) => String(WIDE * BigInt(t))),
    "a far time": spelling(1n, 0, (t) => t, [...Array(25).keys(), 1e25]),
  };

  test.each(Object.entries(SPELLINGS))("against every timeline, with %s", { timeout: 60_000 }, (_, spell) => {
    const windows = fc.array(fc.noBias(fc.tuple(fc.nat(20), fc.constantFrom(0, 0, 1, 4), fc.nat(12))), {
      maxLength: 6,
      size: "max",
    });
    const property = fc.property(windows, problems, (list, { intervalsPerVertex, intervalCost }) => {
      const problem = { intervalsPerVertex, intervalCost: Math.ceil(intervalCost) };
      const claims = list.map(
        ([start, length, weight]): Claim => ({ weight, misses: 0, windows: [["a", start, start + length]] }),
      );
      const { found, amount } = minimum(list, problem, spell);
      expect(found).toBe(amount(formula(claims, problem)));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  /** The least value for each limit, by a table over the number of intervals and the last active time. */
  function byTable(windows: number[][], price: number, range: number): number[] {
    const between = (a: number, b: number) =>
      windows.reduce((sum, [start, length, weight]) => sum + (a < start && start + length < b ? weight : 0), 0);
    // Time −1 stands for never, and `range` for the end.
    const missed = Array.from({ length: range + 1 }, (_, a) =>
      Array.from({ length: range + 1 }, (_, b) => between(a - 1, b)),
    );
    const cheapestTo = (costs: number[], b: number) =>
      Math.min(...costs.slice(0, b + 1).map((cost, a) => cost + missed[a][b]));
    let costs = [0, ...Array(range).fill(Infinity)];
    return Array.from({ length: range }, () => {
      const next = [0];
      for (let b = 0; b < range; b++) next.push(Math.min(cheapestTo(costs, b) + price, b > 0 ? next[b] + 1 : Infinity));
      costs = next;
      return cheapestTo(costs, range);
    });
  }

  test("against a table, for every limit on a long chain", () => {
    const random = new Random(1);
    for (let run = 0; run < 12; run++) {
      const windows = Array.from({ length: 40 }, () => [random.below(50), random.below(3) ** 2, random.below(2 + run)]);
      const intervalCost = run % 3;
      const spell = SPELLINGS[run % 2 === 0 ? "whole numbers" : "figures too wide for doubles"];
      byTable(windows, intervalCost, 55)
        .slice(0, 30)
        .forEach((least, k) => {
          const { found, amount } = minimum(windows, { intervalsPerVertex: k + 1, intervalCost }, spell);
          expect(found).toBe(amount(least));
        });
    }
  });
});

test("a limit of thousands of intervals is checked on a long chain", () => {
  const times = Array.from({ length: 20_000 }, (_, i) => 10 * i);
  const rows = times.map((time) => ({ weight: 50, misses: 0, windows: [["a", time, time]] }));
  const graph = times.map((time) => ["a", "a", time]);
  const verdict = check(graph, { intervalsPerVertex: 5000, intervalCost: 0 }, 1e9, rows);
  expect(verdict.reason).toContain(`add up to ${10 * (20_000 - 5000)}.`);
});

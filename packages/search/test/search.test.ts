import { InputError, OptionError } from "@tc/model";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { search } from "../src/index.js";

const graphs = smallGraphs({ maxInteractions: 15 });
const crowded = smallGraphs({ maxVertices: 3, maxInteractions: 14, maxTime: 40 });
const holds = (arbitrary, check, numRuns = 150) => fc.assert(fc.asyncProperty(arbitrary, check), { seed: 1, numRuns });

describe("search", { timeout: 120_000 }, () => {
  test("finds the optimum of graphs of up to 15 interactions", () =>
    holds(graphs, async (rows) => {
      const { timeline, span } = await search(rows);
      expect(checkCover(rows, timeline)).toBe(span);
      expect(span).toBe(bruteForce(rows));
    }));

  test.each([2, 3])(
    "with %i sorted, disjoint intervals a vertex, it nearly always does",
    async (intervalsPerVertex) => {
      let optima = 0;
      await holds(
        crowded,
        async (rows) => {
          const span = checkCover(rows, (await search(rows, { intervalsPerVertex })).timeline, intervalsPerVertex);
          if (span === bruteForce(rows, { intervalsPerVertex })) optima++;
        },
        100,
      );
      expect(optima).toBeGreaterThanOrEqual(95);
    },
  );

  test.each([1, 2, 3])("finds the least longest interval with %i a vertex", (intervalsPerVertex) =>
    holds(
      crowded,
      async (rows) => {
        const problem = { intervalsPerVertex, objective: "max" };
        const { timeline, maxSpan } = await search(rows, problem);
        checkCover(rows, timeline, intervalsPerVertex);
        expect(maxSpan).toBe(bruteForce(rows, problem));
      },
      60,
    ),
  );

  test("renaming vertices, shifting time and reordering rows leave the optimum alone", () =>
    holds(
      graphs,
      async (rows) => {
        const disguised = rows.map(([u, v, time]) => [`other ${v}`, `other ${u}`, time - 1e12]).reverse();
        expect((await search(disguised)).span).toBe(bruteForce(rows));
      },
      50,
    ));

  test.each([1, 4, 40])("covers crowded timestamps and self-loops with %i intervals", async (intervalsPerVertex) => {
    const rows = randomRows({ vertices: 12, rows: 1500, times: 150 });
    for (const objective of ["sum", "max"]) {
      const { timeline, span } = await search(rows, { intervalsPerVertex, objective });
      expect(checkCover(rows, timeline, intervalsPerVertex)).toBe(span);
    }
  });

  test("thousands of intervals a vertex bring the longest one near its optimum", async () => {
    // 4,000 intervals over 40,000 evenly spaced times hold ten each.
    const rows = Array.from({ length: 40_000 }, (_, time) => ["a", "b", time]);
    const { maxSpan } = await search(rows, { intervalsPerVertex: 2000, objective: "max" });
    expect(maxSpan).toBeGreaterThanOrEqual(9);
    expect(maxSpan).toBeLessThanOrEqual(11);
  });

  test("one seed gives one timeline", async () => {
    const rows = randomRows({ vertices: 200, rows: 900, times: 1000 });
    const [first, again, other] = await Promise.all([5, 5, 6].map((seed) => search(rows, { seed })));
    expect(again.timeline).toEqual(first.timeline);
    expect(other.timeline).not.toEqual(first.timeline);
  });

  test("a start is never made worse, even with no time", async () => {
    const rows = randomRows({ vertices: 200, rows: 900, times: 1000 });
    const good = await search(rows);
    expect((await search(rows, { timeLimit: 0 })).span).toBeGreaterThan(good.span);
    expect((await search(rows, { timeLimit: 0, start: good.timeline })).span).toBeLessThanOrEqual(good.span);
  });

  test("a start whose interval ends before it begins is refused", async () => {
    const attempt = search([["a", "b", 3]], { start: new Map([["a", [[2, 1]]]]) });
    await expect(attempt).rejects.toThrow(InputError);
    await expect(attempt).rejects.toThrow('"a" has [2, 1], which is not an interval');
  });

  test("an abort returns the best cover so far, which progress has reported", async () => {
    const rows = randomRows({ vertices: 50, rows: 2000, times: 1000 });
    const controller = new AbortController();
    const spans = [];
    const onProgress = ({ span }) => spans.push(span) === 3 && controller.abort();
    const result = await search(rows, { timeLimit: 1000, signal: controller.signal, onProgress });
    expect(result.stopReason).toBe("aborted");
    expect(spans).toEqual(spans.toSorted((a, b) => b - a));
    expect(checkCover(rows, result.timeline)).toBe(spans.at(-1));
  });

  test("a path of 100,000 vertices and the empty graph cost nothing", async () => {
    const path = Array.from({ length: 99_999 }, (_, i) => [`v${i}`, `v${i + 1}`, (i * 7919) % 1000]);
    expect(await search(path)).toMatchObject({ span: 0, optimal: true });
    expect(await search([])).toMatchObject({ span: 0, timeline: new Map() });
  });

  test("bad options are named", async () => {
    await expect(search([], { intervalsPerVertex: 0 })).rejects.toThrow(OptionError);
    await expect(search([], { timeLimit: -1 })).rejects.toThrow(/timeLimit/);
  });
});

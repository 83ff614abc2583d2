import { verifyCertificate } from "@tc/bound";
import { OptionError, verifyTimeline } from "@tc/model";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { solve, spanByIntervals } from "../src/index.js";

const graphs = smallGraphs({ maxInteractions: 15 });
const crowded = smallGraphs({ maxVertices: 3, maxTime: 40 });
const holds = (arbitrary, check, numRuns = 80) => fc.assert(fc.asyncProperty(arbitrary, check), { seed: 1, numRuns });
const pair = (times) => times.map((time) => ["ana", "bo", time]);

describe("small graphs", { timeout: 120_000 }, () => {
  test("a graphology graph is solved, proven, and left as it was", async () => {
    const graph = new MultiUndirectedGraph();
    for (const name of ["ana", "bo", "alone"]) graph.addNode(name);
    for (const time of [1, 4, 9]) graph.addEdge("ana", "bo", { time });
    const before = JSON.stringify(graph);
    const result = await solve(graph, { timeLimit: 1000 });
    expect(result).toMatchObject({ span: 3, lowerBound: 3, gap: 0, optimal: true, stopReason: "optimal" });
    expect(result.timeline.get("alone")).toEqual([]);
    expect(JSON.stringify(graph)).toBe(before);
  });

  test("the result is the proven optimum, and its certificate verifies", () =>
    holds(graphs, async (rows) => {
      const result = await solve(rows, { certificate: true });
      const optimum = bruteForce(rows);
      expect(checkCover(rows, result.timeline)).toBe(optimum);
      expect(result).toMatchObject({ span: optimum, lowerBound: optimum, optimal: true });
      expect(verifyCertificate(rows, JSON.parse(JSON.stringify(result.certificate))).valid).toBe(true);
      expect(result.certificate.lowerBound).toBeLessThanOrEqual(optimum);
      expect(/certificate proves/.test(result.notes)).toBe(result.certificate.lowerBound < optimum);
    }));

  test("a note says so where the certificate proves less than the result", async () => {
    const { certificate, lowerBound, notes } = await solve(randomRows({ vertices: 12, rows: 70, times: 100 }), {
      certificate: true,
    });
    expect(certificate.lowerBound).toBeLessThan(lowerBound);
    expect(notes).toEqual([expect.stringContaining(`certificate proves ${certificate.lowerBound};`)]);
  });

  test("renaming vertices, reordering rows, and shifting time by a fraction leave the optimum alone", () =>
    holds(graphs, async (rows) => {
      const disguised = rows.map(([u, v, time]) => [`other ${v}`, `other ${u}`, (time - 777) / 100]).reverse();
      expect(await solve(disguised)).toMatchObject({ span: bruteForce(rows) / 100, optimal: true });
    }));

  test.each([
    [2, "sum"],
    [3, "sum"],
    [1, "max"],
    [2, "max"],
  ])("%i intervals a vertex and the objective %s are solved and proven", (intervalsPerVertex, objective) =>
    holds(
      crowded,
      async (rows) => {
        const result = await solve(rows, { intervalsPerVertex, objective });
        const optimum = bruteForce(rows, { intervalsPerVertex, objective });
        expect(checkCover(rows, result.timeline, intervalsPerVertex)).toBe(result.span);
        expect(objective === "sum" ? result.span : result.maxSpan).toBe(optimum);
        expect(result).toMatchObject({ lowerBound: optimum, optimal: true });
      },
      40,
    ),
  );

  test("times come back in the caller's form", async () => {
    const longest = async (times) => {
      const { timeline, span } = await solve(pair(times));
      return [span, [...timeline.values()].flat().find(([start, end]) => start < end)];
    };
    const big = 2n ** 70n;
    expect(await longest([big + 1n, big + 4n, big + 9n])).toEqual([3, [big + 1n, big + 4n]]);
    expect(await longest([1000, 4500, 9000].map((ms) => new Date(ms)))).toEqual([
      3.5,
      [new Date(1000), new Date(4500)],
    ]);
    expect(await longest([0.1, 0.3, 0.9])).toEqual([0.2, [0.1, 0.3]]);
  });

  test("times too fine for exact ticks give an exact cover, and a bound that stays below it", () =>
    holds(
      graphs,
      async (rows) => {
        const dusty = rows.map(([u, v, time]) => [u, v, time * 0.1 * 7]);
        const { timeline, span, lowerBound, certificate } = await solve(dusty, { certificate: true });
        checkCover(dusty, timeline);
        expect(span).toBeCloseTo(bruteForce(rows) * 0.7, 9);
        expect(lowerBound).toBeCloseTo(span, 9);
        expect(verifyCertificate(dusty, certificate).valid).toBe(true);
      },
      30,
    ));

  test("the empty graph, and a path of 100,000 vertices, cost nothing", async () => {
    const path = Array.from({ length: 99_999 }, (_, i) => [`v${i}`, `v${i + 1}`, (i * 7919) % 1000]);
    expect(await solve(path)).toMatchObject({ span: 0, optimal: true });
    expect(await solve([], { certificate: true })).toMatchObject({ span: 0, gap: 0, certificate: { rows: [] } });
  });

  test("what cannot be served is refused by name", async () => {
    await expect(solve([], { certificate: true, objective: "max" })).rejects.toThrow(/certificate/);
    await expect(solve([], { gap: 5 })).rejects.toThrow(/gap must be a fraction/);
    await expect(solve([], { threads: 0 })).rejects.toThrow(OptionError);
  });
});

describe("larger graphs", { timeout: 120_000 }, () => {
  const rows = randomRows({ vertices: 400, rows: 2200, times: 5000 });

  test("without a time limit, one thread and two give the same result", async () => {
    const [one, two] = await Promise.all([1, 2].map((threads) => solve(rows, { threads, certificate: true })));
    expect(two).toEqual(one);
    expect(checkCover(rows, two.timeline)).toBe(two.span);
    expect(verifyCertificate(rows, two.certificate).lowerBound).toBeGreaterThan(0.8 * two.span);
  });

  test("it stops once the gap is proven", async () => {
    const result = await solve(rows, { gap: 0.5, threads: 3, timeLimit: 100 });
    expect(result.stopReason).toBe("gap");
    expect(result.gap).toBeLessThanOrEqual(0.5);
  });

  test("an abort gives the best result so far, and progress only ever closes in", async () => {
    const controller = new AbortController();
    const history = [];
    const onProgress = (progress) => history.push(progress) > 3 && progress.lowerBound > 0 && controller.abort();
    const result = await solve(rows, { timeLimit: 100, threads: 2, signal: controller.signal, onProgress });
    expect(result.stopReason).toBe("aborted");
    expect(history.at(-1)).toMatchObject({ span: checkCover(rows, result.timeline), lowerBound: result.lowerBound });
    expect(result.lowerBound).toBeGreaterThan(0);
    const spans = history.map(({ span }) => span);
    expect(spans).toEqual(spans.toSorted((a, b) => b - a));
  });

  test("a signal that is already aborted, or no time at all, still gives a cover", async () => {
    for (const options of [{ signal: AbortSignal.abort() }, { timeLimit: 0 }, { timeLimit: 0, objective: "max" }]) {
      expect(verifyTimeline(rows, (await solve(rows, options)).timeline).valid).toBe(true);
    }
  });

  test.each([{ intervalsPerVertex: 2 }, { intervalCost: 40 }, { intervalsPerVertex: 3, intervalCost: 40.5 }])(
    "with %o, one thread and two give the same result, and its certificate holds",
    async (problem) => {
      const options = { ...problem, effort: 0.6, certificate: true };
      const [one, two] = [await solve(rows, { ...options, threads: 1 }), await solve(rows, options)];
      expect(two).toEqual(one);
      expect(one.gap).toBeLessThan(0.2);
      expect(verifyCertificate(rows, one.certificate, problem)).toMatchObject({ valid: true });
      expect(one.certificate.lowerBound / one.lowerBound).toBeGreaterThan(0.99);
    },
  );

  test("a limit that is too short for more than a first cover says so", async () => {
    const { stopReason, notes } = await solve(rows, { timeLimit: 0 });
    expect([stopReason, notes]).toEqual(["time-limit", [expect.stringContaining("too short")]]);
  });

  test("more intervals never lengthen the span", async () => {
    const results = await spanByIntervals(rows, [3, 1, 2], { timeLimit: 0.05 });
    expect(results.map(({ intervalsPerVertex }) => intervalsPerVertex)).toEqual([1, 2, 3]);
    const spans = results.map(({ timeline, intervalsPerVertex }) => checkCover(rows, timeline, intervalsPerVertex));
    expect(spans).toEqual(spans.toSorted((a, b) => b - a));
  });
});

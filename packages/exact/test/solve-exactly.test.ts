import { Ascent, defaultBoundWork } from "@tc/bound/internal";
import { temporalGraph } from "@tc/model";
import { Problem } from "@tc/model/algorithm";
import { CoverBuilder, plainIndex, timelineOfCover } from "@tc/model/internal";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { runJob } from "../src/highs/run-job.js";
import { compileHighs, plainModel, Session, solveExactly } from "../src/internal.js";

vi.setConfig({ testTimeout: 120_000 });

const PROBLEMS = [
  ...[1, 2, 3].flatMap((k) => ["sum", "max"].map((objective) => new Problem({ intervalsPerVertex: k, objective }))),
  ...[1, 2, Infinity].map((k) => new Problem({ intervalsPerVertex: k, intervalCost: 7 })),
];
const SUM = new Problem();

/** The longest sensible cover, so that the solver has all the work to do. */
function lifetimes({ order, offsets, times }) {
  const builder = new CoverBuilder(order);
  for (let v = 0; v < order; v++) builder.add(v, times[offsets[v]], times[offsets[v + 1] - 1]);
  return builder.build();
}

function rowsFor(graph, cover) {
  const ascent = new Ascent(graph, { problem: SUM, seed: 1, cover });
  const work = defaultBoundWork(graph) / 20;
  while (!ascent.isSettled && ascent.work < work) ascent.advance(ascent.work / work);
  return ascent.rows();
}

/** Runs highs even on a graph that the branch and bound would take. */
async function onHighs(graph, problem, rows) {
  const best = { cover: lifetimes(graph), lowerBound: 0n };
  const job = { problem, index: plainIndex(graph), cover: best.cover, rows, enough: 0n, seconds: Infinity };
  const replies = [];
  await runJob(job, await compileHighs(), (reply) => replies.push(reply));
  expect(replies.at(-1)).toEqual({ failure: undefined, workLeft: Infinity });
  return Object.assign(best, ...replies.map(({ found }) => found));
}

function expectOptimum(rows, graph, problem, { cover, lowerBound }, optimum = bruteForce(rows, problem)) {
  checkCover(rows, timelineOfCover(graph, cover), problem.intervalsPerVertex);
  expect([problem.exactCost(cover), lowerBound]).toEqual([BigInt(optimum), BigInt(optimum)]);
}

const graphsFor = ({ intervalsPerVertex: k }) =>
  smallGraphs({ maxVertices: k === 1 ? 7 : 3, maxInteractions: 13, maxTime: 40 }).filter((rows) => rows.length > 2);

describe("without highs", () => {
  const options = { largest: 0, inWorker: false };

  test.each(PROBLEMS)("it proves the optimum of small graphs for %o", async (problem) => {
    const property = fc.asyncProperty(graphsFor(problem), async (rows) => {
      const graph = temporalGraph(rows);
      expectOptimum(rows, graph, problem, await solveExactly(graph, { problem, ...options, cover: lifetimes(graph) }));
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test.each(PROBLEMS.slice(0, 4))("many components add up, or the longest counts, for %o", async (problem) => {
    const parts = Array.from({ length: 60 }, (_, i) =>
      randomRows({ vertices: 3, rows: 9, times: 100, seed: i }).map(([u, v, time]) => [`${i} ${u}`, `${i} ${v}`, time]),
    );
    const optima = parts.map((rows) => bruteForce(rows, problem));
    const graph = temporalGraph(parts.flat());
    const result = await solveExactly(graph, { problem, ...options, cover: lifetimes(graph) });
    const optimum = problem.objective === "sum" ? optima.reduce((a, b) => a + b) : Math.max(...optima);
    expectOptimum(parts.flat(), graph, problem, result, optimum);
  });

  test("one tick decides between spans above 2^53", async () => {
    const far = 2 ** 52 - 2;
    const loops = ["a", "b", "c", "d", "e"].flatMap((v) => [1, far].map((time) => [v, v, time]));
    const rows = [...loops, ...["a", "b", "c", "d"].map((v) => [v, "e", 0])];
    const graph = temporalGraph(rows);
    const result = await solveExactly(graph, { problem: SUM, ...options, cover: lifetimes(graph) });
    expectOptimum(rows, graph, SUM, result, 5n * BigInt(far - 1) + 1n);
  });
});

describe("on highs", () => {
  test.each(PROBLEMS.filter((_, i) => i !== 1))("it proves the optimum of small graphs for %o", async (problem) => {
    const property = fc.asyncProperty(graphsFor(problem), async (rows) => {
      const graph = temporalGraph(rows);
      expectOptimum(rows, graph, problem, await onHighs(graph, problem));
    });
    await fc.assert(property, { seed: 2, numRuns: 15 });
  });

  test("the bound's rows and the ends that they rule out keep the optimum", async () => {
    for (let seed = 0; seed < 12; seed++) {
      const rows = randomRows({ vertices: 6, rows: 16, times: 30, seed });
      const graph = temporalGraph(rows);
      expectOptimum(rows, graph, SUM, await onHighs(graph, SUM, rowsFor(graph, lifetimes(graph))));
    }
  });

  test.each([1, 2])("costs that must be rounded still give a proof, with %i intervals", async (intervalsPerVertex) => {
    const problem = new Problem({ intervalsPerVertex });
    for (let seed = 0; seed < 8; seed++) {
      const rows = randomRows({ vertices: 6 - intervalsPerVertex, rows: 14, times: 1e6, seed }).map(
        ([u, v, time], i) => [u, v, time * 1e9 + i],
      );
      const graph = temporalGraph(rows);
      expectOptimum(rows, graph, problem, await onHighs(graph, problem));
    }
  });

  test("where costs differ by fifteen orders of magnitude, the bound stays at or below the optimum", async () => {
    for (let seed = 0; seed < 4; seed++) {
      const rows = randomRows({ vertices: 5, rows: 14, times: 30, seed }).map(([u, v, time]) => [
        u,
        v,
        time + Math.floor(time / 10) * 2 ** 48,
      ]);
      const graph = temporalGraph(rows);
      const { cover, lowerBound } = await onHighs(graph, SUM);
      checkCover(rows, timelineOfCover(graph, cover));
      expect(lowerBound).toBeLessThanOrEqual(bruteForce(rows));
      expect(lowerBound).toBeGreaterThanOrEqual(0.999_999 * bruteForce(rows) - 2 ** 26);
    }
  });

  test("a worker proves what this thread does, for one component after another", async () => {
    const rows = [1, 2].flatMap((i) =>
      randomRows({ vertices: 40, rows: 100, times: 12, seed: i }).map(([u, v, time]) => [`${i}${u}`, `${i}${v}`, time]),
    );
    const graph = temporalGraph(rows);
    const [here, there] = await Promise.all(
      [false, true].map((inWorker) => solveExactly(graph, { problem: SUM, cover: lifetimes(graph), inWorker })),
    );
    expect(there).toEqual(here);
    expect(here.lowerBound).toBe(SUM.exactCost(here.cover));
  });

  test.each([{ timeLimit: 0.3 }, { abortAfter: 300 }])("%o ends a hard instance with a cover", async (limit) => {
    const rows = randomRows({ vertices: 60, rows: 4000, times: 10_000, seed: 1 });
    const graph = temporalGraph(rows);
    const signal = limit.abortAfter && AbortSignal.timeout(limit.abortAfter);
    const result = await solveExactly(graph, {
      problem: SUM,
      ...limit,
      signal,
      cover: lifetimes(graph),
      inWorker: true,
    });
    expect(result.lowerBound).toBeLessThan(checkCover(rows, timelineOfCover(graph, result.cover)));
    expect(result.notes).toEqual([]);
  });

  test("a job that fails leaves its cover and a note", async () => {
    const graph = temporalGraph(Array.from({ length: 10_000 }, (_, time) => ["a", "a", time]));
    const cover = lifetimes(graph);
    const result = await solveExactly(graph, {
      problem: new Problem({ intervalsPerVertex: 2, objective: "max" }),
      cover,
      inWorker: false,
    });
    expect(result).toEqual({ cover, lowerBound: 0n, hasFailed: true, notes: [expect.stringContaining("too large")] });
  });

  test("a listener's error reaches the caller", async () => {
    const graph = temporalGraph(randomRows({ vertices: 40, rows: 100, times: 12, seed: 1 }));
    const onProgress = () => {
      throw new Error("from the listener");
    };
    const solving = solveExactly(graph, { problem: SUM, cover: lifetimes(graph), inWorker: true, onProgress });
    await expect(solving).rejects.toThrow("from the listener");
  });
});

test("the plain model has the optimum, on highs and by enumeration", async () => {
  const rows = [1, 4, 9].map((time) => ["ana", "bo", time]);
  const graph = temporalGraph(rows);
  const best = {};
  const job = { index: graph, problem: SUM, enough: 0n, seconds: 100 };
  await new Session(false).run(job, (found) => Object.assign(best, found));
  expectOptimum(rows, graph, SUM, best);

  const { costs, starts, indices, values, lower, upper, coverOf } = plainModel(graph);
  const spans = [];
  for (let bits = 0; bits < 2 ** costs.length; bits++) {
    const x = costs.map((_, column) => (bits >> column) & 1);
    const sums = lower.map((_, r) =>
      values.slice(starts[r], starts[r + 1]).reduce((sum, value, i) => sum + value * x[indices[starts[r] + i]], 0),
    );
    if (!sums.every((sum, r) => lower[r] <= sum && sum <= upper[r])) continue;
    spans.push(checkCover(rows, timelineOfCover(graph, coverOf(x))));
    expect(costs.reduce((sum, cost, column) => sum + cost * x[column], 0)).toBe(spans.at(-1));
  }
  expect(Math.min(...spans)).toBe(3);
});

describe("stopping early", () => {
  // Without rows, highs needs minutes for this graph.
  const hard = temporalGraph(randomRows({ vertices: 60, rows: 200, times: 1000 }));
  const options = { problem: SUM, cover: lifetimes(hard), inWorker: false };

  test("counted work ends highs at the same point on any thread", async () => {
    const here = await solveExactly(hard, { ...options, isCounted: true });
    expect(here.lowerBound).toBeGreaterThan(0n);
    expect(here.lowerBound).toBeLessThan(SUM.exactCost(here.cover));
    expect(await solveExactly(hard, { ...options, isCounted: true, inWorker: true })).toEqual(here);
  });

  test("components share the counted work", async () => {
    const parts = Array.from({ length: 100 }, (_, seed) =>
      randomRows({ vertices: 8, rows: 70, times: 1000, seed }).map(([u, v, t]) => [`${seed} ${u}`, `${seed} ${v}`, t]),
    );
    const graph = temporalGraph(parts.flat());
    const onProgress = vi.fn();
    const limits = { problem: new Problem({ intervalsPerVertex: 2 }), isCounted: true, largest: 0 };
    await solveExactly(graph, { ...options, ...limits, cover: lifetimes(graph), onProgress });
    expect(onProgress.mock.calls.length).toBeLessThan(10);
  });

  test("on the calling thread, highs hears an abort that the listener makes", async () => {
    const controller = new AbortController();
    const onProgress = (_, bound) => bound > 0 && controller.abort();
    const { cover, lowerBound } = await solveExactly(hard, { ...options, signal: controller.signal, onProgress });
    expect(lowerBound).toBeLessThan(SUM.exactCost(cover));
  });
});

import { OptionError, type Progress, type Time } from "@tc/model";
import { bruteForce, type Row, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { lowerBound, verifyCertificate } from "../src/index.js";

const SLOW = { timeout: 120_000 };
const graphs = smallGraphs({ maxVertices: 5, maxInteractions: 15, maxTime: 1000 });
const busy = randomRows({ vertices: 12, rows: 150, times: 1000, seed: 1 });

/** The bound, after its certificate has been stored as JSON and checked. */
async function checkedBound(rows: readonly (readonly [string, string, Time])[], problem = {}) {
  const bound = await lowerBound(rows, problem);
  const verdict = verifyCertificate(rows, JSON.parse(JSON.stringify(bound.certificate)), problem);
  expect(verdict).toMatchObject({ valid: true, lowerBound: bound.lowerBound });
  return bound.lowerBound;
}

test("the bound is never above the optimum, and on tiny graphs it is nearly always the optimum", SLOW, async () => {
  const samples = fc.sample(graphs, { seed: 1, numRuns: 250 }).filter((rows) => bruteForce(rows) > 0);
  let tight = 0;
  for (const rows of samples) {
    const bound = await checkedBound(rows);
    expect(bound).toBeLessThanOrEqual(bruteForce(rows));
    if (bound === bruteForce(rows)) tight++;
  }
  expect(samples.length).toBeGreaterThan(50);
  expect(tight / samples.length).toBeGreaterThan(0.9);
});

test.each([
  ...[2, 3].map((intervalsPerVertex) => ({ intervalsPerVertex })),
  ...[1, 2, 3, Infinity].map((intervalsPerVertex) => ({ intervalsPerVertex, intervalCost: 120.5 })),
])("so it is with %o, where it is nearly the optimum in sum", SLOW, async (problem) => {
  let [bounds, optima] = [0, 0];
  for (let seed = 0; seed < 25; seed++) {
    const rows = randomRows({ vertices: 3, rows: 13, times: 1000, seed });
    const [bound, optimum] = [await checkedBound(rows, problem), bruteForce(rows, problem)];
    expect(bound).toBeLessThanOrEqual(optimum);
    [bounds, optima] = [bounds + bound, optima + optimum];
  }
  expect(bounds).toBeGreaterThan(0.95 * optima);
});

describe("the certificate speaks in the input's own times", () => {
  test.each<[string, (time: number) => Time, number]>([
    ["decimals", (time) => (time - 500) / 1000, 1e-3],
    ["dates", (time) => new Date(1.7e12 + 250 * time), 0.25],
    ["nanoseconds past 2^53", (time) => 1_700_000_000_000_000_001n + 1_000_003n * BigInt(time), 1_000_003],
    ["a range past 2^53 with a common divisor", (time) => 123_456_789_012_347n * BigInt(time), 123_456_789_012_347],
    ["a range past 2^53 without one", (time) => 10n ** 17n * BigInt(time) + BigInt(time % 7), 1e17],
  ])("%s", SLOW, async (_, convert, unit) => {
    let [bounds, optima] = [0, 0];
    for (const rows of fc.sample(graphs, { seed: 2, numRuns: 25 })) {
      const bound = (await checkedBound(rows.map(([u, v, time]) => [u, v, convert(time)]))) / unit;
      expect(bound).toBeLessThanOrEqual(bruteForce(rows) + 1e-9);
      bounds += bound;
      optima += bruteForce(rows);
    }
    expect(bounds).toBeGreaterThan(0.95 * optima);
  });
});

test("an odd cycle at two times, where cliques prove nothing, gets its optimum", async () => {
  const rows = [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [10, 60].map((time): Row => [`v${i}`, `v${(i + 1) % 7}`, time]));
  expect(await checkedBound(rows)).toBe(50);
});

test("self-loops force their vertex to be active", async () => {
  expect(await checkedBound([2, 5, 11].map((time) => ["ana", "ana", time]))).toBe(9);
});

test("an empty graph has the bound 0", async () => {
  expect(await lowerBound([])).toMatchObject({ lowerBound: 0, certificate: { rows: [] }, stopReason: "finished" });
});

test("a graphology graph is read with getEdgeTime", async () => {
  const graph = new MultiDirectedGraph();
  for (const when of [1, 4, 9]) graph.mergeEdge("ana", "bo", { when });
  const { certificate } = await lowerBound(graph, { getEdgeTime: "when" });
  expect(verifyCertificate(graph, certificate, { getEdgeTime: "when" }).lowerBound).toBe(3);
});

test("without a time limit, the same seed gives the same certificate", SLOW, async () => {
  expect(await lowerBound(busy, { seed: 5 })).toEqual(await lowerBound(busy, { seed: 5 }));
});

test("a time limit or a signal stops it with a valid certificate", SLOW, async () => {
  expect(await lowerBound(busy, { timeLimit: 0 })).toMatchObject({ stopReason: "time-limit" });

  // Large enough that the bound cannot settle between two reports.
  const large = randomRows({ vertices: 200, rows: 5000, times: 5000 });
  const controller = new AbortController();
  const history: Progress[] = [];
  const onProgress = (progress: Progress) => {
    history.push(progress);
    if (progress.lowerBound > 0) controller.abort();
  };
  const bound = await lowerBound(large, { timeLimit: 100, signal: controller.signal, onProgress });
  expect(bound.stopReason).toBe("aborted");
  expect(bound.lowerBound).toBeGreaterThan(0);
  expect(history.at(-1)?.lowerBound).toBe(bound.lowerBound);
  expect(verifyCertificate(large, bound.certificate).valid).toBe(true);
});

test("problems that the bound does not hold for are refused", async () => {
  await expect(lowerBound(busy, { objective: "max" })).rejects.toThrow(OptionError);
});

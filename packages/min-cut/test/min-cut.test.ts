import { temporalGraph } from "@tc/model";
import { Clock, Problem } from "@tc/model/algorithm";
import { provenTicks, slotsOf } from "@tc/model/internal";
import { bruteForce, checkCover, randomRows, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { minCut } from "../src/index.js";
import { ACTIVE, bestClosure, HALF, relax } from "../src/internal.js";
import { pack } from "../src/packing.js";

const prices = fc.constantFrom(1, 2.5, 4, 9, 100);

test("the cover is within twice the bound, which is not above the optimum", async () => {
  const check = async (rows, intervalCost) => {
    const { timeline, cost, lowerBound } = await minCut(rows, { intervalCost });
    expect(checkCover(rows, timeline, Infinity, intervalCost)).toBe(cost);
    expect(lowerBound).toBeLessThanOrEqual(bruteForce(rows, { intervalCost }));
    expect(cost).toBeLessThanOrEqual(2 * lowerBound);
  };
  await fc.assert(fc.asyncProperty(smallGraphs({ maxInteractions: 12 }), prices, check), { seed: 1, numRuns: 300 });
});

test("some optimum agrees with every position that the cut decides", async () => {
  const check = async (rows, intervalCost) => {
    const graph = temporalGraph(rows);
    const { halves } = await relax(graph, new Problem({ intervalCost }), new Clock({}));
    const { neighbors, twins, times } = graph;
    const rest = [];
    for (const [p, half] of halves.entries()) {
      const [u, v] = [`${neighbors[twins[p]]}`, `${neighbors[p]}`];
      if (half === ACTIVE) rest.push([u, u, times[p]]);
      else if (halves[twins[p]] !== ACTIVE && twins[p] >= p) rest.push([u, v, times[p]]);
      expect(half + halves[twins[p]]).toBeGreaterThanOrEqual(twins[p] === p ? 4 : 2);
    }
    expect(bruteForce(rest, { intervalCost })).toBe(bruteForce(rows, { intervalCost }));
  };
  const graphs = smallGraphs({ maxVertices: 5, maxInteractions: 12 });
  await fc.assert(fc.asyncProperty(graphs, fc.constantFrom(1, 4, 9, 100), check), { seed: 1, numRuns: 300 });
});

/** Twice the relaxation's optimum, as a closure: each of two copies pays for slots, and earns for linked ones. */
function doubledOptimum(graph, price) {
  const { offsets, times, pairs } = slotsOf(graph);
  const [idle, active, broken, linked] = [0, 1, 2, 3].map((kind) => (slot) => 4 * slot + kind);
  const gains = new Float64Array(4 * times.length);
  const [from, to] = [[], []];
  const imply = (a, b) => [from.push(a), to.push(b)];
  let allActive = 0;
  for (let s = 0; s < times.length; s++) {
    const link = offsets.includes(s) ? 0 : Math.max(0, price - times[s] + times[s - 1]);
    allActive += price - link;
    gains.set([price, -price, -link, link], 4 * s);
    for (const end of link > 0 ? [s - 1, s] : []) [imply(idle(end), broken(s)), imply(linked(s), active(end))];
  }
  for (let i = 0; i < pairs.length; i++) imply(idle(pairs[i]), active(pairs[i ^ 1]));
  const { chosen } = bestClosure(gains, { from, to });
  return gains.reduce((cost, gain, node) => cost - gain * chosen[node], allActive);
}

test.each([30, 200, 3e9])(
  "where paths are long, the bound at a price of %d is that of a general flow",
  async (price) => {
    const stretch = price > 1000 ? 1e7 : 1;
    const rows = randomRows({ vertices: 40, rows: 3000, times: 3000 }).filter(([u, v]) => u !== v);
    const graph = temporalGraph(rows.map(([u, v, time]) => [u, v, time * stretch]));
    const { bound, halves } = await relax(graph, new Problem({ intervalCost: price }), new Clock({}));
    expect(bound).toBe(BigInt(Math.ceil(doubledOptimum(graph, price) / 2)));
    expect(halves.includes(HALF)).toBe(true);
  },
);

test("a flow that is stopped still gives a cover, and says what is lost", async () => {
  const rows = randomRows({ vertices: 100, rows: 30_000, times: 30_000 });
  const { timeline, cost, notes, stopReason } = await minCut(rows, { intervalCost: 1000, signal: AbortSignal.abort() });
  expect(checkCover(rows, timeline, Infinity, 1000)).toBe(cost);
  expect([stopReason, notes.join()]).toEqual(["aborted", expect.stringContaining("need not be within twice")]);
});

test("the packing holds no more weight in any interval than that costs", async () => {
  const check = async (rows, price) => {
    const graph = temporalGraph(rows);
    const { order, offsets, times, twins } = graph;
    const { weights, total } = await pack(graph, price, new Clock({}));
    for (let v = 0; v < order; v++) {
      for (let first = offsets[v]; first < offsets[v + 1]; first++) {
        for (let last = first, held = 0; last < offsets[v + 1]; last++) {
          held += weights[last];
          expect(held).toBeLessThanOrEqual(price + times[last] - times[first]);
        }
      }
    }
    expect(weights.map((_, p) => weights[twins[p]])).toEqual(weights);
    expect(weights.reduce((sum, weight, p) => (twins[p] < p ? sum : sum + weight), 0)).toBe(Number(total));
  };
  const graphs = smallGraphs({ maxInteractions: 25 });
  await fc.assert(fc.asyncProperty(graphs, fc.constantFrom(1, 4, 9, 100), check), { seed: 1, numRuns: 100 });
});

test("wherever the flow is given up, its rows prove its bound, which is near the last and only rises", async () => {
  const graph = temporalGraph(randomRows({ vertices: 200, rows: 20_000, times: 100_000 }));
  const problem = new Problem({ intervalCost: 2000 });
  const bounds = [];
  for (const work of [0, 2e5, 4e5, 8e5, Infinity]) {
    const { bound, rows, halves } = await relax(graph, problem, new Clock({}), { widestGap: 1, work, share: 1 });
    expect(provenTicks(graph, rows(), problem)).toBeGreaterThanOrEqual(bound);
    expect(halves !== undefined).toBe(work === Infinity);
    bounds.push(Number(bound));
  }
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect(bounds[0]).toBeLessThan(bounds[2]);
  expect(bounds[0]).toBeGreaterThan(0.97 * bounds[4]);
}, 30_000);

test("it needs a price and no limit, and says so", async () => {
  await expect(minCut([])).rejects.toThrow(/min-cut needs an interval cost/);
  await expect(minCut([], { intervalCost: 1, intervalsPerVertex: 2 })).rejects.toThrow(/min-cut cannot limit/);
});

test("a note says where rounding to the grid proves more than the certificate", async () => {
  const triangle = ["ab", "bc", "ca"].map(([u, v]) => [u, v, 1]);
  const { lowerBound, certificate, notes } = await minCut(triangle, { intervalCost: 0.5, certificate: true });
  expect([lowerBound, certificate.lowerBound, notes]).toEqual([1, 0.8, [expect.stringContaining("proves 0.8")]]);
});

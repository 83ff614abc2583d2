import { temporalGraph } from "@tc/model";
import { bruteForce, type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitAtPrice } from "../src/split-at-price.js";

test("a split with nothing fixed keeps the optimum", { timeout: 60_000 }, () => {
  const check = (rows, intervalCost) => {
    const graph = temporalGraph(rows);
    fc.pre(graph.scale.step === 1n && graph.scale.exponent === 0);
    const { core } = splitAtPrice(graph, intervalCost);
    const pieces: Row[] = [];
    for (let piece = 0; piece < core.order; piece++) {
      for (let p = core.offsets[piece]; p < core.offsets[piece + 1]; p++) {
        if (core.twins[p] >= p) pieces.push([`${piece}`, `${core.neighbors[p]}`, core.times[p]]);
        if (p > core.offsets[piece]) expect(core.times[p] - core.times[p - 1]).toBeLessThan(intervalCost);
      }
    }
    expect(pieces).toHaveLength(core.size);
    expect(bruteForce(pieces, { intervalCost })).toBe(bruteForce(rows, { intervalCost }));
  };
  const graphs = smallGraphs({ maxInteractions: 10 });
  fc.assert(fc.property(graphs, fc.constantFrom(1, 3, 9, 100), check), { seed: 1, numRuns: 200 });
});

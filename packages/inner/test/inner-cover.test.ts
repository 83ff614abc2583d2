import { planted } from "@tc/generate";
import { temporalGraph } from "@tc/model";
import { coverSpan, timelineOfCover } from "@tc/model/internal";
import { checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BestIntervals } from "../src/best-intervals.js";
import { innerCover } from "../src/internal.js";

const TIMEOUT = 60_000;
const STARTS = ["bursts", "mean", "densest"];

test(
  "every start covers, also when stopped early or with huge times, and several give the best",
  () => {
    const graphs = smallGraphs({ maxInteractions: 50, maxTime: 40 });
    const counts = fc.integer({ min: 1, max: 4 });
    const property = fc.property(graphs, counts, fc.boolean(), (small, intervalsPerVertex, isHuge) => {
      const rows = small.map(([u, v, time]) => [u, v, isHuge && time > 30 ? 2 ** 48 + time : time]);
      const graph = temporalGraph(rows);
      const spanOf = (options) =>
        checkCover(
          rows,
          timelineOfCover(graph, innerCover(graph, { intervalsPerVertex, ...options })),
          intervalsPerVertex,
        );
      const spans = STARTS.map((start) => spanOf({ start }));
      expect(spanOf({ start: STARTS })).toBe(Math.min(...spans));
      spanOf({ start: "bursts", shouldStop: () => true });
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
  TIMEOUT,
);

test.each([
  { vertices: 100 },
  { vertices: 1000, interactionsPerInterval: 10, exponent: 3 },
  { vertices: 100, intervalsPerVertex: 10, interactionsPerInterval: 30 },
])(
  "bursts come within 1%% of the planted span for %o",
  (options) => {
    const { graph, span } = planted(options);
    const cover = innerCover(graph, { intervalsPerVertex: options.intervalsPerVertex ?? 1, start: "bursts" });
    expect(coverSpan(cover)).toBeLessThan(1.01 * span);
  },
  TIMEOUT,
);

test(
  "the chosen intervals gain as much as any",
  () => {
    const items = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 })), { maxLength: 12 });
    const property = fc.property(items, fc.integer({ min: 1, max: 4 }), (steps, count) => {
      const gain = (first, last) =>
        steps.slice(first, last + 1).reduce((sum, [gap, weight], i) => sum + weight - (i > 0 ? gap : 0), 0);
      const most = (from, left) => {
        if (left === 0 || from === steps.length) return 0;
        const taken = steps.slice(from).map((_, i) => gain(from, from + i) + most(from + i + 1, left - 1));
        return Math.max(most(from + 1, left), ...taken);
      };
      const best = new BestIntervals(count, steps.length);
      let time = 0;
      for (const [item, [gap, weight]] of steps.entries()) {
        time += gap;
        best.add(item, time, weight);
      }
      const ends = best.take();
      expect(ends.length).toBeLessThanOrEqual(2 * count);
      expect(ends.every((end, i) => i % 2 === 1 || i === 0 || ends[i - 1] < end)).toBe(true);
      expect(ends.reduce((sum, end, i) => sum + (i % 2 ? gain(ends[i - 1], end) : 0), 0)).toBe(most(0, count));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  },
  TIMEOUT,
);

test.each([100, 2000, 20_000])("the hub of a star with %i leaves covers it", (leaves) => {
  const rows = Array.from({ length: 10 * leaves }, (_, i) => ["hub", `leaf ${i % leaves}`, i]);
  const cover = innerCover(temporalGraph(rows), { intervalsPerVertex: 1, start: "bursts", maxRounds: 3 });
  expect(coverSpan(cover)).toBeLessThan(rows.length);
});

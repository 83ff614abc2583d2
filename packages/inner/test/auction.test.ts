import { planted } from "@tc/generate";
import { coverSpan, uncoveredPositions } from "@tc/model/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BestIntervals } from "../src/best-intervals.js";
import { Auction } from "../src/internal.js";

const TIMEOUT = 60_000;

test.each([
  { vertices: 100 },
  { vertices: 1000, interactionsPerInterval: 10, exponent: 3 },
  { vertices: 100, intervalsPerVertex: 10, interactionsPerInterval: 30 },
])(
  "bursts come within 1%% of the planted span for %o",
  (options) => {
    const { graph, span } = planted(options);
    const cover = new Auction(graph, options.intervalsPerVertex ?? 1).run();
    expect(uncoveredPositions(graph, cover)).toEqual([]);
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

import { checkCover, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bursts, scoreBursts } from "../src/index.js";

describe("bursts", () => {
  const shapes = fc.record({
    vertices: fc.integer({ min: 2, max: 12 }),
    intervalsPerVertex: fc.integer({ min: 1, max: 6 }),
    shortest: fc.integer({ min: 2, max: 5 }),
    longest: fc.integer({ min: 5, max: 20 }),
    spacing: fc.integer({ min: 1, max: 50 }),
    regular: fc.boolean(),
    activity: fc.constantFrom(0.001, 0.25),
    seed: fc.integer(),
  });

  test("the truth covers the rows, in bursts that lie apart and have the sizes that were asked", () => {
    const property = fc.property(shapes, (shape) => {
      const instance = bursts(shape);
      const rows = rowsOf(instance);
      expect(checkCover(rows, instance.truth, shape.intervalsPerVertex)).toBe(instance.span);
      expect(rows.every(([u, v, time], i) => u !== v && (i === 0 || rows[i - 1][2] <= time))).toBe(true);
      const owned = [...instance.truth.values()];
      expect(owned.every((own) => own.every(([start], i) => i === 0 || own[i - 1][1] < start))).toBe(true);
      const sizes = owned.flat().map(([start, end]) => (end - start) / shape.spacing + 1);
      expect(sizes.filter((size) => size < shape.shortest || size > shape.longest)).toEqual([]);
      expect(rows).toHaveLength(sizes.reduce((sum, size) => sum + size, 0));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("vertices have from none to ten, and spend the asked share of the time in them", () => {
    const { truth, span } = bursts({ vertices: 300, activity: 0.05 });
    const counts = new Set(Array.from({ length: 300 }, (_, v) => truth.get(String(v))?.length ?? 0));
    expect([...counts].sort((a, b) => a - b)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect(span / 300 / Math.max(...[...truth.values()].flat(2))).toBeCloseTo(0.05, 2);
  });

  test("regular ones have their owner at every step", () => {
    const instance = bursts({ vertices: 5, regular: true, spacing: 7, longest: 30 });
    const met = new Set(rowsOf(instance).flatMap(([u, v, time]) => [`${u} ${time}`, `${v} ${time}`]));
    for (const [v, own] of instance.truth) {
      for (const [start, end] of own)
        for (let time = start; time <= end; time += 7) expect(met).toContain(`${v} ${time}`);
    }
  });

  test("noise adds its share of rows, and leaves the truth as it is", () => {
    const [quiet, noisy] = [0, 0.1].map((noise) => bursts({ vertices: 10, noise }));
    expect(rowsOf(noisy)).toHaveLength(Math.round(1.1 * quiet.rows));
    expect(noisy.truth).toEqual(quiet.truth);
  });

  test.each([
    [{ shortest: 9, longest: 8 }, "shortest must be a whole number from 2 to 8, not 9."],
    [{ activity: 0.5 }, "activity must be"],
    [{ spacing: 0.5 }, "spacing must be"],
    [{ regular: "yes" }, "regular must be true or false"],
  ])("%o is refused", (options, message) => {
    expect(() => bursts(options)).toThrow(message);
  });
});

describe("scoreBursts", () => {
  const of = (...intervals) => new Map([["a", intervals]]);

  test("a burst is found from 80% of the union on, and only by its own vertex", () => {
    const found = (timeline) => scoreBursts(timeline, of([0.1, 1.1])).found;
    expect([of([0.3, 1.1]), of([0.31, 1.1]), of([0.1, 1.35]), of([0.1, 1.36])].map(found)).toEqual([1, 0, 1, 0]);
    expect([of([0.1, 0.6], [0.6, 1.1]), new Map([["b", [[0.1, 1.1]]]])].map(found)).toEqual([0, 0]);
  });

  test("it agrees with a comparison of all pairs", () => {
    const lists = fc.array(fc.tuple(fc.nat(20), fc.nat(12)).map(([start, length]) => [start, start + length]));
    const matches = ([a, b], [c, d]) => 5 * (Math.min(b, d) - Math.max(a, c)) >= 4 * (Math.max(b, d) - Math.min(a, c));
    const property = fc.property(lists, lists, (offered, planted) => {
      const found = planted.filter((burst) => offered.some((interval) => matches(burst, interval))).length;
      expect(scoreBursts(of(...offered), of(...planted))).toMatchObject({ bursts: planted.length, found });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

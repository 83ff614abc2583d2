import { OptionError, temporalGraph } from "@tc/model";
import { checkCover, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneEdgeInstance, planted, randomInstance, scoreTimeline } from "../src/index.js";

const isSorted = (rows) => rows.every((row, i) => i === 0 || rows[i - 1][2] <= row[2]);

describe("planted", () => {
  const shapes = fc.record({
    vertices: fc.integer({ min: 15, max: 40 }),
    intervalsPerVertex: fc.integer({ min: 1, max: 4 }),
    length: fc.integer({ min: 10, max: 200 }),
    overlap: fc.constantFrom(0, 0.3, 0.5, 0.9),
    interactionsPerInterval: fc.integer({ min: 2, max: 20 }),
    seed: fc.integer(),
  });

  test("the truth covers the rows, which are in time order, with the intervals and span that were asked", () => {
    const property = fc.property(shapes, (shape) => {
      const instance = planted(shape);
      const rows = rowsOf(instance);
      const intervals = shape.vertices * shape.intervalsPerVertex;
      expect(checkCover(rows, instance.truth, shape.intervalsPerVertex)).toBe(intervals * shape.length);
      expect(instance.span).toBe(intervals * shape.length);
      expect(rows).toHaveLength(intervals * shape.interactionsPerInterval);
      expect(isSorted(rows) && rows.every(([u, v]) => u !== v)).toBe(true);
      const met = new Set(rows.flatMap(([u, v, time]) => [`${u} ${time}`, `${v} ${time}`]));
      const ends = [...instance.truth].flatMap(([v, own]) => own.flat().map((time) => `${v} ${time}`));
      expect(ends.filter((end) => !met.has(end))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  }, 60_000);

  test("consecutive intervals share the overlap", () => {
    const starts = [...planted({ vertices: 4, length: 100, overlap: 0.25 }).truth.values()].map(([[start]]) => start);
    expect(starts.sort((a, b) => Number(a) - Number(b))).toEqual([0, 75, 150, 225]);
    expect([...planted({ vertices: 2, overlap: 1 }).truth.values()]).toEqual([[[0, 1000]], [[0, 1000]]]);
  });

  test("noise adds rows, in order, that the truth does not explain", () => {
    const instance = planted({ interactionsPerInterval: 10, noise: 0.2 });
    const rows = rowsOf(instance);
    expect([rows.length, instance.rows, isSorted(rows)]).toEqual([1200, 1200, true]);
    expect(() => checkCover(rows, instance.truth)).toThrow("not covered");
  });

  test("the background graph has many leaves and a few hubs", () => {
    const partners = Array.from({ length: 1000 }, () => new Set());
    for (const [u, v] of planted({ vertices: 1000, interactionsPerInterval: 20 }).interactions()) {
      partners[Number(u)].add(v);
      partners[Number(v)].add(u);
    }
    const degrees = partners.map(({ size }) => size).sort((a, b) => a - b);
    expect(degrees[250]).toBe(1);
    expect(degrees[999]).toBeGreaterThan(50);
  });

  test("streaming starts at once, however many rows there are", () => {
    const [chunk] = planted({ length: 1e12, interactionsPerInterval: 1e10 }).csv();
    expect(chunk).toMatch(/^source,target,time\n\d+,\d+,0\n/);
  });

  test.each([
    [{ vertices: 1 }, "vertices"],
    [{ vertices: 1e9 }, "vertices"],
    [{ intervalsPerVertex: 0 }, "intervalsPerVertex"],
    [{ length: 2.5 }, "length"],
    [{ length: 1e15 }, "length"],
    [{ overlap: 1.5 }, "overlap"],
    [{ noise: Number.NaN }, "noise"],
    [{ exponent: 1 }, "exponent"],
    [{ interactionsPerInterval: 1 }, "interactionsPerInterval"],
    [{ seed: 0.5 }, "seed"],
    [{ vertices: 2, intervalsPerVertex: 2 }, "Lower overlap"],
  ])("%o is refused by name", (options, name) => {
    expect(() => planted(options)).toThrow(OptionError);
    expect(() => planted(options)).toThrow(name);
  });
});

describe.each([planted, oneEdgeInstance, randomInstance].map((make) => [make.name, make]))("%s", (_, make) => {
  test("the seed decides the rows, at each use", () => {
    const instance = make({ vertices: 10, seed: 5 });
    expect(rowsOf(instance)).toEqual(rowsOf(instance));
    expect(rowsOf(instance)).toEqual(rowsOf(make({ vertices: 10, seed: 5 })));
    expect(rowsOf(instance)).not.toEqual(rowsOf(make({ vertices: 10, seed: 6 })));
  });

  test("text, rows and graph agree", () => {
    const instance = make({ vertices: 150 });
    const rows = rowsOf(instance);
    const lines = ["source\ttarget\ttime", ...rows.map((row) => row.join("\t")), ""];
    expect([...instance.csv({ delimiter: "\t" })].join("")).toBe(lines.join("\n"));
    expect(rowsOf(instance.graph).join()).toBe(rowsOf(temporalGraph(rows)).join());
  }, 60_000);
});

test("a one-edge instance has one interaction at each time", () => {
  const rows = rowsOf(oneEdgeInstance({ vertices: 3, interactions: 50 }));
  expect(rows.map(([, , time]) => time)).toEqual(Array.from({ length: 50 }, (_, i) => i + 1));
  expect(rows.every(([u, v]) => u !== v)).toBe(true);
});

test("a random instance spreads its rows evenly over the timestamps", () => {
  const rows = rowsOf(randomInstance({ interactions: 8000, timestamps: 4 }));
  expect(isSorted(rows)).toBe(true);
  for (const time of [1, 2, 3, 4]) expect(rows.filter((row) => row[2] === time).length / 8000).toBeCloseTo(0.25, 1);
});

describe("scoreTimeline", () => {
  const rows = [1, 2, 3, 4].map((time) => ["a", "b", time]);
  const truth = new Map([["a", [[1, 4]]]]);

  test("counts the endpoints that are active in both", () => {
    const found = new Map(Object.entries({ a: [[0.5, 1.5]], b: [[4, 9]] }));
    const { byVertex, ...overall } = scoreTimeline(rows, found, truth);
    expect(overall).toEqual({ precision: 1 / 2, recall: 1 / 4, fMeasure: 1 / 3 });
    expect(byVertex).toEqual({ precision: 1 / 2, recall: 1 / 8, fMeasure: 1 / 5 });
  });

  test("the truth scores 1, and an empty timeline 0", () => {
    expect(scoreTimeline(rows, truth, truth)).toMatchObject({ precision: 1, recall: 1, fMeasure: 1 });
    expect(scoreTimeline(rows, new Map(), truth)).toMatchObject({ precision: 0, recall: 0, fMeasure: 0 });
    expect(scoreTimeline([], new Map(), new Map()).fMeasure).toBe(1);
  });

  test("a truth for another graph is refused", () => {
    expect(() => scoreTimeline(rows, truth, new Map([["z", []]]))).toThrow('no vertex "z"');
  });
});

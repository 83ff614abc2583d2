import { bruteForce, type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { verifyCertificate } from "../src/index.js";
import { type Claim, formula, mostMissed, type Window } from "./by-definition.js";

const pair: Row[] = [1, 4, 9].map((time) => ["ana", "bo", time]);
const rowAt = (time: unknown, weight: unknown = 3) => ({
  weight,
  misses: 1,
  windows: [
    ["ana", time, time],
    ["bo", time, time],
  ],
});
const certificate = { version: 1, lowerBound: 3, rows: [rowAt(1), rowAt(4), rowAt(9)] };
const withRow = (row: unknown) => ({ ...certificate, rows: [rowAt(1), row, rowAt(9)] });
const withWindow = (window: unknown) => withRow({ weight: 3, misses: 1, windows: [["ana", 4, 4], window] });
const cycle = (length: number): Row[] => Array.from({ length }, (_, i) => [`v${i}`, `v${(i + 1) % length}`, 1]);
const onlyRow = (misses: number, windows: unknown[]) => ({
  version: 1,
  lowerBound: 0,
  rows: [{ weight: 1, misses, windows }],
});

describe("a valid certificate is accepted", () => {
  test("three meetings of one pair prove 3", () => {
    expect(verifyCertificate(pair, certificate)).toEqual({ valid: true, lowerBound: 3, exact: { lowerBound: "3" } });
  });

  test("with no rows, for the bound 0", () => {
    expect(verifyCertificate([], { version: 1, lowerBound: 0, rows: [] }).valid).toBe(true);
  });

  test("with its value rounded up to the common divisor of the times' differences, and no further", () => {
    const graph: Row[] = [5, 65, 165].map((time) => ["ana", "bo", time]);
    const rows = [5, 65, 165].map((time) => rowAt(time, 40.5));
    expect(verifyCertificate(graph, { version: 1, lowerBound: 60, rows }).valid).toBe(true);
    expect(verifyCertificate(graph, { version: 1, lowerBound: 60.001, rows }).reason).toMatch(/add up to 60\./);
  });

  test("with decimals that doubles would add wrongly", () => {
    const graph: Row[] = [0.1, 0.4, 0.9].map((time) => ["ana", "bo", time]);
    const rows = [0.1, 0.4, 0.9].map((time) => rowAt(time, 0.3));
    expect(verifyCertificate(graph, { version: 1, lowerBound: 0.3, rows }).valid).toBe(true);
    expect(verifyCertificate(graph, { version: 1, lowerBound: 0.1 + 0.2, rows }).valid).toBe(false);
  });

  test("with dates, and with numbers as text", () => {
    const dates = [1, 4, 9].map((second) => `2024-01-01T00:00:0${second}Z`);
    const graph = dates.map((date) => ["ana", "bo", new Date(date)] as const);
    const rows = dates.map((date) => rowAt(date, "3.0"));
    expect(verifyCertificate(graph, { version: 1, lowerBound: "3", rows }).lowerBound).toBe(3);
  });

  test("with an odd cycle of 31 windows, which allows 15 misses and not 14", () => {
    const windows = cycle(31).map(([vertex]) => [vertex, 0.5, 1.5]);
    expect(verifyCertificate(cycle(31), onlyRow(15, windows)).valid).toBe(true);
    expect(verifyCertificate(cycle(31), onlyRow(14, windows)).valid).toBe(false);
  });

  test("with 32 windows, but not 33", () => {
    const windows = cycle(33).map(([vertex]) => [vertex, 1, 1]);
    const graph = cycle(33);
    expect(verifyCertificate(graph, onlyRow(16, windows.slice(1))).valid).toBe(true);
    expect(verifyCertificate(graph, onlyRow(15, windows.slice(1))).valid).toBe(false);
    expect(verifyCertificate(graph, onlyRow(16, windows)).reason).toMatch(/33 windows.*most is 32/);
  });

  test("with a conflict that lies far into long windows", () => {
    const noise = Array.from({ length: 200 }, (_, time): Row => [time % 2 ? "ana" : "bo", "cy", time]);
    const graph: Row[] = [...noise, ["ana", "bo", 10], ["ana", "bo", 150]];
    const until = (end: number) =>
      onlyRow(
        1,
        ["ana", "bo"].map((vertex) => [vertex, 11, end]),
      );
    expect(verifyCertificate(graph, until(150)).valid).toBe(true);
    expect(verifyCertificate(graph, until(149.5)).valid).toBe(false);
  });
});

describe("a fault is rejected with its reason", () => {
  test.each([
    ["a raised bound", { ...certificate, lowerBound: 4 }, /states a lower bound of 4, but its rows add up to 3/],
    ["a raised weight", withRow(rowAt(4, 30)), /rows add up to 0/],
    ["a missing row", { ...certificate, rows: certificate.rows.slice(1) }, /rows add up to 0/],
    ["a negative weight", withRow(rowAt(4, -1)), /Row 2: the weight -1 is negative/],
    ["a weight that is no number", withRow(rowAt(4, null)), /Row 2: the weight must be a finite number/],
    ["a time with no interaction", withRow(rowAt(5)), /Row 2 is false.*1 \("ana"\), 2 \("bo"\) are free/],
    ["too few misses", withRow({ ...rowAt(4), misses: 0 }), /Row 2 is false.*misses is 0/],
    ["a part of a miss", withRow({ ...rowAt(4), misses: 0.5 }), /misses must be a whole number/],
    ["a repeated window", withWindow(["ana", 4, 4]), /Row 2 is false/],
    ["an unknown vertex", withWindow(["cy", 4, 4]), /Row 2, window 2: the input has no vertex "cy"/],
    ["a reversed window", withWindow(["bo", 4.7, 4.2]), /starts at 4.7, after its end/],
    ["a window without a time", withWindow(["bo", 4, "noon"]), /"noon" is not a time/],
    ["a short window", withWindow(["bo", 4]), /expected \[vertex, start, end\]/],
    ["another version", { ...certificate, version: 3 }, /version is 3/],
    ["a list", [], /must be an object/],
  ])("%s", (_, faulty, reason) => {
    expect(verifyCertificate(pair, faulty)).toMatchObject({
      valid: false,
      lowerBound: 0,
      reason: expect.stringMatching(reason),
    });
  });

  test("two windows of a vertex that has no interactions do not conflict", () => {
    const graph = new UndirectedGraph();
    graph.addNode("cy");
    const rows = [0, 100].map((time) => ({
      weight: 50,
      misses: 1,
      windows: [
        ["cy", time, time],
        ["cy", time, time],
      ],
    }));
    expect(verifyCertificate(graph, { version: 1, lowerBound: 0, rows }).reason).toMatch(/Row 1 is false/);
  });

  test("another input is named as the cause, but rejects nothing by itself", () => {
    const marked = { ...certificate, input: { vertices: 2, interactions: 3 } };
    expect(verifyCertificate(pair.slice(1), marked).reason).toMatch(/another input.*3 interactions.*Row 1 is false/);
    expect(verifyCertificate([...pair, ["bo", "cy", 2]], marked).valid).toBe(true);
  });

  test("any JSON value, in any place, gives a verdict", () => {
    const places = [
      (value: unknown) => value,
      (lowerBound: unknown) => ({ ...certificate, lowerBound }),
      (rows: unknown) => ({ ...certificate, rows }),
      (input: unknown) => ({ ...certificate, lowerBound: 4, input }),
      withRow,
      (weight: unknown) => withRow(rowAt(4, weight)),
      (misses: unknown) => withRow({ ...rowAt(4), misses }),
      (windows: unknown) => withRow({ ...rowAt(4), windows }),
      withWindow,
      (vertex: unknown) => withWindow([vertex, 4, 4]),
      (time: unknown) => withWindow(["bo", -1e308, time]),
    ];
    const values = fc.oneof(fc.jsonValue(), fc.constantFrom({ toString: 1 }, "1e999", "2024-13-45", 1e308, 5e-324));
    const property = fc.property(fc.constantFrom(...places), values, (place, value) => {
      const verdict = verifyCertificate(pair, place(value));
      expect(verdict.valid ? verdict.lowerBound <= 3 : verdict.reason).toBeTruthy();
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});

test("on random rows it agrees with the definition, and never proves too much", { timeout: 60_000 }, () => {
  const window = fc.tuple(fc.nat(), fc.boolean(), fc.nat(3), fc.nat(3));
  const draft = fc.tuple(fc.nat(24), fc.array(window, { minLength: 1, maxLength: 7 }));
  const graphs = smallGraphs({ maxVertices: 4, maxTime: 6 }).filter((graph) => graph.length > 0);
  const property = fc.property(graphs, fc.array(draft, { minLength: 1, maxLength: 5 }), (graph, drafts) => {
    const rows = drafts.map(([quarters, picks]): Claim => {
      const windows = picks.map(([pick, isSource, before, after]): Window => {
        const [u, v, time] = graph[pick % graph.length];
        return [isSource ? u : v, time - before ** 2 / 2, time + after ** 2 / 2];
      });
      return { weight: quarters / 4, misses: mostMissed(graph, windows), windows };
    });
    const accepts = (lowerBound: number, claims: Claim[]) =>
      verifyCertificate(graph, { version: 1, lowerBound, rows: claims }).valid;
    expect(accepts(Math.ceil(formula(rows)), rows)).toBe(true);
    expect(accepts(bruteForce(graph) + 0.25, rows)).toBe(false);
    if (rows[0].misses > 0) expect(accepts(0, [{ ...rows[0], misses: rows[0].misses - 1 }])).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

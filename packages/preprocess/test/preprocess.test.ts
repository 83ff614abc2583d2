import { InputError, temporalGraph, verifyTimeline } from "@tc/model";
import { bruteForce, checkCover, type Row, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { preprocess } from "../src/index.js";
import { dice, graphs, someCover } from "./graphs.js";

const SLOW = 120_000;
const PAPER = ["leaves", "cycles"] as const;
const spell = (rows) => rows.map(([u, v, time]) => `${[u, v].sort()} ${time}`).sort();
const ring = (length: number) => Array.from({ length }, (_, i): Row => [`${i}`, `${(i + 1) % length}`, i]);

describe("the optimum", { timeout: SLOW }, () => {
  test.each([
    ["Lemma 2: phase 1", { rules: ["leaves"] }],
    ["Lemma 3: phase 2", { rules: ["cycles"] }],
    ["both phases", { rules: PAPER }],
    ["the path rule", { rules: ["paths"] }],
    ["the self-loop rule", { rules: ["self-loops"] }],
    ["the default", {}],
    ["the default for the longest interval", { objective: "max" }],
    ["the default for two intervals", { intervalsPerVertex: 2 }],
    ["the default for the longest of two intervals", { intervalsPerVertex: 2, objective: "max" }],
    ["the default for three intervals", { intervalsPerVertex: 3 }],
  ])("is kept by %s", (_, options) => {
    let changed = 0;
    const property = fc.property(graphs, (rows) => {
      const { core, steps } = preprocess(rows, options);
      if (steps().length > 0) changed++;
      expect(bruteForce(rowsOf(core), options)).toBe(bruteForce(rows, options));
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
    expect(changed).toBeGreaterThan(5);
  });

  test("is not kept by the self-loop rule with two intervals, so that rule is refused", () => {
    const rows: Row[] = [0, 9].flatMap((time) => [["a", "a", time] as const]);
    for (const time of [3, 4, 5]) rows.push(["a", "b", time]);
    expect(bruteForce(rows, { intervalsPerVertex: 2 })).toBe(1);
    expect(preprocess(rows, { intervalsPerVertex: 2 }).core.size).toBe(5);
    expect(() => preprocess(rows, { intervalsPerVertex: 2, rules: ["self-loops"] })).toThrow(
      /"self-loops" gives each vertex one interval/,
    );
  });
});

describe("lift", { timeout: SLOW }, () => {
  test.each([
    [{}, "span"],
    [{ rules: PAPER }, "span"],
    [{ rules: ["paths"] }, "span"],
    [{ objective: "max" }, "maxSpan"],
    [{ intervalsPerVertex: 2 }, "span"],
  ])("with %j gives a cover of the input whose %s is no greater", (options, measure) => {
    const property = fc.property(graphs, dice, (rows, choices) => {
      const { core, lift } = preprocess(rows, options);
      const timeline = someCover(rowsOf(core), choices);
      const lifted = lift(timeline);
      checkCover(rows, lifted, options.intervalsPerVertex);
      expect(verifyTimeline(rows, lifted)[measure]).toBeLessThanOrEqual(verifyTimeline(core, timeline)[measure]);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test("refuses what is no cover of the core", () => {
    const { lift } = preprocess([1, 4, 9].map((time) => ["a", "b", time]));
    const instants = [1, 4, 9].map((time) => [time, time] as const);
    expect(() => lift(new Map([["a", [[1, 4]]]]))).toThrow(/neither "a" nor "b" is active at 9/);
    expect(() => lift(new Map([["a", instants]]))).toThrow(/"a" has 3 intervals/);
    expect(() => lift(new Map([["c", []]]))).toThrow(InputError);
  });
});

describe("the rules", { timeout: SLOW }, () => {
  test.each([1, 2])("leave no vertex that %i instants could serve", (intervalsPerVertex) => {
    const property = fc.property(graphs, (rows) => {
      const { core } = preprocess(rows, { intervalsPerVertex, objective: "max" });
      for (const vertex of core.keys) {
        const own = rowsOf(core).filter(([u, v]) => u === vertex || v === vertex);
        expect(new Set(own.map(([, , time]) => time)).size).toBeGreaterThan(intervalsPerVertex);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test("replayed step by step, turn the input into the core", () => {
    const property = fc.property(graphs, (rows) => {
      const { core, steps } = preprocess(rows);
      const left = new Set(spell(rows));
      for (const { removed, added } of steps()) {
        for (const row of spell(removed)) expect(left.delete(row)).toBe(true);
        for (const row of spell(added)) left.add(row);
      }
      expect([...left].sort()).toEqual(spell(rowsOf(core)));
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test("phase 2 takes two vertices joined twice for a cycle", () => {
    const { core, steps } = preprocess(ring(2), { rules: PAPER });
    expect(core.order).toBe(0);
    expect(steps()).toMatchObject([{ rule: "cycles", vertices: ["0", "1"] }]);
  });

  test("the paper's phases leave a clique at one time, which the default removes", () => {
    const clique = ["ab", "ac", "ad", "bc", "bd", "cd"].map(([u, v]): Row => [u, v, 5]);
    expect(preprocess(clique, { rules: PAPER }).core.size).toBe(6);
    expect(preprocess(clique).core.size).toBe(0);
  });

  test("only the outermost self-loops stay, and what lies between them goes", () => {
    const rows = [2, 5, 8].flatMap((time) => ["a", "b"].map((other): Row => ["a", other, time]));
    expect(spell(rowsOf(preprocess(rows).core))).toEqual(["a,a 2", "a,a 8"]);
  });

  test("a path, a cycle and a cycle on a hub of 100,000 vertices need no recursion", () => {
    const cycle = ring(100_000);
    expect(preprocess(cycle.slice(1)).core.order).toBe(0);
    expect(preprocess(cycle).core.order).toBe(0);
    const { core, lift } = preprocess([...cycle, ["0", "0", -5]]);
    expect(core.order).toBe(3);
    const always = new Map(core.keys.map((key) => [key, [[-5, 200_000]]]));
    expect(checkCover(cycle, lift(always))).toBe(200_005);
  });

  test("a graph with nothing to remove is not copied", () => {
    const graph = temporalGraph([1, 4, 9].map((time) => ["a", "b", time]));
    expect(preprocess(graph).core).toBe(graph);
  });

  test("the empty graph and isolated vertices leave an empty core", () => {
    const graph = new MultiUndirectedGraph();
    expect(preprocess(graph).lift(new Map())).toEqual(new Map());
    graph.addNode("alone");
    expect(preprocess(graph).lift(new Map())).toEqual(new Map([["alone", []]]));
  });

  test("those that do not hold are left out by default, and refused by name", () => {
    const wide = [0n, 1n, 10n ** 18n].map((time) => ["a", "b", time] as const);
    expect(preprocess(wide).rules).toEqual(["self-loops", "leaves", "few-times", "cycles"]);
    expect(() => preprocess(wide, { rules: ["paths"] })).toThrow(/"paths" needs times that fit in 53 bits/);
    expect(() => preprocess([], { rules: ["paths"], objective: "max" })).toThrow(
      /"paths" does not serve the objective "max"/,
    );
    expect(() => preprocess([], { rules: ["twins"] })).toThrow(/"twins" is not one of/);
    expect(() => preprocess([], { rules: "leaves" })).toThrow(/rules must be a list/);
  });
});

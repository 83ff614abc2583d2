import { temporalGraph } from "@tc/model";
import { Clock, Problem, Run } from "@tc/model/algorithm";
import {
  certificateOf,
  coverSpan,
  type GraphIndex,
  liftRows,
  splitRows,
  provenTicks as ticksFor,
} from "@tc/model/internal";
import { Components, reduce } from "@tc/preprocess/internal";
import { firstCover as coverFor } from "@tc/search/internal";
import { type Row, randomRows } from "@tc/testing";
import { expect, test } from "vitest";
import { verifyCertificate } from "../src/index.js";
import { Ascent, defaultBoundWork, emptyGaps } from "../src/internal.js";
import { type Claim, formula, interact, mostMissed } from "./by-definition.js";

const SLOW = { timeout: 120_000 };

const problem = new Problem();
const firstCover = (index: GraphIndex) => coverFor(index, problem, new Clock({}));
const provenTicks = (index, rows) => ticksFor(index, rows, problem);

function climb(index: GraphIndex, gaps?: Uint8Array) {
  const ascent = new Ascent(index, { problem, seed: 1, cover: firstCover(index), emptyGaps: gaps });
  const work = defaultBoundWork(index) / 3;
  while (ascent.work < work) ascent.advance(ascent.work / work);
  return ascent;
}

/** Runs on the core, as the solvers do, and checks the certificate against the whole input. */
function certifiedRows(rows: Row[]) {
  const graph = temporalGraph(rows);
  const reduction = reduce(graph, problem);
  const ascent = climb(reduction.core, emptyGaps(graph, reduction, problem));
  const certificate = certificateOf(
    new Run({ name: "test" }, graph).costs,
    liftRows(structuredClone(ascent.rows()), reduction.vertices),
  );
  expect(verifyCertificate(graph, certificate)).toMatchObject({ valid: true });
  expect(BigInt(certificate.lowerBound)).toBe(provenTicks(reduction.core, ascent.rows()));
  expect(Math.abs(certificate.lowerBound - 0.5 - ascent.estimate)).toBeLessThan(0.7);
  const claims = certificate.rows as Claim[];
  expect(Math.abs(formula(claims) - ascent.estimate)).toBeLessThan(0.11);
  return claims;
}

test("on dense graphs, cliques and lifted cycles are true and add up to the bound", SLOW, () => {
  const claims = [1, 2].flatMap((seed) =>
    certifiedRows(randomRows({ vertices: 16, rows: 200, times: 40, seed }).filter(([u, v]) => u !== v)),
  );
  expect(claims.some(({ misses, windows }) => misses === 1 && windows.length > 3)).toBe(true);
  expect(claims.some(({ misses, windows }) => misses > 1 && windows.length > 2 * misses + 1)).toBe(true);
});

test("on sparse graphs, two windows of one vertex hold all its times in the input, not only in the core", SLOW, () => {
  let rowsThatNeedIt = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const rows = randomRows({ vertices: 30, rows: 75, times: 1000, seed });
    const leaves = rows.slice(0, 30).map(([u, , time], i): Row => [u, `leaf${i}`, ((7 * time) % 1400) - 200]);
    const small = certifiedRows([...rows, ...leaves]).filter(({ windows }) => windows.length < 14);
    rowsThatNeedIt += small.filter(({ misses, windows }) => mostMissed(rows, windows, interact) > misses).length;
  }
  expect(rowsThatNeedIt).toBeGreaterThan(0);
});

test("the rows prove the best bound so far after every slice", SLOW, () => {
  const graph = temporalGraph(randomRows({ vertices: 40, rows: 3000, times: 100_000, seed: 3 }));
  const ascent = new Ascent(graph, { problem, seed: 1, cover: firstCover(graph) });
  for (let slice = 0, before = 0; slice < 25; slice++, before = ascent.estimate) {
    ascent.advance(slice / 25);
    expect(ascent.estimate).toBeGreaterThanOrEqual(before);
    expect(Math.abs(Number(provenTicks(graph, ascent.rows())) - ascent.estimate)).toBeLessThan(
      1 + 1e-5 * ascent.estimate,
    );
  }
  expect(ascent.estimate).toBeGreaterThan(0.7 * coverSpan(firstCover(graph)));
});

test("the components' rows add up to the whole bound", SLOW, () => {
  const part = randomRows({ vertices: 6, rows: 30, times: 100, seed: 4 });
  const graph = temporalGraph(
    part.flatMap(([u, v, time]): Row[] => [
      [u, v, time],
      [`${u}'`, `${v}'`, 3 * time],
    ]),
  );
  const rows = climb(graph).rows();
  const components = new Components(graph);
  const [a, b] = [components.at(0), components.at(1)].map(({ index, vertices }) =>
    Number(provenTicks(index, splitRows(rows, graph.order, [vertices])[0])),
  );
  expect(b / a).toBeCloseTo(3, 1);
  expect([0, 1]).toContain(a + b - Number(provenTicks(graph, rows)));
});

test("where one cover is best, the bound settles on it and suggests it", () => {
  const graph = temporalGraph([
    ["ana", "ana", 10],
    ["ana", "ana", 20],
    ["ana", "bo", 0],
    ["ana", "bo", 26],
  ]);
  const ascent = climb(graph);
  expect(ascent.isSettled).toBe(true);
  expect(provenTicks(graph, ascent.rows())).toBe(16n);
  expect([[...ascent.suggestion.starts], [...ascent.suggestion.ends]]).toEqual([
    [10, 0],
    [26, 0],
  ]);
});

// One of the pair takes the first time and the other the rest; each leaf takes its first time and the hub the rest.
test.each<[string, (i: number) => Row, number]>([
  ["a single pair", (i) => ["ana", "bo", i], 69_998],
  ["a star", (i) => ["hub", `v${i % 10_000}`, i], 59_999],
])("%s with long lists is bounded closely, in short slices", SLOW, (_, rowAt, span) => {
  const graph = temporalGraph(Array.from({ length: 70_000 }, (_, i) => rowAt(i)));
  const ascent = new Ascent(graph, { problem, seed: 1, cover: firstCover(graph) });
  while (ascent.estimate < 0.95 * span && ascent.work < defaultBoundWork(graph)) {
    const before = ascent.work;
    ascent.advance(before / defaultBoundWork(graph));
    expect(ascent.work - before).toBeLessThan(6e6);
  }
  expect(Number(provenTicks(graph, ascent.rows()))).toBeGreaterThan(0.949 * span);
  expect(provenTicks(graph, ascent.rows())).toBeLessThanOrEqual(span);
});

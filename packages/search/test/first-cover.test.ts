import { temporalGraph } from "@tc/model";
import { Clock, CoverBuilder, Problem } from "@tc/model/algorithm";
import { timelineOfCover } from "@tc/model/internal";
import { bruteForce, checkCover, smallGraphs } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { completionOf } from "../src/complete.js";
import { firstCover } from "../src/internal.js";

const problems = fc.constantFrom(
  ...[{}, { intervalsPerVertex: 3 }, { intervalCost: 4 }, { intervalsPerVertex: 2, intervalCost: 4 }].map(
    (data) => new Problem(data),
  ),
);
const costOf = (rows, graph, cover, { intervalsPerVertex, intervalCost }) =>
  checkCover(rows, timelineOfCover(graph, cover), intervalsPerVertex, intervalCost);

test("the first cover covers, within the limit on intervals, also with huge times", () => {
  const graphs = smallGraphs({ maxInteractions: 50, maxTime: 40 });
  const property = fc.property(graphs, problems, fc.boolean(), (small, problem, isHuge) => {
    const rows = small.map(([u, v, time]) => [u, v, isHuge && time > 30 ? 2 ** 44 + time : time]);
    const graph = temporalGraph(rows);
    const cover = firstCover(graph, problem, new Clock({}));
    expect(costOf(rows, graph, cover, problem)).toBe(problem.cost(cover));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a vertex that must cover everything gets its cheapest intervals, whatever the draft", () => {
  const times = fc.array(fc.integer({ min: 0, max: 25 }), { minLength: 1, maxLength: 9 });
  const property = fc.property(times, problems, fc.nat(25), (list, problem, end) => {
    const rows = list.map((time) => ["ana", "ana", time]);
    const graph = temporalGraph(rows);
    const cover = completionOf(graph, problem, new CoverBuilder(1).add(0, 0, end).build()).finish();
    expect(costOf(rows, graph, cover, problem)).toBe(bruteForce(rows, problem));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([100, 2000, 20_000])("the hub of a star with %i leaves covers it", (leaves) => {
  const rows = Array.from({ length: 10 * leaves }, (_, i) => ["hub", `leaf ${i % leaves}`, i]);
  const problem = new Problem();
  expect(problem.cost(firstCover(temporalGraph(rows), problem, new Clock({})))).toBeLessThan(rows.length);
});

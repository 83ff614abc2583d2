import { temporalGraph } from "@tc/model";
import { Clock, Problem } from "@tc/model/algorithm";
import { restrictCover, timelineOfCover } from "@tc/model/internal";
import { checkCover, randomRows } from "@tc/testing";
import { expect, test } from "vitest";
import { firstCover, Searcher, searchCover } from "../src/internal.js";

test("a hint that is nearly a good cover is completed, and shortens the best", async () => {
  const rows = randomRows({ vertices: 400, rows: 1500, times: 1000 });
  const graph = temporalGraph(rows);
  const options = { problem: new Problem(), seed: 1 };
  const good = await searchCover(graph, { ...options, start: firstCover(graph, options.problem, new Clock({})) });
  const hint = restrictCover(
    good,
    graph.keys.map((_, v) => (v % 100 === 0 ? -1 : v)),
  );

  const spanAfter = (hints) => {
    const searcher = new Searcher(graph, firstCover(graph, options.problem, new Clock({})), options);
    while (searcher.work < 2.5e6) searcher.advance(0);
    for (const given of hints) searcher.consider(given);
    while (searcher.work < 3.2e6) searcher.advance(0);
    return checkCover(rows, timelineOfCover(graph, searcher.cover()));
  };
  expect(spanAfter([hint])).toBeLessThan(spanAfter([]));
}, 60_000);

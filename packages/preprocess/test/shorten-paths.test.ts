import { temporalGraph } from "@tc/model";
import { coverOfTimeline, coverSpan, subgraph, timelineOfCover } from "@tc/model/internal";
import { checkCover, rowsOf } from "@tc/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shortenPaths } from "../src/internal.js";
import { dice, pathGraphs, someCover } from "./graphs.js";

test("a cover projects to a cover of the core that is no longer", { timeout: 120_000 }, () => {
  const property = fc.property(pathGraphs, dice, (rows, choices) => {
    const graph = temporalGraph(rows);
    const { core: index, vertices, project } = shortenPaths(graph);
    const core = subgraph(graph, { index, vertices });
    const cover = coverOfTimeline(graph, someCover(rows, choices));
    expect(checkCover(rowsOf(core), timelineOfCover(core, project(cover)))).toBeLessThanOrEqual(coverSpan(cover));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

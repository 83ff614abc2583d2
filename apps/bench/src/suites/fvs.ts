import { readFileSync } from "node:fs";
import { join } from "node:path";
import { feedbackVertexSet, isFeedbackVertexSet } from "@tc/fvs";
import { randomInstance } from "@tc/generate";
import { MultiUndirectedGraph } from "graphology";
import { number, seconds, times } from "../format.js";
import { leastSeconds, mean, scaled } from "../measure.js";
import { type ReferenceTable, referenceTable } from "../networks.js";
import { Report } from "../report.js";
import type { Settings, Suite } from "../suite.js";

export const fvs: Suite = {
  name: "fvs",
  title: "Feedback vertex sets",
  needsNetworks: false,
  async run(settings) {
    const table = settings.folder === undefined ? undefined : referenceTable(settings.folder, "fvs");
    if (table === undefined) console.log("\nNo fvs.tsv is in or above the folder, so there are no optima to compare.");
    else quality(table);
    await scaling(settings);
  },
};

function quality({ rows, files }: ReferenceTable): void {
  const report = new Report("Against published optima.", [
    "instance",
    "vertices",
    "edges",
    "optimum",
    "found",
    "ratio",
  ]);
  const ratios: number[] = [];
  const verdicts: boolean[] = [];
  for (const { file, optimum } of rows) {
    const lines = readFileSync(join(files, file), "utf8").match(/^[^#\s]+\s+\S+/gm) ?? [];
    const graph = graphOf(lines.map((line) => line.split(/\s+/)));
    const found = feedbackVertexSet(graph);
    const ratio = found.length / Number(optimum);
    report.row(file, number(graph.order), number(graph.size), optimum, number(found.length), times(ratio));
    ratios.push(ratio);
    verdicts.push(isFeedbackVertexSet(graph, found));
  }
  report.all("no cycle is left", verdicts);
  report.atMost("worst ratio to the optimum", ratios, 2, times);
  report.atMost("mean ratio to the optimum", ratios, 1.1, times, mean);
  report.finish();
}

async function scaling({ size, seed }: Settings): Promise<void> {
  const caption =
    "Random graphs with four edges a vertex; the least time of three. graphology's own walk over the edges " +
    "shows how much of the growth is the machine's caches.";
  const report = new Report(caption, ["edges", "time", "growth", "the walk alone", "growth"]);
  const growths: number[] = [];
  let previous: number[] | undefined;
  for (const full of [10_000, 100_000, 1_000_000]) {
    const vertices = scaled(full / 4, size, 2);
    const graph = graphOf(randomInstance({ vertices, interactions: 4 * vertices, seed }).interactions());
    const time = await leastSeconds(() => feedbackVertexSet(graph));
    const measured = [
      time,
      await leastSeconds(() => graph.someEdge((_edge, _attributes, u, v) => u === "" || v === "")),
    ];
    const cells = measured.flatMap((value, i) => [seconds(value), previous ? times(value / previous[i]) : ""]);
    report.row(number(graph.size), ...cells);
    if (previous !== undefined) growths.push(time / previous[0]);
    previous = measured;
  }
  if (size === 1) report.atMost("time for ten times the edges", growths, 20, times);
  report.finish();
}

function graphOf(edges: Iterable<readonly unknown[]>): MultiUndirectedGraph {
  const graph = new MultiUndirectedGraph();
  for (const [u, v] of edges) graph.mergeEdge(u, v);
  return graph;
}

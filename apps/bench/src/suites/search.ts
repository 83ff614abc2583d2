import type { Progress, TemporalGraph } from "@tc/model";
import type { Result, RunOptions } from "@tc/registry";
import { number, percent, seconds, signed, times } from "../format.js";
import { excess, mean, runAlgorithm, worst } from "../measure.js";
import { Report } from "../report.js";
import type { Settings, Suite } from "../suite.js";

const TARGETS = new Map([
  [1, { mean: 0.02, worst: 0.1 }],
  [10, { mean: 0.005, worst: 0.02 }],
]);

export const search: Suite = {
  name: "search",
  title: "Search on one thread, beside Inner",
  needsNetworks: true,
  async run(settings) {
    for (const algorithm of settings.algorithms ?? ["search", "auto"]) await table(algorithm, settings);
  },
};

async function table(algorithm: string, { networks, timeLimits = [1, 10], seed }: Settings): Promise<void> {
  const report = new Report(
    "Span above the best known, or above this run's best where none is known. The last columns say how soon the " +
      "first run passed Inner's span, and that as a share of Inner's time.",
    [
      ...["network", "interactions", "best span"],
      ...timeLimits.map((limit) => `${algorithm}, ${limit} s`),
      ...["Inner", "Inner's time", "passed after", "share"],
    ],
  );
  const excesses: number[][] = [];
  const aboveAuthors: number[] = [];
  for (const network of networks) {
    const graph = await network.load();
    const inner = await runAlgorithm("inner", graph, { seed });
    const runs = [];
    for (const timeLimit of timeLimits) runs.push(await race(algorithm, graph, inner.span, { timeLimit, seed }));
    for (const { result } of runs) report.compare(network, result);

    const spans = [...runs.map(({ result }) => result.span), inner.span];
    const { best_span: best = Math.min(...spans), inner_span: authors } = network.known;
    const above = spans.map((span) => excess(span, best));
    const { passedAt } = runs[0];
    const passing = passedAt === undefined ? ["never", ""] : [seconds(passedAt), times(passedAt / inner.seconds)];
    report.row(
      network.name,
      number(graph.size),
      number(best),
      ...above.map(signed),
      seconds(inner.seconds),
      ...passing,
    );
    if (network.known.best_span !== undefined) excesses.push(above);
    if (authors !== undefined) aboveAuthors.push(excess(inner.span, authors));
  }

  const columns = [...timeLimits, "inner"].map((_, i) => excesses.map((row) => row[i]));
  for (const statistic of excesses.length > 0 ? [mean, worst] : []) {
    report.row(`**${statistic.name}**`, "", "", ...columns.map((column) => signed(statistic(column))), "", "", "");
  }
  for (const [i, limit] of timeLimits.entries()) {
    const target = TARGETS.get(limit);
    if (target === undefined) continue;
    report.atMost(`mean above the best span at ${limit} s`, columns[i], target.mean, percent, mean);
    report.atMost(`worst above the best span at ${limit} s`, columns[i], target.worst, percent);
  }
  report.atMost("our Inner above its authors' code", aboveAuthors, 0.05, percent);
  report.finish();
}

async function race(
  algorithm: string,
  graph: TemporalGraph,
  rival: number,
  options: RunOptions,
): Promise<{ result: Result; passedAt: number | undefined }> {
  let passedAt: number | undefined;
  const onProgress = ({ span, elapsed }: Progress): void => {
    if (span < rival) passedAt ??= elapsed;
  };
  const result = await runAlgorithm(algorithm, graph, { ...options, threads: 1, onProgress });
  return { result, passedAt };
}

import { number, percent, seconds, signed } from "../format.js";
import { excess, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

export const intervals: Suite = {
  name: "intervals",
  title: "Several intervals a vertex, beside k-Inner",
  needsNetworks: true,
  async run({ networks, timeLimits = [10], seed }) {
    const [timeLimit] = timeLimits;
    const report = new Report(`auto on two threads, ${timeLimit} s.`, [
      "network",
      "K",
      "span",
      "against k-Inner",
      "against the best known",
      "time",
      "k-Inner's span",
      "k-Inner's time",
    ]);
    const aboveBest: number[] = [];
    const aboveAuthors: number[] = [];
    for (const network of networks) {
      const graph = await network.load();
      for (const intervalsPerVertex of [2, 4, 10]) {
        const inner = await runAlgorithm("inner", graph, { intervalsPerVertex, seed });
        const result = await runAlgorithm("auto", graph, { intervalsPerVertex, timeLimit, threads: 2, seed });
        const { k4_best_span: best, k4_inner_span: authors } = intervalsPerVertex === 4 ? network.known : {};
        report.compare(network, result);
        report.row(
          ...[network.name, String(intervalsPerVertex), number(result.span), signed(excess(result.span, inner.span))],
          best === undefined ? "" : signed(excess(result.span, best)),
          ...[seconds(result.seconds), number(inner.span), seconds(inner.seconds)],
        );
        if (best !== undefined) aboveBest.push(excess(result.span, best));
        if (authors !== undefined) aboveAuthors.push(excess(inner.span, authors));
      }
    }
    if (timeLimit === 10) report.atMost("above the best known span at K = 4 and 10 s", aboveBest, 0, percent);
    report.atMost("our k-Inner above its authors' code at K = 4", aboveAuthors, 0.05, percent);
    report.finish();
  },
};

import { number, percent, seconds } from "../format.js";
import { runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

const MOST_INTERACTIONS = 10_000;

export const exact: Suite = {
  name: "exact",
  title: "Proofs of optimality",
  needsNetworks: true,
  async run({ networks, timeLimits = [20], seed }) {
    const [timeLimit] = timeLimits;
    const report = new Report(`Networks of up to ${number(MOST_INTERACTIONS)} interactions, in ${timeLimit} s.`, [
      "network",
      "algorithm",
      "span",
      "lower bound",
      "gap",
      "time",
    ]);
    const proofs: boolean[] = [];
    for (const network of networks) {
      const graph = await network.load();
      for (const algorithm of graph.size <= MOST_INTERACTIONS ? ["exact", "auto"] : []) {
        const result = await runAlgorithm(algorithm, graph, { timeLimit, threads: 2, seed });
        const { span, lowerBound, optimal } = result;
        const gap = optimal ? "optimal" : percent(result.gap);
        report.compare(network, result);
        report.row(network.name, algorithm, number(span), number(lowerBound), gap, seconds(result.seconds));
        const { best_span: best, best_bound: bound } = network.known;
        if (best !== undefined && best === bound) proofs.push(optimal && span === best);
      }
    }
    if (timeLimit === 20) report.all("a known optimum is proven within 20 s", proofs);
    report.finish();
  },
};

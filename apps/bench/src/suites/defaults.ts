import { number, percent, seconds, signed } from "../format.js";
import { excess, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

export const defaults: Suite = {
  name: "defaults",
  title: "With no time limit",
  needsNetworks: true,
  async run({ networks, seed }) {
    const report = new Report("auto with no option, which stops on counted work.", [
      "network",
      "interactions",
      "span",
      "above the best",
      "gap",
      "time",
    ]);
    const medium: number[] = [];
    const large: number[] = [];
    for (const network of networks) {
      const graph = await network.load();
      const result = await runAlgorithm("auto", graph, { seed });
      const { best_span: best } = network.known;
      const above = best === undefined ? "" : signed(excess(result.span, best));
      report.compare(network, result);
      report.row(
        network.name,
        number(graph.size),
        number(result.span),
        above,
        percent(result.gap),
        seconds(result.seconds),
      );
      if (graph.size <= 100_000) medium.push(result.seconds);
      else if (graph.size <= 2_000_000) large.push(result.seconds);
    }
    report.atMost("time up to 100,000 interactions (about 5 s, so 20% more passes)", medium, 6, seconds);
    report.atMost("time up to two million interactions", large, 60, seconds);
    report.finish();
  },
};

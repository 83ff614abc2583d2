import { algorithmNamed, algorithms } from "@tc/registry";
import { number, seconds, signed, times } from "../format.js";
import { excess, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

const WITH_OWN_SUITES = ["auto", "search", "exact"];

export const paper: Suite = {
  name: "paper",
  title: "The paper's algorithms, and the other registered ones",
  needsNetworks: true,
  async run({ networks, algorithms: chosen, timeLimits = [60], seed }) {
    const report = new Report(
      "Each algorithm on each network where it applies. The proven ratio is its span over its own lower bound.",
      ["network", "algorithm", "span", "above the best", "lower bound", "proven ratio", "time"],
    );
    const names = chosen ?? algorithms.map(({ name }) => name).filter((name) => !WITH_OWN_SUITES.includes(name));
    const forms = names.map(algorithmNamed).flatMap((algorithm) => [
      { algorithm, label: algorithm.name, options: {} },
      { algorithm, label: `${algorithm.name}, derandomised`, options: { derandomize: true } },
    ]);
    const lpSeconds: number[] = [];
    for (const network of networks) {
      const graph = await network.load();
      for (const { algorithm, label, options } of forms) {
        if (algorithm.refusal(graph, options) !== undefined) continue;
        const timeLimit = algorithm.anytime ? timeLimits[0] : undefined;
        const result = await runAlgorithm(algorithm.name, graph, { ...options, timeLimit, seed });
        const { best_span: best } = network.known;
        const bound = result.objective === "sum" ? result.lowerBound : 0;
        report.compare(network, result);
        report.row(
          ...[network.name, label, number(result.span)],
          best === undefined ? "" : signed(excess(result.span, best)),
          ...(bound > 0 ? [number(bound), times(result.span / bound)] : ["", ""]),
          seconds(result.seconds),
        );
        if (algorithm.name === "lp-approx") lpSeconds.push(result.seconds);
      }
    }
    report.atMost("time of lp-approx on any network", lpSeconds, 60, seconds);
    report.finish();
  },
};

import { number, seconds, signed } from "../format.js";
import { excess, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

export const minMax: Suite = {
  name: "min-max",
  title: "The least longest interval",
  needsNetworks: true,
  async run({ networks, timeLimits = [10], seed }) {
    const [timeLimit] = timeLimits;
    const report = new Report(
      `min-max finds it exactly. auto with the objective max, in ${timeLimit} s, then shortens the total.`,
      ["network", "longest interval", "reference", "time", "total span", "auto's longest", "auto's total"],
    );
    const matches: boolean[] = [];
    const keepsLongest: boolean[] = [];
    for (const network of networks) {
      const graph = await network.load();
      const least = await runAlgorithm("min-max", graph, { seed });
      const auto = await runAlgorithm("auto", graph, { objective: "max", timeLimit, seed });
      const { min_max: reference } = network.known;
      report.row(
        ...[network.name, number(least.maxSpan), reference === undefined ? "" : number(reference)],
        ...[seconds(least.seconds), number(least.span)],
        ...[signed(excess(auto.maxSpan, least.maxSpan)), signed(excess(auto.span, least.span))],
      );
      if (reference !== undefined) matches.push(least.maxSpan === reference);
      keepsLongest.push(auto.maxSpan === least.maxSpan);
    }
    report.all("the longest interval equals the reference", matches);
    report.all("auto's is no longer", keepsLongest);
    report.finish();
  },
};

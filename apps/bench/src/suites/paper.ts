import { algorithmNamed, algorithms } from "@tc/registry";
import { aboveBest, span, time } from "../columns.js";
import { times } from "../format.js";
import { type NetworkRun, runOn } from "../network-run.js";
import { graphOf, type Network } from "../networks.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

const WITH_OWN_SUITES = ["auto", "search", "exact"];
const OTHERS = algorithms.map(({ name }) => name).filter((name) => !WITH_OWN_SUITES.includes(name));

export const paper: Suite = {
  name: "paper",
  title: "The paper's algorithms, and the other registered ones",
  needsNetworks: true,
  run: ({ networks, algorithms: names = OTHERS, timeLimits = [60], seed }) =>
    table<Network, NetworkRun>({
      caption:
        "Each algorithm on each network where it applies. The proven ratio is its span over its own lower bound.",
      subject: "network",
      cases: networks,
      async measure(network) {
        const graph = await graphOf(network.log);
        const runs: NetworkRun[] = [];
        for (const algorithm of names.map(algorithmNamed)) {
          for (const form of [{}, { derandomize: true }]) {
            if (algorithm.refusal(graph, form) !== undefined) continue;
            const timeLimit = algorithm.anytime ? timeLimits[0] : undefined;
            runs.push(await runOn(network, algorithm.name, { ...form, timeLimit, seed }));
          }
        }
        return runs;
      },
      columns: [
        {
          title: "algorithm",
          of: (run) => (run.options.derandomize ? `${run.algorithm}, derandomised` : run.algorithm),
        },
        span,
        { ...aboveBest(), summary: [] },
        { title: "lower bound", of: (run) => (boundsTheSpan(run) ? run.lowerBound : undefined) },
        {
          title: "proven ratio",
          of: (run) => (boundsTheSpan(run) ? run.span / run.lowerBound : undefined),
          format: times,
        },
        time,
      ],
      checks: {
        "lp-approx takes 60 s at most": (run) => (run.algorithm === "lp-approx" ? run.seconds <= 60 : undefined),
      },
      remarks: (run) => run.remarks,
    }),
};

function boundsTheSpan({ objective, lowerBound }: NetworkRun): boolean {
  return objective === "sum" && lowerBound > 0;
}

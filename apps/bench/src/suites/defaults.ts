import { aboveBest, interactions, span, time } from "../columns.js";
import { percent } from "../format.js";
import { type NetworkRun, runOn } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

export const defaults: Suite = {
  name: "defaults",
  title: "With no time limit",
  needsNetworks: true,
  run: ({ networks, seed }) =>
    table<Network, NetworkRun>({
      caption: "auto with no option, which stops on counted work.",
      subject: "network",
      cases: networks,
      measure: (network) => runOn(network, "auto", { seed }),
      columns: [interactions, span, aboveBest(), { title: "gap", of: (run) => run.gap, format: percent }, time],
      checks: {
        "up to 100,000 interactions take 6 s at most": (run) => isWithin(run, 100_000, 6),
        "up to two million take 60 s at most": (run) => isWithin(run, 2_000_000, 60),
      },
      remarks: (run) => run.remarks,
    }),
};

function isWithin({ input, seconds }: NetworkRun, mostInteractions: number, mostSeconds: number): boolean | undefined {
  return input.interactions <= mostInteractions ? seconds <= mostSeconds : undefined;
}

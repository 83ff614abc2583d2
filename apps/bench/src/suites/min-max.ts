import { time, within } from "../columns.js";
import { signed } from "../format.js";
import { excess } from "../measure.js";
import { type NetworkRun, runOn } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

export const minMax: Suite = {
  name: "min-max",
  title: "The least longest interval",
  needsNetworks: true,
  run: ({ networks, timeLimits: [timeLimit] = [10], seed }) =>
    table<Network, { least: NetworkRun; auto: NetworkRun; reference?: number }>({
      caption: `min-max finds it exactly. auto with the objective max, in ${timeLimit} s, then shortens the total.`,
      subject: "network",
      cases: networks,
      measure: async (network) => ({
        least: await runOn(network, "min-max", { seed }),
        auto: await runOn(network, "auto", { objective: "max", timeLimit, seed }),
        reference: network.known.min_max,
      }),
      columns: [
        { title: "longest interval", of: ({ least }) => least.maxSpan },
        { title: "reference", of: ({ reference }) => reference },
        within(({ least }) => least, time),
        { title: "total span", of: ({ least }) => least.span },
        { title: "auto's longest", of: ({ auto, least }) => excess(auto.maxSpan, least.maxSpan), format: signed },
        { title: "auto's total", of: ({ auto, least }) => excess(auto.span, least.span), format: signed },
      ],
      checks: {
        "the longest interval equals the reference": ({ least, reference }) =>
          reference === undefined ? undefined : least.maxSpan === reference,
        "auto's is no longer": ({ auto, least }) => auto.maxSpan === least.maxSpan,
      },
    }),
};

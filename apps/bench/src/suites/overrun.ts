import type { RunOptions } from "@tc/registry";
import { pastTheLimit, within } from "../columns.js";
import { certifiedRunOn, type NetworkRun, priceOf } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Settings, Suite } from "../suite.js";
import { table } from "../table.js";

export const overrun: Suite = {
  name: "overrun",
  title: "Keeping to the time limit",
  needsNetworks: true,
  async run(settings) {
    for (const k of settings.intervals ?? [1]) await sweep(`K = ${k}`, () => ({ intervalsPerVertex: k }), settings);
  },
};

export const overrunAtPrice: Suite = {
  name: "overrun-price",
  title: "Keeping to the time limit at a price",
  needsNetworks: true,
  run: (settings) => sweep("at each network's price", (network) => ({ intervalCost: priceOf(network) }), settings),
};

function sweep(problem: string, optionsFor: (network: Network) => RunOptions, settings: Settings): Promise<void> {
  const { networks, timeLimits = [0.2, 1, 3, 10], seed } = settings;
  return table<Network, { runs: NetworkRun[] }>({
    caption: `auto with a certificate, ${problem}. The time runs from the end of reading to the result.`,
    subject: "network",
    cases: networks,
    async measure(network) {
      const runs: NetworkRun[] = [];
      for (const timeLimit of timeLimits)
        runs.push(await certifiedRunOn(network, { ...optionsFor(network), timeLimit, seed }));
      return { runs };
    },
    columns: timeLimits.map((timeLimit, i) => within(({ runs }) => runs[i], pastTheLimit(timeLimit))),
    checks: { "the certificates verify": ({ runs }) => runs.every((run) => run.verdict?.valid) },
  });
}

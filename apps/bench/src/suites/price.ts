import { certifiedTable, type Targets } from "../certified-table.js";
import { aboveBest, time, within } from "../columns.js";
import { percent } from "../format.js";
import { certifiedRunOn, type NetworkRun, priceOf, runOn } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Settings, Suite } from "../suite.js";
import { type Column, table } from "../table.js";

const TARGETS: Record<number, Targets> = {
  2: { gap: { median: 0.002 } },
  10: { gap: { median: 0.0005, worst: 0.005 }, aboveBest: { worst: 0.0005 } },
};

/** Those of our networks in which the cut decides nearly every slot. */
const SPARSE = ["collegemsg", "digg-reply", "sx-askubuntu-a2q", "sx-mathoverflow"];
const PROOF_SECONDS = 25;
const CUT_SECONDS = 3;

const cost: Column<NetworkRun> = { title: "cost", of: (run) => run.cost };
const gap: Column<NetworkRun> = { title: "gap", of: (run) => (run.optimal ? "optimal" : percent(run.gap)) };

export const price: Suite = {
  name: "price",
  title: "Intervals at a price",
  needsNetworks: true,
  async run(settings) {
    const { networks, timeLimits = [2, 10], seed } = settings;
    for (const timeLimit of timeLimits) {
      await certifiedTable({
        problem: "at each network's price",
        networks,
        timeLimit,
        measure: (network) => certifiedRunOn(network, { intervalCost: priceOf(network), timeLimit, seed }),
        columns: [{ title: "price", of: (run) => run.intervalCost }, cost],
        targets: TARGETS[timeLimit],
      });
    }
    const sparse = networks.filter(({ name }) => SPARSE.includes(name));
    if (sparse.length > 0) await proofs(sparse, settings);
  },
};

function proofs(networks: readonly Network[], { seed }: Settings): Promise<void> {
  return table<Network, { auto: NetworkRun; cut: NetworkRun }>({
    caption: `The sparse networks: auto with ${PROOF_SECONDS} s for a proof, and min-cut alone with no limit.`,
    subject: "network",
    cases: networks,
    async measure(network) {
      const options = { intervalCost: priceOf(network), seed };
      const auto = await runOn(network, "auto", { ...options, timeLimit: PROOF_SECONDS });
      return { auto, cut: await runOn(network, "min-cut", options) };
    },
    columns: [
      ...[cost, gap, time].map((column) => within(({ auto }: { auto: NetworkRun }) => auto, column)),
      ...[aboveBest(), gap, { ...time, atMost: { worst: CUT_SECONDS } }].map((column) =>
        within(({ cut }: { cut: NetworkRun }) => cut, column, `min-cut: ${column.title}`),
      ),
    ],
    checks: {
      [`proven optimal within ${PROOF_SECONDS} s`]: ({ auto }) => auto.optimal && auto.seconds <= PROOF_SECONDS,
    },
    remarks: ({ auto, cut }) => [...auto.remarks, ...cut.remarks],
  });
}

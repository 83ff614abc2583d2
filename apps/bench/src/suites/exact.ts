import { span, time } from "../columns.js";
import { number, percent } from "../format.js";
import { type NetworkRun, runOn } from "../network-run.js";
import { graphOf, type Network } from "../networks.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

const MOST_INTERACTIONS = 10_000;
const PROOF_SECONDS = 20;

export const exact: Suite = {
  name: "exact",
  title: "Proofs of optimality",
  needsNetworks: true,
  run: ({ networks, timeLimits: [timeLimit] = [PROOF_SECONDS], seed }) =>
    table<Network, NetworkRun & { optimum?: number }>({
      caption: `Networks of up to ${number(MOST_INTERACTIONS)} interactions, in ${timeLimit} s.`,
      subject: "network",
      cases: networks,
      async measure(network) {
        if ((await graphOf(network.log)).size > MOST_INTERACTIONS) return [];
        const { best_span: best, best_bound: bound } = network.known;
        const optimum = best === bound ? best : undefined;
        const rows = [];
        for (const name of ["exact", "auto"])
          rows.push({ ...(await runOn(network, name, { timeLimit, seed })), optimum });
        return rows;
      },
      columns: [
        { title: "algorithm", of: (run) => run.algorithm },
        span,
        { title: "lower bound", of: (run) => run.lowerBound },
        { title: "gap", of: (run) => (run.optimal ? "optimal" : run.gap), format: percent },
        time,
      ],
      checks: {
        [`a known optimum is proven within ${PROOF_SECONDS} s`]: (run) =>
          timeLimit !== PROOF_SECONDS || run.optimum === undefined
            ? undefined
            : run.optimal && run.span === run.optimum,
      },
      remarks: (run) => run.remarks,
    }),
};

import { aboveBest, certifiedGap, pastTheLimit, time } from "./columns.js";
import type { NetworkRun } from "./network-run.js";
import type { Network } from "./networks.js";
import { type Column, type Limits, table } from "./table.js";

export interface Targets {
  gap?: Limits;
  aboveBest?: Limits;
}

interface CertifiedTable<Run> {
  /** As in "K = 4". */
  problem: string;
  networks: readonly Network[];
  timeLimit: number;
  measure(network: Network): Promise<Run>;
  /** They stand before the bound. */
  columns: readonly Column<Run>[];
  targets?: Targets;
}

/** The default pipeline's cover and certified bound on each network, for one problem and one limit. */
export function certifiedTable<Run extends NetworkRun>(spec: CertifiedTable<Run>): Promise<void> {
  const { problem, networks, timeLimit, measure, columns, targets } = spec;
  return table<Network, Run>({
    caption: `auto, ${problem}, ${timeLimit} s. The bound is what the checker accepts from the certificate.`,
    subject: "network",
    cases: networks,
    measure,
    columns: [
      ...columns,
      aboveBest(targets?.aboveBest),
      { title: "certified bound", of: (run) => run.verdict?.lowerBound },
      certifiedGap(targets?.gap),
      time,
      pastTheLimit(timeLimit),
    ],
    checks: { "the certificate verifies": (run) => run.verdict?.valid },
    remarks: (run) => run.remarks,
  });
}

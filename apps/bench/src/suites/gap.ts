import { algorithmNamed } from "@tc/registry";
import { certifiedTable, type Targets } from "../certified-table.js";
import { span } from "../columns.js";
import { signed } from "../format.js";
import { excess } from "../measure.js";
import { certifiedRunOn, type NetworkRun } from "../network-run.js";
import { graphOf } from "../networks.js";
import type { Settings, Suite } from "../suite.js";
import type { Column } from "../table.js";

const TARGETS: Record<string, Targets> = {
  "K = 1, 10 s": { gap: { median: 0.0072, worst: 0.066 } },
  "K = 1, 60 s": { gap: { median: 0.02, worst: 0.09 } },
  "K = 2, 10 s": { gap: { median: 0.03 } },
  "K = 4, 10 s": { gap: { median: 0.02, worst: 0.15 }, aboveBest: { mean: 0.003 } },
};

interface Row extends NetworkRun {
  innerSpan?: number;
  authorsSpan?: number;
}

const againstInner: Column<Row> = {
  title: "against k-Inner",
  of: (row) => row.innerSpan && excess(row.span, row.innerSpan),
  format: signed,
};

const innerAboveAuthors: Column<Row> = {
  title: "k-Inner above its authors' code",
  of: ({ innerSpan, authorsSpan }) => innerSpan && authorsSpan && excess(innerSpan, authorsSpan),
  format: signed,
  atMost: { worst: 0.05 },
};

export const gap: Suite = {
  name: "gap",
  title: "Certified gap with K intervals a vertex",
  needsNetworks: true,
  async run(settings) {
    for (const k of settings.intervals ?? [1, 2, 4, 10]) {
      for (const timeLimit of settings.timeLimits ?? [10]) await gapTable(k, timeLimit, settings);
    }
  },
};

function gapTable(k: number, timeLimit: number, { networks, seed }: Settings): Promise<void> {
  return certifiedTable<Row>({
    problem: `K = ${k}`,
    networks,
    timeLimit,
    async measure(network) {
      const run = await certifiedRunOn(network, { intervalsPerVertex: k, timeLimit, seed });
      if (k === 1) return run;
      // Only its span is shown, so it needs no process of its own.
      const inner = await algorithmNamed("inner").run(await graphOf(network.log), { intervalsPerVertex: k, seed });
      return { ...run, innerSpan: inner.span, authorsSpan: k === 4 ? network.known.k4_inner_span : undefined };
    },
    columns: [span, ...(k > 1 ? [againstInner] : []), ...(k === 4 ? [innerAboveAuthors] : [])],
    targets: TARGETS[`K = ${k}, ${timeLimit} s`],
  });
}

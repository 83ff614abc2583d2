import { percent, seconds, signed } from "../format.js";
import { excess, median } from "../measure.js";
import { certifiedRunOn, type NetworkRun, priceOf, runOn } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Suite } from "../suite.js";
import { type Column, table } from "../table.js";

type Row = Record<"priced" | "four" | "searched" | "one", NetworkRun[]>;

export const firstSeconds: Suite = {
  name: "first-seconds",
  title: "What a person waits for",
  needsNetworks: true,
  run: ({ networks, seed, runs, timeLimits: [atPrice, withLimit = atPrice / 2] = [2] }) =>
    table<Network, Row>({
      caption: `auto, ${atPrice} s at each network's price and ${withLimit} s with K intervals. Medians of ${runs} runs.`,
      subject: "network",
      cases: networks,
      async measure(network) {
        const row: Row = { priced: [], four: [], searched: [], one: [] };
        for (let run = 0; run < runs; run++) {
          const short = { timeLimit: withLimit, seed: seed + run };
          const priced = { ...short, timeLimit: atPrice, intervalCost: priceOf(network) };
          row.priced.push(await certifiedRunOn(network, priced));
          row.four.push(await runOn(network, "auto", { ...short, intervalsPerVertex: 4 }));
          row.searched.push(await runOn(network, "search", { ...short, intervalsPerVertex: 4 }));
          row.one.push(await certifiedRunOn(network, short));
        }
        return row;
      },
      columns: [
        column("price: certified gap", ({ priced }) => middle(priced, "certifiedGap"), percent, 0.04),
        column("above the best", ({ priced }) => middle(priced, "aboveBest"), signed, 0.01),
        column("K = 4: above the best", ({ four }) => middle(four, "aboveBest"), signed, 0.15),
        column("above search", (row) => excess(spanOf(row.four), spanOf(row.searched)), signed, 0.02),
        column("K = 1: certified gap", ({ one }) => middle(one, "certifiedGap"), percent, 0.3),
        column("above the best", ({ one }) => middle(one, "aboveBest"), signed, 0.06),
        column("past the limit", (row) => Math.max(0, ...Object.values(row).map(overrun)), seconds, 0.6),
      ],
      checks: {
        "the certificates verify": ({ priced, one }) => [...priced, ...one].every((run) => run.verdict?.valid),
      },
    }),
};

function column(title: string, of: Column<Row>["of"], format: (value: number) => string, worst: number): Column<Row> {
  return { title, of, format, summary: ["median", "worst"], atMost: { worst } };
}

function middle(runs: NetworkRun[], figure: "certifiedGap" | "aboveBest"): number | undefined {
  const values = runs.flatMap((run) => run[figure] ?? []);
  return values.length > 0 ? median(values) : undefined;
}

function spanOf(runs: NetworkRun[]): number {
  return median(runs.map((run) => run.span));
}

function overrun(runs: NetworkRun[]): number {
  return median(runs.map((run) => run.seconds - (run.options.timeLimit ?? 0)));
}

import { aboveBest, certifiedGap, interactions, span, time, within } from "../columns.js";
import { seconds, signed } from "../format.js";
import { excess } from "../measure.js";
import { certifiedRunOn, type NetworkRun, runOn } from "../network-run.js";
import type { Network } from "../networks.js";
import type { Settings, Suite } from "../suite.js";
import { type Column, type Limits, table } from "../table.js";

/** For the spans of `auto` and of a rival above the best, of `auto` above the rival, and the certified gap. */
const TARGETS: Record<number, Partial<Record<"auto" | "rival" | "aboveRival" | "gap", Limits>>> = {
  1: {
    auto: { mean: 0.02, worst: 0.06 },
    rival: { mean: 0.02, worst: 0.1 },
    aboveRival: { worst: 0.02 },
    gap: { median: 0.03 },
  },
  10: { auto: { mean: 0.005, worst: 0.02 }, rival: { mean: 0.005, worst: 0.02 } },
};

interface Row {
  auto: NetworkRun;
  rivals: NetworkRun[];
  inner: NetworkRun;
  authorsSpan?: number;
}

export const search: Suite = {
  name: "search",
  title: "The first second, beside search alone and Inner",
  needsNetworks: true,
  async run(settings) {
    for (const timeLimit of settings.timeLimits ?? [1]) await spans(timeLimit, settings);
  },
};

function spans(timeLimit: number, { networks, algorithms: rivals = ["search"], seed }: Settings): Promise<void> {
  const targets = TARGETS[timeLimit] ?? {};
  const ofAuto = (column: Column<NetworkRun>): Column<Row> => within((row) => row.auto, column);
  return table<Network, Row>({
    caption: `auto, K = 1, ${timeLimit} s. Inner has no limit, and the last column says when auto first reported a shorter span.`,
    subject: "network",
    cases: networks,
    async measure(network) {
      const auto = await certifiedRunOn(network, { timeLimit, seed });
      const others: NetworkRun[] = [];
      for (const name of rivals) others.push(await runOn(network, name, { timeLimit, seed }));
      return {
        auto,
        rivals: others,
        inner: await runOn(network, "inner", { seed }),
        authorsSpan: network.known.inner_span,
      };
    },
    columns: [
      ...[interactions, span, aboveBest(targets.auto), certifiedGap(targets.gap)].map(ofAuto),
      ...rivals.flatMap((name, i): Column<Row>[] => [
        within((row) => row.rivals[i], aboveBest(targets.rival), `${name} above the best`),
        {
          title: `auto above ${name}`,
          of: (row) => excess(row.auto.span, row.rivals[i].span),
          format: signed,
          atMost: targets.aboveRival,
        },
      ]),
      within((row) => row.inner, aboveBest(), "Inner above the best"),
      {
        title: "Inner above its authors' code",
        of: ({ inner, authorsSpan }) => authorsSpan && excess(inner.span, authorsSpan),
        format: signed,
        atMost: { worst: 0.05 },
      },
      within((row) => row.inner, time, "Inner's time"),
      {
        title: "passed after",
        of: ({ auto, inner }) => auto.history.find((progress) => progress.span < inner.span)?.elapsed ?? "never",
        format: seconds,
      },
    ],
    checks: { "the certificate verifies": ({ auto }) => auto.verdict?.valid },
    remarks: (row) => [row.auto, ...row.rivals].flatMap((run) => run.remarks),
  });
}

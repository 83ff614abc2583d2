import { verifyCertificate } from "@tc/bound";
import { number, percent, seconds } from "../format.js";
import { median, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Settings, Suite } from "../suite.js";

const TARGETS = new Map([
  [10, { median: 0.025, worst: 0.12 }],
  [60, { median: 0.02, worst: 0.09 }],
]);

export const gap: Suite = {
  name: "gap",
  title: "Certified gap on two threads",
  needsNetworks: true,
  async run(settings) {
    for (const timeLimit of settings.timeLimits ?? [10, 60]) await table(timeLimit, settings);
  },
};

async function table(timeLimit: number, { networks, seed }: Settings): Promise<void> {
  const report = new Report(`auto, ${timeLimit} s. The bound is what the checker accepts from the certificate.`, [
    "network",
    "span",
    "certified bound",
    "gap",
    "rows",
    "time",
    "past the limit",
  ]);
  const gaps: number[] = [];
  const durations: number[] = [];
  const verdicts: boolean[] = [];
  for (const network of networks) {
    const graph = await network.load();
    const result = await runAlgorithm("auto", graph, { timeLimit, threads: 2, certificate: true, seed });
    const { valid, lowerBound, reason } = verifyCertificate(graph, result.certificate);
    const certified = result.span === 0 ? 0 : 1 - lowerBound / result.span;
    report.compare(network, result);
    report.row(
      ...[network.name, number(result.span), number(lowerBound), percent(certified)],
      number(result.certificate?.rows.length ?? 0),
      ...[seconds(result.seconds), seconds(Math.max(0, result.seconds - timeLimit))],
    );
    if (!valid) report.remark(`${network.name}: the certificate is **rejected**. ${reason}`);
    else if (result.lowerBound > lowerBound)
      report.remark(`${network.name}: branching proved ${number(result.lowerBound)}.`);
    gaps.push(certified);
    durations.push(result.seconds);
    verdicts.push(valid);
  }
  report.row("**median**", "", "", percent(median(gaps)), "", "", "");
  const target = TARGETS.get(timeLimit);
  if (target !== undefined) {
    report.atMost(`median gap at ${timeLimit} s`, gaps, target.median, percent, median);
    report.atMost(`worst gap at ${timeLimit} s`, gaps, target.worst, percent);
  }
  report.atMost("time taken", durations, 1.1 * timeLimit + 0.5, seconds);
  report.all("the certificate verifies", verdicts);
  report.finish();
}

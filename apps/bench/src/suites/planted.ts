import { planted, scoreTimeline } from "@tc/generate";
import { number, percent, seconds, signed } from "../format.js";
import { excess, runAlgorithm } from "../measure.js";
import { Report } from "../report.js";
import type { Suite } from "../suite.js";

const ALLOWED_EXCESS = new Map([
  [1, 0],
  [10, 0.02],
]);

export const plantedTruth: Suite = {
  name: "planted",
  title: "Planted instances",
  needsNetworks: false,
  async run({ timeLimits, size, seed }) {
    const timeLimit = timeLimits?.[0];
    const report = new Report(
      `Overlap 0.5, ${timeLimit === undefined ? "no time limit" : `${timeLimit} s`}. inner is k-Inner where K is above 1.`,
      [
        "vertices",
        "K",
        "interactions",
        "algorithm",
        "above the planted span",
        "precision",
        "recall",
        "F-measure",
        "time",
      ],
    );
    for (const [intervalsPerVertex, allowed] of ALLOWED_EXCESS) {
      const excesses: number[] = [];
      for (const vertices of [100, 1000].map((full) => Math.max(4, Math.round(full * size)))) {
        const { graph, truth, span } = planted({ vertices, intervalsPerVertex, overlap: 0.5, seed });
        for (const algorithm of ["auto", "inner"]) {
          const result = await runAlgorithm(algorithm, graph, { intervalsPerVertex, timeLimit, seed });
          const { precision, recall, fMeasure } = scoreTimeline(graph, result.timeline, truth);
          report.row(
            ...[vertices, intervalsPerVertex, graph.size].map(number),
            ...[algorithm, signed(excess(result.span, span))],
            ...[precision, recall, fMeasure].map((score) => score.toFixed(3)),
            seconds(result.seconds),
          );
          if (algorithm === "auto") excesses.push(excess(result.span, span));
        }
      }
      if (size === 1)
        report.atMost(`auto above the planted span at K = ${intervalsPerVertex}`, excesses, allowed, percent);
    }
    report.finish();
  },
};

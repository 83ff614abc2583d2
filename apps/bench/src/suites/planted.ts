import { type Accuracy, planted, scoreTimeline } from "@tc/generate";
import { interactions, time } from "../columns.js";
import { number, signed } from "../format.js";
import { excess, scaled } from "../measure.js";
import type { Measured } from "../solve-afresh.js";
import { solvePlanted } from "../solve-planted.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

/** How far `auto` may end above the planted span, for each K. */
const ALLOWED_EXCESS = new Map([
  [1, 0],
  [10, 0.02],
]);

type Row = Measured & Accuracy & { above: number };

const score = (value: number): string => value.toFixed(3);

export const plantedTruth: Suite = {
  name: "planted",
  title: "Planted instances",
  needsNetworks: false,
  async run({ timeLimits: [timeLimit] = [], size, seed }) {
    const sizes = [100, 1000].map((full) => scaled(full, size, 4));
    const limit = timeLimit === undefined ? "no time limit" : `${timeLimit} s`;
    for (const [intervalsPerVertex, allowed] of ALLOWED_EXCESS) {
      await table<{ name: string; vertices: number }, Row>({
        caption: `K = ${intervalsPerVertex}, overlap 0.5, ${limit}. inner is k-Inner where K is above 1.`,
        subject: "vertices",
        cases: sizes.map((vertices) => ({ name: number(vertices), vertices })),
        async measure({ vertices }) {
          const instance = planted({ vertices, intervalsPerVertex, overlap: 0.5, seed });
          const rows: Row[] = [];
          for (const algorithm of ["auto", "inner"]) {
            const run = await solvePlanted(instance, algorithm, { intervalsPerVertex, timeLimit, seed });
            const accuracy = scoreTimeline(instance.graph, run.timeline, instance.truth);
            rows.push({ ...run, ...accuracy, above: excess(run.span, instance.span) });
          }
          return rows;
        },
        columns: [
          interactions,
          { title: "algorithm", of: (row) => row.algorithm },
          { title: "above the planted span", of: (row) => row.above, format: signed },
          { title: "precision", of: (row) => row.precision, format: score },
          { title: "recall", of: (row) => row.recall, format: score },
          { title: "F-measure", of: (row) => row.fMeasure, format: score },
          time,
        ],
        checks: {
          [`auto is at most ${100 * allowed}% above the planted span`]: (row) =>
            size === 1 && row.algorithm === "auto" ? row.above <= allowed : undefined,
        },
      });
    }
  },
};

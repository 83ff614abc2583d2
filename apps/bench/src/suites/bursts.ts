import { type BurstOptions, type BurstScore, bursts, scoreBursts } from "@tc/generate";
import { interactions, time } from "../columns.js";
import { percent } from "../format.js";
import { scaled } from "../measure.js";
import type { Measured } from "../solve-afresh.js";
import { solvePlanted } from "../solve-planted.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

/** The share of the bursts to be found, for each share of noise. */
const TARGETS = new Map([
  [0.03, 0.95],
  [0.1, 0.9],
]);

type Shape = BurstOptions & { name: string };

const USUAL = { vertices: 300, spacing: 10 };
const SHAPES: Shape[] = [
  { name: "usual" },
  { name: "regular", regular: true },
  { name: "spacing 1", spacing: 1 },
  { name: "spacing 10,000", spacing: 10_000 },
  { name: "8 to 30 rows", shortest: 8, longest: 30 },
  { name: "100 to 500 rows", shortest: 100, longest: 500, vertices: 100 },
  { name: "active 0.2% of the time", activity: 0.002 },
  { name: "active 10% of the time", activity: 0.1 },
  { name: "20 vertices", vertices: 20 },
  { name: "1,500 vertices", vertices: 1500 },
];

export const burstsFound: Suite = {
  name: "bursts",
  title: "Planted bursts found at the automatic price",
  needsNetworks: false,
  async run({ timeLimits: [timeLimit] = [2], size, seed }) {
    for (const [noise, target] of TARGETS) {
      await table<Shape, Measured & BurstScore & { spacing: number }>({
        caption:
          `${100 * noise}% noise, ${timeLimit} s. The usual instance has ${USUAL.vertices} vertices, active 2% of the time in bursts of ` +
          `20 to 200 rows with a random spacing of ${USUAL.spacing}. A burst is found when an interval shares 80% of their union.`,
        subject: "instance",
        cases: SHAPES,
        async measure(shape) {
          const { vertices, spacing } = { ...USUAL, ...shape };
          const instance = bursts({ ...shape, vertices: scaled(vertices, size, 4), spacing, noise, seed });
          const run = await solvePlanted(instance, "auto", { intervalCost: "auto", timeLimit, seed });
          return { ...run, ...scoreBursts(run.timeline, instance.truth), spacing };
        },
        columns: [
          interactions,
          { title: "price, in spacings", of: ({ intervalCost, spacing }) => intervalCost && intervalCost / spacing },
          { title: "bursts", of: (row) => row.bursts },
          { title: "found", of: (row) => row.share, format: percent, summary: ["mean"], atLeast: target },
          time,
        ],
      });
    }
  },
};

import { analyze } from "@tc/analyze";
import { type RoutineOptions, routine } from "@tc/generate";
import { scaled } from "../measure.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

const USUAL = { vertices: 200, days: 28, rows: 20_000 };
const GROUPS = 5;
const LOGS_OF_A_SHAPE = 3;
const SHAPES: (RoutineOptions & { name: string })[] = [
  { name: "usual" },
  { name: "2,000 rows", rows: 2000 },
  { name: "200,000 rows", rows: 200_000, rowsPerMember: 40 },
  { name: "30 vertices", vertices: 30, rows: 3000 },
  { name: "5,000 vertices", vertices: 5000, rows: 100_000 },
  { name: "7 days", days: 7, rows: 5000 },
  { name: "a year", days: 365, rows: 50_000 },
  { name: "like rates", skew: 0 },
  { name: "very unlike rates", skew: 1.3 },
  { name: "pairs", groupSize: 2 },
  { name: "groups of 12", groupSize: 12 },
];

export const routineStories: Suite = {
  name: "routine",
  title: "Stories in generated routine",
  needsNetworks: false,
  run: ({ size, seed }) =>
    table({
      caption:
        `${scaled(LOGS_OF_A_SHAPE, size, 1)} logs of each shape, with unlike rates, nights and weekends; the usual has ${USUAL.rows} rows among ` +
        `${USUAL.vertices} vertices in ${USUAL.days} days. Each is run as it is, and with ${GROUPS} groups that meet for two hours. ` +
        `A group leads where one of the first ${GROUPS} stories tells it, and no other notable one.`,
      subject: "shape",
      cases: SHAPES,
      async measure(shape) {
        const row = { notable: 0, leading: 0 };
        for (let i = 0; i < scaled(LOGS_OF_A_SHAPE, size, 1); i++) {
          const options = { ...shape, rows: scaled(shape.rows ?? USUAL.rows, size, 100), seed: seed + i };
          row.notable = Math.max(row.notable, (await (await analyze(routine(options).rows)).digest()).notable);
          const { rows, groups } = routine({ ...options, groups: GROUPS });
          const told = (await analyze(rows)).stories.filter(({ notable }) => notable);
          for (const { members, start, end } of groups) {
            const own = told.filter(
              (story) => members.includes(story.centres[0]) && Number(story.start) <= end && Number(story.end) >= start,
            );
            if (own.length === 1 && own[0].id <= GROUPS) row.leading++;
          }
        }
        return row;
      },
      columns: [
        { title: "notable stories in a log without groups, at most", of: (row) => row.notable, atMost: { worst: 1 } },
        { title: "groups that lead", of: (row) => row.leading, atLeast: scaled(LOGS_OF_A_SHAPE, size, 1) * GROUPS },
      ],
    }),
};

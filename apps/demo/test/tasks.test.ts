import { temporalGraph } from "@tc/model";
import { expect, test } from "vitest";
import { TASKS } from "../src/work/tasks.js";

test("a download comes with its writer's notes, and keeps the log's directions", async () => {
  const start = 1_700_000_000_000_000_001n;
  const graph = temporalGraph([
    ["a", "b", start],
    ["b", "a", start + 1n],
  ]).toData();
  const { solution } = await TASKS.solve({ graph, settings: { algorithm: "inner" }, certificate: false });
  const write = (format) => TASKS.write({ log: { graph, vertices: new Map(), clock: {} }, solution, format });
  expect((await write("timeline.gexf")).notes).toEqual([expect.stringContaining(`count from ${start}`)]);
  const { file, notes } = await write("explained.csv");
  expect([await file.text(), notes]).toEqual([expect.stringMatching(/\na,b,.*\nb,a,/), []]);
});

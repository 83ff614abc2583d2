import { MultiGraph } from "graphology";
import { expect, test } from "vitest";
import { analyze } from "../src/index.js";

const ROUTINE = Array.from({ length: 200 }, (_, i) => ["desk", `caller${i % 5}`, 100 * i, `call ${i}`, 1]);
const alarm = (who, start, text) => Array.from({ length: 12 }, (_, i) => [who, `${who}-guard`, start + i, text, 2]);
const ROWS = [...ROUTINE, ...alarm("pump", 7000, "water rising"), ...alarm("Öfen", 15_000, "smoke")];
const PRICED = { intervalCost: 200, threads: 1 };

test("an array, a graphology graph and a file tell the same stories, with their text and weights", async () => {
  const graph = new MultiGraph();
  for (const [u, v, time, subject, size] of ROWS) graph.mergeEdge(u, v, { time, subject, size });
  const [ofArray, ...others] = await Promise.all([
    analyze(ROWS, { ...PRICED, text: 4, weight: 5 }),
    analyze(graph, { ...PRICED, weight: "size" }),
    analyze(`source,target,time,subject,size\n${ROWS.join("\n")}`, { ...PRICED, weight: "size" }),
  ]);
  expect(ofArray.stories.find(({ start }) => start === 7000)).toMatchObject({
    count: 24,
    notable: true,
    about: ["water rising"],
    examples: [{ record: 201, time: 7000, text: "water rising" }],
  });
  for (const { stories } of others) expect(stories).toEqual(ofArray.stories);
});

test.each([
  [{ with: "ofen" }, [15_000]],
  [{ with: ["pump-guard", "Öfen"] }, [7000, 15_000]],
  [{ since: 7011 }, [7000, 15_000]],
  [{ since: 7012 }, [15_000]],
  [{ until: 7000 }, [7000]],
  [{ with: "desk" }, []],
])("the filter %j leaves the stories that start at %j", async (filter, starts) => {
  const [filtered, whole] = await Promise.all([analyze(ROWS, { ...PRICED, ...filter }), analyze(ROWS, PRICED)]);
  expect(filtered.stories.map(({ start }) => start).sort((a, b) => a - b)).toEqual(starts);
  expect((await whole.digest(filter)).stories).toEqual(filtered.stories);
});

test("without records there are events, and stories are refused", async () => {
  const analysis = await analyze(ROWS, { ...PRICED, records: false });
  expect(analysis.events[0].vertex).toBe("desk");
  expect(() => analysis.stories).toThrow("Pass records: true");
});

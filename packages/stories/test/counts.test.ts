import { events } from "@tc/events";
import { minCut } from "@tc/min-cut";
import { recordedGraph } from "@tc/model";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { stories, storyOfEachRecord } from "../src/index.js";

const name = fc.constantFrom(..."abcdefgh");
const time = fc.oneof(fc.nat(5000), ...[700, 3100].map((min) => fc.integer({ min, max: min + 15 })));
/** An edge with several times is one record of several interactions. */
const edges = fc.array(
  fc.record({
    u: name,
    v: name,
    times: fc.array(time, { minLength: 1, maxLength: 3 }),
    weight: fc.constantFrom(0, 1, 1, 2.5),
  }),
  { minLength: 20, maxLength: 120 },
);

test("every figure of a story can be counted again from the records", async () => {
  let told = 0;
  await fc.assert(
    fc.asyncProperty(edges, fc.boolean(), async (records, isWeighted) => {
      const graph = new MultiDirectedGraph();
      for (const { u, v, times, weight } of records)
        graph.mergeEdge(u, v, { time: times, weight, text: `${u} to ${v}` });
      const options = { weight: isWeighted ? "weight" : undefined };
      const solution = await minCut(graph, { intervalCost: 30 });
      const list = stories(graph, solution, options);
      const all = events(graph, solution).events;
      const counts = ({ start, end, centres }, { u, v, times }) =>
        (centres.includes(u) || centres.includes(v)) && times.some((time) => time >= start && time <= end);

      for (const [i, story] of list.entries()) {
        const own = records.filter((record) => counts(story, record));
        expect(story.id).toBe(i + 1);
        expect(story.count).toBeCloseTo(own.reduce((sum, { weight }) => sum + (isWeighted ? weight : 1), 0));
        expect(story.names.toSorted()).toEqual([...new Set(own.flatMap(({ u, v }) => [u, v]))].sort());
        expect(story.expected).toBeGreaterThan(0);
        expect(story.expected).toBeLessThan(Infinity);
        expect(story.surprise).toBeLessThanOrEqual(list[i - 1]?.surprise ?? Infinity);
        expect(story.events.length).toBeGreaterThan(0);
        for (const { vertex, start, end } of story.events.map((id) => all[id - 1])) {
          expect(start <= story.end && end >= story.start && story.names.includes(vertex)).toBe(true);
        }
        for (const { record, text, time } of story.examples) {
          expect(own).toContain(records[record - 1]);
          expect(records[record - 1].times).toContain(time);
          expect(text).toBe(`${records[record - 1].u} to ${records[record - 1].v}`);
        }
        told++;
      }
      const firsts = records.map((record) => list.find((story) => counts(story, record))?.id ?? 0);
      expect([...storyOfEachRecord(recordedGraph(graph), list)]).toEqual(firsts);
    }),
    { seed: 21, numRuns: 80 },
  );
  expect(told).toBeGreaterThan(100);
});

test.each([[[]], [[["a", "b", 1]]], [[["a", "a", 1]]], [[..."bcdefgh"].map((v) => ["a", v, 5])]])(
  "%j has no notable story",
  async (rows) => {
    expect(stories(rows, await minCut(rows, { intervalCost: 1 })).filter(({ notable }) => notable)).toEqual([]);
  },
);

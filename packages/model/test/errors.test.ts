import { MultiGraph } from "graphology";
import { expect, test } from "vitest";
import * as model from "../src/index.js";

const { TemporalGraph, ...functions } = model;
const graph = model.temporalGraph([["a", "b", 1]]);
const timeline = new Map([["a", [[1, 1]]]]);
const loose = () => new MultiGraph().import({ nodes: [{ key: "a" }] });
const STRAYS = [
  undefined,
  null,
  5,
  "a",
  Symbol(),
  {},
  Object.create(null),
  [],
  [null],
  [[Object.create(null)]],
  () => 1,
];

test.each(
  Object.entries({
    assignTimeline: [loose(), timeline, {}],
    globalDegree: [loose(), "a", {}],
    localDegree: [graph, "a", 1, {}],
    nodeKey: ["a"],
    snapshot: [graph, 1, {}],
    spellTime: [1],
    summarize: [loose(), {}],
    temporalGraph: [loose(), {}],
    TemporalGraph: [graph.toData()],
    timelineSpan: [timeline],
    timelinesAgree: [timeline, timeline],
    unionGraph: [loose(), {}],
    unionOfTimelines: [timeline, timeline],
    verifyTimeline: [graph, timeline, {}],
  }),
)("whatever %s throws for an argument of the wrong type is a TcoverError", (name, good) => {
  const call = (args) => (name === "TemporalGraph" ? new TemporalGraph(...args) : functions[name](...args));
  expect(() => call(good)).not.toThrow();
  for (const args of good.flatMap((_, i) => STRAYS.map((stray) => good.with(i, stray)))) {
    try {
      call(args);
    } catch (error) {
      expect(error).toBeInstanceOf(model.TcoverError);
    }
  }
});

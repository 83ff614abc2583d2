import { UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import {
  assignTimeline,
  InputError,
  OptionError,
  temporalGraph,
  timelineSpan,
  timelinesAgree,
  unionOfTimelines,
  verifyTimeline,
} from "../src/index.js";
import { coverOfTimeline } from "../src/verify-timeline.js";

const pair = [1, 4, 9].map((time) => ["a", "b", time]);
const instants = new Map([["a", [1, 4, 9].map((time) => [time, time])]]);

test.each([
  [0.1, "0.3"],
  [2n ** 60n + 1n, String(3n * (2n ** 60n + 1n))],
  ["2.00000000000000000001", "6.00000000000000000003"],
])("each interval costs exactly %s, instants too, and any number is allowed", (intervalCost, cost) => {
  const verdict = verifyTimeline(pair, instants, { intervalCost });
  expect(verdict).toMatchObject({ valid: true, span: 0, cost: Number(cost), exact: { cost } });
});

test("a limit on intervals holds beside a price, and a price of 0 is none", () => {
  expect(verifyTimeline(pair, instants, { intervalCost: 2, intervalsPerVertex: 2 }).valid).toBe(false);
  expect(verifyTimeline(pair, instants, { intervalCost: 0 })).toEqual(verifyTimeline(pair, instants));
  expect(verifyTimeline(pair, instants).valid).toBe(false);
  expect(verifyTimeline(pair, instants, { intervalsPerVertex: Infinity }).valid).toBe(true);
  expect(verifyTimeline(pair, new Map([["a", [[1, 9]]]]), { intervalCost: 2.5 }).cost).toBe(10.5);
});

test.each([
  null,
  7,
  ...[-1, Infinity, Number.NaN, "auto", "2024-01-01", null, [1]].map((intervalCost) => ({ intervalCost })),
  { intervalsPerVertex: 0 },
  { maxListed: "all" },
])("the options %j are an OptionError", (options) => {
  expect(() => verifyTimeline(pair, instants, options)).toThrow(OptionError);
});

test.each([
  [{ a: [[1, 9]] }, /this is an object/],
  [undefined, /this is undefined/],
  [null, /this is null/],
  ["a", /this is "a"/],
  [[{ vertex: "a", intervals: [] }], /lists an object/],
  [new Map([["a", 1]]), /"a" has 1/],
  [new Map([["a", [1, 9]]]), /the list of "a" holds 1/],
])("every function refuses %j as a timeline, with the cause", (timeline, cause) => {
  const calls = [
    () => verifyTimeline(pair, timeline),
    () => coverOfTimeline(temporalGraph(pair), timeline),
    () => timelineSpan(timeline),
    () => timelinesAgree(instants, timeline),
    () => unionOfTimelines(timeline, instants),
    () => assignTimeline(new UndirectedGraph(), timeline),
  ];
  for (const call of calls) {
    expect(call).toThrow(InputError);
    expect(call).toThrow(cause);
  }
});

test("a list of a Map's entries is a timeline", () => {
  expect(verifyTimeline(pair, Object.entries({ a: [[1, 9]] }))).toMatchObject({ valid: true, span: 8 });
});

test("assignTimeline refuses what is no graphology graph, and bad options", () => {
  expect(() => assignTimeline(pair, instants)).toThrow(InputError);
  expect(() => assignTimeline(new UndirectedGraph(), new Map(), null)).toThrow(OptionError);
  expect(() => assignTimeline(new UndirectedGraph(), new Map(), { attribute: {} })).toThrow(OptionError);
});

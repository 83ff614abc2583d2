import { temporalGraph } from "@tc/model";
import { expect, test } from "vitest";
import { presenterOf } from "../src/index.js";

const NAMES = [..."abcdefghijk"];
const graph = temporalGraph(NAMES.map((name, i) => [name, "hub", 3600 * i]));
const STORY = { id: 1, start: 0, end: 7200, centres: NAMES, names: NAMES, count: 212, expected: 9.4 };
const describe = (story, wording = {}) =>
  presenterOf(graph, { timeUnit: "s" }).stories(wording)({ ...STORY, ...story });

test.each([
  [{}, { noun: "post" }, "212 posts, where 9 are usual"],
  [{ count: 1, expected: 0.2 }, {}, "1 record, where hardly any are usual"],
  [{ count: 12_345, expected: 1234.5 }, { weight: "bytes" }, "bytes of 12,345, where 1,200 is usual"],
])("%j is put against the usual", (story, wording, amount) => expect(describe(story, wording).amount).toBe(amount));

test.each([
  [["nurse", "patient"], "8 nurses and 3 patients (a, b, c, d, e, ...)"],
  [["3A", "staff"], "8 from 3A and 3 from staff (a, b, c, d, e, ...)"],
  [[], "a, b, c, d, e and 6 more"],
])("many who took part are counted by the groups %j", (groups, who) => {
  const vertices = new Map(NAMES.map((name, i) => [name, { group: groups[i < 8 ? 0 : 1] }]));
  expect(describe({}, { vertices }).who(() => true)).toBe(who);
});

test("the vertex that was asked for is named, however small its part", () => {
  expect(describe({ centres: ["a"] }, { focus: ["k"] }).who(() => true)).toBe("a, with k, b, c, d and 6 more");
});

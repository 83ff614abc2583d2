import { recordedGraph } from "@tc/model";
import { expect, test } from "vitest";
import { baselineLists } from "../src/stories/baselines.js";
import { scoreOf } from "../src/stories/known-events.js";

const entry = (start, end, names) => ({ start, end, names: [...names] });

test("a list is scored by times and first names, and hits each known event once", () => {
  const log = { known: [entry(10, 20, "ab"), entry(30, 40, "cd")], namesNeeded: 2, scored: { from: 0, to: 100 } };
  const list = [
    entry(-5, 15, "ab"), // not scored
    entry(0, 35, "ab"), // less than a third inside
    entry(12, 12, "bxa"), // a hit, at rank 2
    entry(10, 19, "ab"), // told already
    entry(30, 39, "cxyd"), // its fourth name is not read
    entry(39, 42, "dc"), // a hit, at rank 5
  ];
  expect(scoreOf(list, log)).toEqual({ precision: (1 / 2 + 2 / 5) / 2, hits: 2 });
});

test("a group-by leads with the busiest, and Kleinberg's detector with a burst", () => {
  const steady = Array.from({ length: 1000 }, (_, time) => ["desk", `p${time % 50}`, time]);
  const burst = Array.from({ length: 40 }, (_, i) => ["x", "y", 400 + 5 * i]);
  const [[busiest], [burstiest]] = baselineLists(recordedGraph([...steady, ...burst]), 100);
  expect(busiest.names[0]).toBe("desk");
  expect(burstiest).toEqual(entry(400, 595, "xy"));
});

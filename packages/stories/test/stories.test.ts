import { routine } from "@tc/generate";
import { minCut } from "@tc/min-cut";
import { recordedGraph } from "@tc/model";
import { Random } from "@tc/model/algorithm";
import { describe, expect, test } from "vitest";
import { Narrator } from "../src/internal.js";
import { burst, DAY, HOUR, MONDAY, notableIn, storiesOf } from "./helpers.js";

const SMALL = { vertices: 100, rows: 6000 };
const { rows: usual } = routine(SMALL);
const NOON = MONDAY + 9 * DAY + 12 * HOUR;
/** Rows between two of some names, drawn at random. */
function among(names, ...rest) {
  const random = new Random(7);
  return () => {
    const first = random.below(names.length);
    return [names[first], names[(first + 1 + random.below(names.length - 1)) % names.length], ...rest];
  };
}
const range = (from, to) => Array.from({ length: to - from }, (_, i) => `v${from + i}`);

test.each([{}, { rows: 1500 }, { vertices: 15 }, { skew: 0 }, { days: 5 }, { days: 200 }])(
  "nothing stands out in the routine %j",
  async (shape) => expect(await notableIn(routine({ ...SMALL, ...shape }).rows)).toEqual([]),
);

test.each([2, 4, 8, 20])("planted groups of %d lead the list, once each, with their members", async (groupSize) => {
  const { rows, groups } = routine({ ...SMALL, groups: 3, groupSize, seed: groupSize });
  const told = await notableIn(rows);
  expect(told).toHaveLength(3);
  for (const { members, start, end } of groups) {
    const story = told.find(({ centres }) => members.includes(centres[0]));
    expect(story.names).toEqual(expect.arrayContaining(members));
    expect(Math.min(end, story.end) - Math.max(start, story.start)).toBeGreaterThan(0.6 * (end - start));
    expect(story.count).toBeGreaterThan(2 * story.expected);
  }
});

test("what is expected is what the routine gives in such a stretch", async () => {
  const random = new Random(1);
  const steady = burst(20_000, 0, 1_000_000, () => ["hub", `v${random.below(50)}`]);
  const [story] = await storiesOf([...steady, ...burst(2000, 500_000, 10_000, (i) => ["hub", `w${i % 50}`])], {}, 500);
  expect(story.centres[0]).toBe("hub");
  expect(story.expected / (0.02 * (story.end - story.start))).toBeCloseTo(1, 0);
});

test("a hub's usual follows the hours of the day, though it has hardly any others to follow", async () => {
  const rows = usual.map(([u, , time]) => ["hub", u, time]);
  const expectedAt = async (start) =>
    (await storiesOf([...rows, ...burst(400, start, 2 * HOUR, (i) => ["hub", `w${i % 3}`])], {}, 4 * HOUR))[0].expected;
  expect((await expectedAt(NOON)) / (await expectedAt(NOON - 10 * HOUR))).toBeGreaterThan(4);
});

test("a story's course counts its centres' records, beside a usual that fits the routine around it", async () => {
  const rows = [...usual, ...burst(200, NOON, 12 * HOUR, among(["v0", "x", "y"]))];
  const log = recordedGraph(rows);
  const narrator = new Narrator(log, await minCut(rows, { intervalCost: 4 * HOUR }));
  const [story] = narrator.tell({});
  const { start, width, counts, usual: expected } = narrator.courseOf(story, 40);
  const stepOf = (time) => Math.floor((time - log.graph.scale.time(0) - start) / width);
  const own = rows.filter(([u, v]) => story.centres.includes(u) || story.centres.includes(v));
  expect(counts).toEqual(counts.map((_, step) => own.filter((row) => stepOf(row[2]) === step).length));
  const around = (values) =>
    values.reduce((sum, value, step) => sum + (step < stepOf(story.start) || step > stepOf(story.end) ? value : 0), 0);
  expect(around(expected) / around(counts)).toBeCloseTo(1, 0);
  expect([...narrator.recordsOf(story)].map((record) => rows[record - 1])).toEqual(
    own.filter(([, , time]) => time >= story.start && time <= story.end),
  );
});

test("a flood of one interaction is a story, whether as rows or as a weight", async () => {
  const flood = ["client", "server", NOON];
  const repeated = await notableIn([...usual, ...Array(900).fill(flood)]);
  const weighted = await notableIn([...usual.map((row) => [...row, 1]), [...flood, 900]], { weight: 4 });
  expect(repeated).toMatchObject([{ start: NOON, end: NOON, count: 900 }]);
  expect(weighted).toMatchObject([
    { names: repeated[0].names, count: 900, surprise: expect.closeTo(repeated[0].surprise) },
  ]);
});

test("neither the order of the rows nor the units of time and weight change the stories", async () => {
  const { rows } = routine({ ...SMALL, groups: 3 });
  const outline = (list) => list.slice(0, 3).map(({ centres, start }) => [centres.toSorted(), start]);
  const other = rows.map(([u, v, time]) => [u, v, 1000 * time, 0.001]).reverse();
  expect(outline(await storiesOf(other, { weight: 4 }, 4000 * HOUR))).toEqual(
    outline(await storiesOf(rows, {}, 4 * HOUR)).map(([centres, start]) => [centres, 1000 * start]),
  );
});

test("a stray time, such as 0 among Unix times, makes no stories of the routine", async () => {
  expect(await notableIn([...usual, ["v1", "v2", 0]])).toEqual([]);
});

test("a time so far off that the others run together is refused, and not taken for a calm log", async () => {
  const rows = [...usual.slice(0, 200), ["v1", "v2", 2n ** 63n - 1n]];
  await expect(storiesOf(rows, {}, HOUR)).rejects.toThrow(/ to 9223372036854775807, .* stray/);
});

test("two whom the same fans name at once are one story, though they never meet", async () => {
  const fans = ["ana", "bo"].flatMap((player) => burst(40, NOON, HOUR, (i) => [`v${20 + i}`, player]));
  expect((await notableIn([...usual, ...fans])).map(({ centres }) => centres.toSorted())).toEqual([["ana", "bo"]]);
});

describe("a crowd", () => {
  test("that is the whole log is one story", async () => {
    const surge = routine({ ...SMALL, rows: 700, seed: 5 }).rows;
    const told = await notableIn([...usual, ...burst(700, NOON, 2 * HOUR, (i) => surge[i].slice(0, 2))]);
    expect(told).toMatchObject([{ whole: "log" }]);
    expect(Math.abs(told[0].start - NOON)).toBeLessThan(HOUR);
  });

  test("that is a group is one story, under its name", async () => {
    const vertices = new Map(range(0, 100).map((key, v) => [key, { group: `class ${Math.floor(v / 25)}` }]));
    const told = await notableIn([...usual, ...burst(150, NOON, HOUR, among(range(50, 75)))], { vertices });
    expect(told).toMatchObject([{ whole: "group", group: "class 2" }]);
  });

  test("that comes each day is one line", async () => {
    const lunches = [0, 1, 2, 3].flatMap((day) => burst(400, NOON - 2 * DAY + day * DAY, HOUR, among(range(0, 100))));
    const [first, ...others] = await notableIn([...usual, ...lunches]);
    expect(first.alike).toHaveLength(3);
    expect(others.filter(({ like }) => like !== first.id)).toEqual([]);
  });
});

describe("with text", () => {
  const chatter = usual.map((row, i) => [
    ...row,
    `the daily note on ${["sales", "stock", "rota"][i % 3]}, number ${i}`,
  ]);
  const meeting = (week, text) => burst(30, NOON + (week - 1) * 7 * DAY, HOUR, among(range(80, 83), text));

  test("a story is about what sets its records apart", async () => {
    const [story] = await notableIn([...chatter, ...meeting(1, "A note: evacuate the north quay")], { text: 4 });
    expect(story.about.toSorted()).toEqual(["evacuate", "north quay"]);
    expect(story.examples[0].text).toBe("A note: evacuate the north quay");
  });

  test("stories that recur are alike, unless they are about something else", async () => {
    const weekly = [0, 1, 2].flatMap((week) => meeting(week, "weekly figures"));
    const told = await notableIn([...chatter, ...weekly, ...meeting(3, "burst pipe")], { text: 4 });
    const first = told.find(({ alike }) => alike);
    expect(told).toHaveLength(4);
    expect(told.filter(({ like }) => like === first.id).map(({ id, about }) => [id, about])).toEqual(
      first.alike.map((id) => [id, ["weekly figures"]]),
    );
    expect(first.alike).toHaveLength(2);
  });

  test("a few short texts that recur are kinds of action, and stay whole", async () => {
    const acts = usual.map((row, i) => [...row, ["Make a visit", "Consult"][i % 2]]);
    const [story] = await notableIn([...acts, ...meeting(1, "Use of force")], { text: 4 });
    expect(story.about).toEqual(["Use of force"]);
  });
});

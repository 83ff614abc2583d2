import { sharedPath } from "@tc/testing";
import { describe, expect, test } from "vitest";
import { csv, sandbox } from "./tcover.js";

const at = (minutes: number) => new Date(Date.UTC(2025, 2, 3, 22, minutes)).toISOString();
/** A hub's half hour, and a day later ten minutes between two. */
const POSTS = [
  ...[0, 5, 10, 15, 20, 25, 30].map((minutes, i) => [`fan${i}`, "1", at(minutes)]),
  ...[1440, 1445, 1450].map((minutes) => ["2", "3", at(minutes)]),
];
const files = { "log.csv": csv(POSTS), "hub.csv": `vertex,start,end\n1,${at(0)},${at(30)}\n` };
const cells = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(","));

describe("events", () => {
  test("one screen says when, how long, who and with whom, and how to get other events", async () => {
    const { code, stdout, stderr } = await sandbox(files).tcover(
      "events log.csv --interval-cost 1h --time-zone Asia/Tokyo",
    );
    expect([code, stderr]).toEqual([0, expect.stringContaining("10 rows")]);
    expect(stdout).toMatch(/^1 +Tue 4 Mar 2025, 07:00 +30 minutes +1 +7 with fan0 \(1\), .* and 4 more$/m);
    expect(stdout).toMatch(/^2 +Wed 5 Mar 2025, 07:00 +10 minutes +[23] \* +3 with [23] \(3\)$/m);
    expect(stdout).toContain("* Either of the two could explain this");
    expect(stdout).toContain("These 2 events explain all 10 interactions.");
    expect(stdout).toMatch(/two events of one vertex are at least 1 hour apart.\n.*--interval-cost 20m, .* 4h/);
    expect(stdout).toContain("proven optimal");
  });

  test("columns line up for wide and combining characters", async () => {
    const rows = ["漢字", "abcd", "e\u0301bcd"].map((name, i) => [name, name, 100 * i]);
    const { stdout } = await sandbox({ "log.csv": csv(rows) }).tcover("events log.csv --interval-cost 1");
    expect(stdout.match(/ {2}\S+ {2}1 with itself/g)).toHaveLength(3);
  });

  test("with no option the price is automatic, and the files agree with each other and with the log", async () => {
    const { tcover, read } = sandbox(files);
    const { stdout } = await tcover("events log.csv --json -o e.csv -o e.svg -o e.html --explain x.csv");
    const { intervalCost, events } = JSON.parse(stdout);
    expect(intervalCost).toBeGreaterThan(0);
    expect(
      cells(read("e.csv"))
        .slice(1)
        .map((row) => [row[0], row[1], row[4], row[7]]),
    ).toEqual(events.map(({ id, vertex, start, interactions }) => [id, vertex, start, interactions].map(String)));
    const [header, ...rows] = cells(read("x.csv"));
    expect(header.join()).toBe("source,target,time,source_event,target_event");
    expect(rows.map((row) => row.slice(0, 3))).toEqual(POSTS);
    for (const { id, interactions } of events) {
      expect(rows.filter((row) => row.slice(3).includes(String(id)))).toHaveLength(interactions);
    }
    expect(read("e.svg")).toContain('class="event"');
    expect(read("e.html")).toContain("two events of one vertex are at least");
  });

  test("a saved result is described as it is, and what it leaves out is counted", async () => {
    const { tcover, read } = sandbox(files);
    const [text, json] = await Promise.all([
      tcover("events log.csv hub.csv"),
      tcover("events log.csv hub.csv --interval-cost 1h --json"),
      tcover("plot log.csv hub.csv --interval-cost 1h -o hub.svg"),
    ]);
    expect(read("hub.svg")).toContain("Cost: 90 min");
    expect([text.code, text.stdout]).toEqual([0, expect.stringContaining("3 interactions have no event.")]);
    expect(JSON.parse(json.stdout)).toMatchObject({
      intervalCost: 3600,
      uncovered: 3,
      events: [{ id: 1, vertex: "1", start: at(0), end: at(30), interactions: 7, alone: 7, saving: 7 * 3600 - 5400 }],
    });
  });

  test("solve explains by the ids that events gives its result, and --top and --order choose among them", async () => {
    const { tcover, read } = sandbox();
    await tcover("solve log.csv --intervals 2 -o r.json --explain solved.csv");
    const [all, top] = await Promise.all([
      tcover("events log.csv r.json --json --explain listed.csv"),
      tcover("events log.csv r.json --json --top 2 --order span"),
    ]);
    expect(read("solved.csv")).toBe(read("listed.csv"));
    const longest = JSON.parse(all.stdout).events.sort((a, b) => b.span - a.span);
    expect(JSON.parse(top.stdout).events).toEqual(longest.slice(0, 2));
  });

  test.each([
    ["events log.csv -o e.gexf", ".json, .csv, .svg or .html"],
    ["events log.csv --explain x.json", "--explain writes CSV"],
    ["events log.csv hub.csv --interval-cost auto", "nothing is solved"],
    ["events log.csv --vertices hub.csv -o hub.csv", "is an input"],
    ["info log.csv --vertices none.csv", "Cannot read none.csv"],
  ])("%s is refused", async (line, cause) => {
    expect(await sandbox(files).tcover(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });

  const rugby = sharedPath("data/forms/rugby-mentions.csv");
  test.skipIf(!rugby)("a rugby match is among the first ten of a year's mentions, as days at most", async () => {
    const { events } = JSON.parse((await sandbox().tcover(`events ${rugby} --json --top 10`)).stdout);
    const match = events.find(
      ({ vertex, partners, start, end }) =>
        [vertex, partners[0].vertex].sort().join() === "scarlets_rugby,zebrerugby" &&
        start < "2015-04-12" &&
        end > "2015-04-11",
    );
    expect(match.span).toBeLessThan(7 * 86_400);
  });
});

test("--vertices names vertices in summaries, events and pictures, while results keep the ids", async () => {
  const people = "id,name,role\n1,=Ana\u001b[2J,host\n2,Bo,guest\n3,Bo,guest\n3,Cy,guest\n9,Di,guest\n";
  const { tcover, read } = sandbox({ ...files, "people.csv": people });
  const [solved, listed] = await Promise.all([
    tcover("solve log.csv --vertices people.csv -o r.json -o r.svg"),
    tcover("events log.csv --vertices people.csv --interval-cost 1h -o e.csv"),
  ]);
  expect(solved.stdout).toMatch(
    /4 ids, with 4 labels and 2 groups.\n.*1 unknown id.*\n.*missing 7 vertices.*\n.*1 repeated id/,
  );
  expect(solved.stdout).toMatch(/Bo \([23]\) · guest/);
  expect(read("r.svg")).toContain("Bo (2) · guest");
  expect(read("r.json")).not.toMatch(/Ana|guest/);
  expect(listed.stdout).toContain("=Ana\\u001b[2J · host");
  expect(read("e.csv")).toContain("\n1,1,'=Ana\\u001b[2J,host,");
});

test("events takes any algorithm, with the options that it declares, and at a price only if it serves one", async () => {
  const { tcover } = sandbox();
  const [cut, rounded, none, foreign, help] = await Promise.all([
    tcover("events log.csv --algorithm min-cut"),
    tcover("events log.csv --algorithm lp-approx --repeats 2 --literal"),
    tcover("events log.csv --algorithm lp-approx --repeats 0"),
    tcover("solve log.csv --repeats 2"),
    tcover("events --help"),
  ]);
  expect([cut.code, cut.stdout]).toEqual([0, expect.stringContaining("(automatic)")]);
  expect([rounded.code, rounded.stdout]).toEqual([0, expect.stringContaining("Intervals have no price here")]);
  expect([none.code, none.stderr]).toEqual([2, expect.stringContaining("repeats must be a whole number")]);
  expect([foreign.code, foreign.stderr]).toEqual([2, expect.stringContaining('"repeats" for the algorithm auto')]);
  expect(help.stdout).toMatch(/--literal +lp-approx and one-edge: /);
});

test.each([
  ["events log.csv --width 400 --title T --top 2 -o e.html", ["--width has no effect without an .svg output."]],
  ["events log.csv --rows 3 --order time", ["--rows has no effect without an .svg or .html output."]],
  ["events log.csv --sort group -o e.svg", [expect.stringContaining("no vertex has one")]],
  [
    "solve log.csv --top 3 --algorithm inner --seed 2",
    [/^--top has no/, /seed has no effect on inner/].map((note) => expect.stringMatching(note)),
  ],
  ["solve log.csv --algorithm inner --seed 2 --certificate c.json", []],
  ["events log.csv hub.csv --seed 2", ["With a result nothing is solved, so --seed does nothing."]],
  ["export log.csv -o m.lp --vertices hub.csv", [expect.stringMatching(/^--vertices has no effect/)]],
])("%s says which option has no effect, and no other", async (line, notes) => {
  const { code, stderr } = await sandbox(files).tcover(line);
  expect([code, stderr.split("\n").filter((each) => /no effect|nothing/.test(each))]).toEqual([0, notes]);
});

test("--time-origin shows numbers as dates, and --aliases joins spellings from a file that no output replaces", async () => {
  const { tcover } = sandbox({ "names.csv": "alias,name\ncy,bo\n" });
  const options = "--time-unit m --time-origin 2010-12-07T07:30 --aliases names.csv";
  const [listed, json, info, replacing] = await Promise.all([
    tcover(`events log.csv ${options} --order time`),
    tcover(`events log.csv ${options} --json`),
    tcover(`info log.csv ${options}`),
    tcover(`solve log.csv ${options} -o names.csv`),
  ]);
  expect(listed.stdout).toMatch(/^\d+ +Tue 7 Dec 2010, 07:30 /m);
  expect([listed, json].map(({ stderr }) => stderr.includes("--time-origin has no effect"))).toEqual([false, true]);
  expect(info.stdout).toMatch(/^Vertices +2$[\s\S]*2010-12-07 07:30:00 to 2010-12-07 09:31:00 UTC/m);
  expect(replacing).toMatchObject({ code: 2, stderr: expect.stringContaining("names.csv is an input") });
});

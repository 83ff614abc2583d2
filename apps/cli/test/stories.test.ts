import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { csv, sandbox } from "./tcover.js";

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");
const files = { "mails.csv": example("mails.csv"), "people.csv": example("people.csv") };
const [HEADER, ...ROWS] = files["mails.csv"].trim().split("\n");

describe("stories", () => {
  test("a file alone gives a screen that says who, when, how much and what, and leaves out the busiest", async () => {
    const { code, stdout } = await sandbox(files).tcover("mails.csv");
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /^ 1 {2}master, .*\n +Wed 26 Feb 2025, 21:31, for 6.9 hours: 46 mails, where 1 is usual\n +About: north quay/,
    );
    expect(stdout).toMatch(/and \d more like it\n +About: night rota/);
    expect(stdout).not.toMatch(/^ ?\d+ {2}(dispatch|gate)/m);
    expect(stdout).toContain("That is all");
  });

  test("--explain has a line for each row, which the counts of the JSON bear out", async () => {
    const { tcover, read } = sandbox(files);
    const { version, stories } = JSON.parse((await tcover("stories mails.csv --json --explain x.csv -o s.csv")).stdout);
    const counts = ({ start, end, centres }, row) => {
      const [date, from, to] = row.split(",");
      const time = new Date(`${date}Z`).toISOString();
      return time >= start && time <= end && [from, ...to.split("; ")].some((name) => centres.includes(name));
    };
    expect(version).toBe(1);
    expect(stories.some(({ notable }) => !notable)).toBe(true);
    for (const story of stories) expect(ROWS.filter((row) => counts(story, row))).toHaveLength(story.count);
    const firsts = ROWS.map((row) => stories.find((story) => counts(story, row)));
    const lines = firsts.map((story, i) => [i + 1, story?.id, story?.notable].join());
    expect(read("x.csv").trim().split("\n")).toEqual(["record,story,notable", ...lines]);
    expect(read("s.csv").trim().split("\n")).toHaveLength(1 + stories.length);
  });

  test("filters keep the ranks of the whole log, which may be in several files", async () => {
    const parts = {
      "a.csv": [HEADER, ...ROWS.slice(0, 500)].join("\n"),
      "b.csv": [HEADER, ...ROWS.slice(500)].join("\n"),
    };
    const { tcover } = sandbox({ ...files, ...parts });
    const listed = async (line) => JSON.parse((await tcover(`stories ${line} --json`)).stdout).stories;
    const [all, some] = await Promise.all([
      listed("mails.csv"),
      listed("a.csv b.csv --vertices people.csv --with Accounts --since 2025-03-01 --until 2025-03-06"),
    ]);
    const fits = ({ names, start, end }) =>
      names.includes("accounts@port.example") && end >= "2025-03" && start < "2025-03-07";
    expect(some.map(({ id }) => id)).toEqual(all.filter(fits).map(({ id }) => id));
    expect(some[0].examples[0]).toEqual(all.find(fits).examples[0]);
  });

  test("a name that the log lacks is refused, with a near one", async () => {
    const { code, stderr } = await sandbox(files).tcover("mails.csv --with coast");
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "coastguard@port.example"?')]);
  });

  test("where nothing stands out it says so, and lists nothing", async () => {
    const steady = Array.from({ length: 60 }, (_, i) => ["desk", `p${i % 3}`, 100 * i]);
    const { code, stdout } = await sandbox({ "log.csv": csv(steady) }).tcover("log.csv");
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^Nothing stands out from the usual\./)]);
  });

  test("a record's text cannot steer the terminal, or become a formula", async () => {
    const mails = files["mails.csv"].replace(/(Re: )?Fuel receipts missing for January/g, "=cmd() \x1b[2J wiped");
    const { tcover, read } = sandbox({ "mails.csv": mails });
    const { stdout } = await tcover("mails.csv -o s.csv");
    expect(stdout).toContain("wiped");
    expect(stdout).not.toContain("\x1b");
    expect(read("s.csv")).toMatch(/,"?'=cmd\(\)/);
  });
});

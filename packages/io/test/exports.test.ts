import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { recordAt, spellTime } from "@tc/model";
import { describe, expect, test } from "vitest";
import { describeReading, readTemporalGraph } from "../src/index.js";
import { readTemporalGraphFile } from "../src/node/index.js";
import { jsonLines, mentioning, pairsOf, path, text, tweet } from "./export-helpers.js";
import { refusalOf, reportOf, zipOf } from "./helpers.js";

const rowsOf = (name) =>
  text(name)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
const SAMPLES = rowsOf("expected.tsv");
const pair = (u, v) => [u, v].sort().join("|");

/** As the samples' answers are spelled: names in lower case, and whole Unix seconds. */
function plainly({ graph }) {
  const seconds = (time) => Math.floor(Number.isNaN(Number(time)) ? Date.parse(time) / 1000 : Number(time));
  const rows = Array.from(graph.interactions(), ([u, v, time]) => [u, v, seconds(spellTime(time))]);
  return rows.map(([u, v, time]) => `${pair(u.toLowerCase(), v.toLowerCase())}|${time}`).sort();
}

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [`export/${name}`, readFileSync(join(folder, name))]));
}

describe.each(SAMPLES)("%s", (name, answer) => {
  const expected = rowsOf(answer)
    .map(([u, v, time]) => `${pair(u, v)}|${time}`)
    .sort();
  const isFolder = statSync(path(name)).isDirectory();

  test("gives its interactions with no option, and the summary names it", async () => {
    const log = await readTemporalGraphFile(path(name));
    expect(plainly(log)).toEqual(expected);
    expect(log.report.invalid).toBe(0);
    if (name === "edges-in-parts") return;
    expect(describeReading(log.report).join()).toContain(`as ${log.report.export}.,The network: ${log.report.network}`);
  });

  test("gives the same packed, with other line ends, and as lines or one array", async () => {
    const files = isFolder ? filesIn(path(name)) : { [name]: text(name) };
    const forms = [await zipOf(files), Object.entries(files).map(([each, bytes]) => new File([bytes], each))];
    if (!isFolder) forms.push(gzipSync(text(name)), `\ufeff${text(name).replaceAll("\n", "\r\n")}`);
    if (/jsonl|ndjson|json\.log/.test(name)) forms.push(`[${text(name).trim().replaceAll("\n", ",")}]`);
    if (name.endsWith(".json")) {
      const whole = JSON.parse(text(name));
      const posts = whole.messages ?? whole.feed ?? whole;
      forms.push(JSON.stringify(whole), JSON.stringify(posts), jsonLines(posts), jsonLines(posts.toReversed()));
    }
    for (const source of forms) expect(plainly(await readTemporalGraph(source))).toEqual(expected);
  });

  test("has a record for each row, which together give every interaction", async () => {
    const log = await readTemporalGraphFile(path(name), { records: true });
    expect(log.records.count).toBeGreaterThanOrEqual(log.report.rows);
    const given = Array.from({ length: log.records.count }, (_, i) => recordAt(log, i + 1).interactions).flat();
    expect([...new Set(plainly({ graph: { interactions: () => given } }))]).toEqual(expected);
  });
});

describe("the options", () => {
  const posts = jsonLines([
    tweet("Ada", { text: "#a &amp; #B @bo", entities: mentioning("Bo"), in_reply_to_screen_name: "cy", likes: 3 }),
    { limit: {} },
    tweet("cy", { created_at: "soon", in_reply_to_screen_name: "ada", likes: 1 }),
  ]);
  const skipInvalid = true;

  test.each([
    [{}, "Ada|Bo Ada|cy"],
    [{ extract: "hashtags" }, "#a|#b"],
    [{ extract: "mentions" }, "@ada|@bo"],
    [{ columns: "user.screen_name,in_reply_to_screen_name,created_at" }, "Ada|cy"],
    [{ aliases: new Map([["bo", "Bram"]]), missing: "cy" }, "Ada|Bram"],
  ])("%j apply to an export", async (options, pairs) => {
    expect((await pairsOf(posts, { skipInvalid, ...options })).join(" ")).toBe(pairs);
  });

  test("keep a post's text and weight, and number a notice too", async () => {
    const log = await readTemporalGraph(posts, { skipInvalid, weight: "likes" });
    expect(log.records.count).toBe(3);
    expect(recordAt(log, 1)).toMatchObject({ weight: 3, text: "#a & #B @bo" });
    expect(log.report).toMatchObject({
      rows: 2,
      invalid: 1,
      notes: expect.arrayContaining([expect.stringMatching(/1 record held no post/)]),
    });
    expect((await refusalOf(posts)).message).toMatch(/line 3: the time "soon" is not a date/);
  });

  test.each(["zeek-conn.log", "zeek-conn-json.log"])("weigh a flow of %s that has no count as 0", async (name) => {
    const { records, report } = await readTemporalGraph(text(name), { weight: "orig_bytes" });
    expect([...records.weights]).toContain(0);
    expect(report.notes.join()).toContain("the weight is 0");
    expect((await refusalOf(text(name), { extract: "words" })).message).toContain("no posts");
  });

  test.each(["asterisk-Master.csv", "zeek-conn.log", "nfdump.csv"])("let the rows of %s last", async (name) => {
    expect((await reportOf(text(name), { durations: "ends" })).lasting).toBeGreaterThan(0);
  });
});

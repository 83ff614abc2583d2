import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { recordAt, recordedGraph, temporalGraph } from "@tc/model";
import { sharedPath } from "@tc/testing";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { TextStore } from "../src/collect/text-store.js";
import { describeReading, readTemporalGraph } from "../src/index.js";
import { readTemporalGraphFile } from "../src/node/index.js";
import { lines, refusalOf } from "./helpers.js";

/** Each record as its weight, its text and its sorted `source>target@time`. */
function recordsOf(log) {
  return Array.from({ length: log.records.count }, (_, i) => {
    const { weight, text, interactions } = recordAt(log, i + 1);
    return { weight, text, gave: interactions.map(([u, v, time]) => `${u}>${v}@${time}`).sort() };
  });
}

const kept = async (source, options = {}) => recordsOf(await readTemporalGraph(source, { records: true, ...options }));
const cell = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

const name = fc.constantFrom("ana", "bo", "cy", "di", "émile");
const mails = fc.array(
  fc.record({
    from: name,
    to: fc.array(name, { minLength: 1, maxLength: 3 }),
    time: fc.oneof({ weight: 9, arbitrary: fc.nat(40) }, fc.constant("soon")),
    size: fc.oneof({ weight: 9, arbitrary: fc.constantFrom(0, 1, 2.5, 70) }, fc.constantFrom(-1, "many", "")),
    subject: fc.constantFrom("", "lunch", 'the "big" one', "a, b", "two\nlines", "café ☕"),
  }),
  { maxLength: 30 },
);
const FIRST = { from: "ana", to: ["bo"], time: 0, size: 1, subject: "hello" };
const WRITERS = {
  csv: (rows) =>
    `from,to,time,size,subject\n${lines(rows.length, (i) => [rows[i].from, rows[i].to.join(";"), rows[i].time, rows[i].size, cell(rows[i].subject)].join())}`,
  gzip: (rows) => gzipSync(WRITERS.csv(rows)),
  "JSON lines": (rows) => lines(rows.length, (i) => JSON.stringify(rows[i])),
  "a JSON list": (rows) => JSON.stringify(rows),
  "lists under a header": (rows) =>
    JSON.stringify([Object.keys(FIRST), ...rows.map((row) => Object.keys(FIRST).map((key) => row[key]))]),
};

test.each(Object.keys(WRITERS))("the records of %s are those that a naive reader counts", async (format) => {
  await fc.assert(
    fc.asyncProperty(mails, fc.constantFrom(1, 7), fc.constantFrom(0, 10), async (more, resolution, from) => {
      const rows = [{ ...FIRST, time: 40 }, { ...FIRST, time: 39 }, ...more];
      const options = { columns: "from,to,time", split: ";", weight: "size", skipInvalid: true, resolution, from };
      const found = await kept(WRITERS[format](rows), options);
      expect(found).toHaveLength(rows.length);
      for (const [i, row] of rows.entries()) {
        const isKept =
          typeof row.time === "number" && row.time >= from && typeof row.size === "number" && row.size >= 0;
        const gave = [...new Set(row.to)].map((to) => `${row.from}>${to}@${row.time - (row.time % resolution)}`).sort();
        expect(found[i]).toMatchObject(isKept ? { gave, weight: row.size, text: row.subject } : { gave: [] });
      }
    }),
    { seed: 20, numRuns: 60 },
  );
});

test("an array and a graphology graph give a record for each row or edge", () => {
  const rows = fc.array(fc.tuple(name, name, fc.nat(5), fc.nat(9), fc.constantFrom("a", "b")), { minLength: 1 });
  fc.assert(
    fc.property(rows, (rows) => {
      const graph = new MultiDirectedGraph();
      for (const [u, v, time, size, subject] of rows) graph.mergeEdge(u, v, { time, size, subject });
      const expected = rows.map(([u, v, time, weight, text]) => ({ weight, text, gave: [`${u}>${v}@${time}`] }));
      expect(recordsOf(recordedGraph(rows, { weight: 4, text: 5 }))).toEqual(expected);
      expect(recordsOf(recordedGraph(graph, { weight: "size" }))).toEqual(expected);
      const compiled = temporalGraph(rows);
      expect(recordsOf(recordedGraph(compiled)).flatMap(({ gave }) => gave)).toHaveLength(compiled.size);
    }),
    { seed: 20 },
  );
  expect(() => recordedGraph([["a", "b", 1, -2]], { weight: 4 })).toThrow("Interaction 1: the weight -2");
  expect(() => recordedGraph([["a", "b", 1]], { text: 4 })).toThrow("no record has a text");
  expect(() => recordAt(recordedGraph([["a", "b", 1]]), 2)).toThrow("There is no record 2: the log has 1");
});

test("rows are numbered as pandas numbers them", async () => {
  const text = "source,target,time\n,,\na,b,1\n\n  \n# a remark\nsource,target,time\nb,c,2\n,,\n";
  expect((await kept(text)).map(({ gave }) => gave.join())).toEqual(["", "a>b@1", "", "b>c@2", ""]);
});

test("rows that wait for a later one, and edges that last, keep their numbers", async () => {
  const dates = await kept("source,target,time\na,b,01/02/2024\nb,c,2024-01-05\nc,d,13/02/2024\n");
  expect(dates.map(({ gave }) => gave[0].slice(0, 3))).toEqual(["a>b", "b>c", "c>d"]);
  const spells = await kept("source,target,start,end\na,b,1,\nb,c,2,9\n", { durations: "ends" });
  expect(spells.map(({ gave }) => gave)).toEqual([
    ["a>b@1", "a>b@9"],
    ["b>c@2", "b>c@9"],
  ]);
});

test("a post's names meet in one record, and a post with one name is a record too", async () => {
  const posts = await kept("date,text\n1,#a #b #c\n2,only #a\n3,#B #a\n", {
    columns: "text,date",
    extract: "hashtags",
  });
  expect(posts).toEqual([
    { weight: 1, text: "#a #b #c", gave: ["#a>#b@1", "#a>#c@1", "#b>#c@1"] },
    { weight: 1, text: "only #a", gave: [] },
    { weight: 1, text: "#B #a", gave: ["#b>#a@3"] },
  ]);
});

test("the edges of XML are records", async () => {
  const edge = (time, subject) =>
    `<edge source="a" target="b"><data key="time">${time}</data><data key="subject">${subject}</data></edge>`;
  expect(await kept(`<graphml><graph>${edge(5, "one")}${edge(5, "two &amp; all")}</graph></graphml>`)).toEqual([
    { weight: 1, text: "one", gave: ["a>b@5"] },
    { weight: 1, text: "two & all", gave: ["a>b@5"] },
  ]);
});

describe("text", () => {
  const table = "from,to,time,body,Subject\na,b,1,long words,short\n";
  test("is found unaided, and that is said", async () => {
    const log = await readTemporalGraph(table, { records: true });
    expect(recordAt(log, 1).text).toBe("short");
    expect(describeReading(log.report).join()).toContain('Column "Subject" was taken as the text');
  });

  test("may be named, or turned off, and is not kept unasked", async () => {
    expect((await kept(table, { text: "body" }))[0].text).toBe("long words");
    expect((await readTemporalGraph(table, { text: "none" })).records.texts).toBeUndefined();
    expect((await readTemporalGraph(table)).records).toBeUndefined();
    expect((await refusalOf(table, { text: "topic" })).message).toContain('--text names "topic", which is no column');
  });

  test("runs to the end of a row where no quotes guard it", async () => {
    const rows = await kept("a b 1 see you there\nb c 2 no\nc a 3 why not\n", { columns: "1,2,3", text: 4 });
    expect(rows.map(({ text }) => text)).toEqual(["see you there", "no", "why not"]);
  });

  test("comes back from plain and from deflated blocks", () => {
    const store = new TextStore(100_000);
    const textAt = (i) => (i % 7 === 3 ? "" : `\ufeff${i} é😀 `.repeat(i % 5000 === 0 ? 20_000 : i % 9));
    for (let i = 0; i < 20_000; i++) if (i % 7 !== 3) store.set(i, textAt(i));
    for (let i = 19_999; i >= 0; i--) if (store.at(i) !== textAt(i)) expect.fail(`text ${i} is ${store.at(i)}`);
    expect(store.bytes).toBeLessThan(500_000);
  });
});

describe("a weight", () => {
  test.each([
    ["-3", 'the weight "-3" in column "n" is negative'],
    ["lots", 'the weight "lots" in column "n" is not a number'],
    ["", 'the weight in column "n" is missing'],
  ])("of %j makes its row invalid", async (weight, cause) => {
    const { message } = await refusalOf(`source,target,time,n\na,b,1,2\na,b,2,${weight}\n`, { weight: "n" });
    expect(message).toBe(`log.csv, line 3: ${cause}. Fix the row, or pass --skip-invalid.`);
  });

  test("follows the file's decimal mark", async () => {
    const rows = await kept("source;target;time;n\na;b;1;1.250\na;b;2;0,5\n", { weight: "n" });
    expect(rows.map(({ weight }) => weight)).toEqual([1250, 0.5]);
  });
});

const vast = sharedPath("data/forms/vast-email-headers.csv");
test.skipIf(!vast)("every mail of a real log leads back to its subject", async () => {
  const rows = recordsOf(await readTemporalGraphFile(vast, { records: true }));
  expect(rows.filter(({ gave, text }) => gave.length > 0 && text !== "")).toHaveLength(1175);
  expect(rows[0].text).toBe("2497-00 Initial flow rates");
});

test.each(["snappy.parquet", "calls-1900.xlsx"])(
  "each row of %s is a record that gives its interaction",
  async (file) => {
    const path = fileURLToPath(new URL(`fixtures/saved/${file}`, import.meta.url));
    const log = await readTemporalGraphFile(path, { records: true });
    const given = recordsOf(log).flatMap(({ gave }) => gave);
    expect(given).toHaveLength(log.report.rows);
    expect(new Set(given).size).toBe(log.graph.size);
  },
);

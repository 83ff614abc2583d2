import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { describe, expect, test } from "vitest";
import { readTemporalGraph, readVertexTable } from "../src/index.js";
import { readTemporalGraphFile } from "../src/node/index.js";
import { inPieces, listed, read, refusalOf, reportOf, zipOf } from "./helpers.js";

const path = (name) => fileURLToPath(new URL(`fixtures/saved/${name}`, import.meta.url));
const saved = (name) => readFileSync(path(name));

describe("a workbook", () => {
  const CALLS = ["7|Zoë|2024-03-07T00:00:00.000Z", "7|bo|2024-03-06T23:59:59.250Z", "Zoë|bo|2024-03-06T10:30:15.000Z"];

  test.each([1900, 1904])("that counts from %d gives its log, below a title and among other sheets", async (system) => {
    const bytes = saved(`calls-${system}.xlsx`);
    const { graph, report, vertices } = await readTemporalGraph(bytes);
    expect(listed(graph)).toEqual(CALLS);
    expect(report).toMatchObject({ storage: "xlsx", member: "Calls", headerLine: 3 });
    expect(report.notes.join(" ")).toMatch(/"Calls" was read/);
    expect([...vertices]).toEqual([["7", { label: "Front desk", group: "staff" }]]);
    expect(await read(bytes, { member: "split" })).toEqual(CALLS);
  });

  test("of several logs lists them, and names a bad cell by its sheet and row", async () => {
    const bytes = saved("months.xlsx");
    expect(await refusalOf(bytes)).toMatchObject({
      option: "member",
      message: expect.stringMatching(/"March", "April".*--member/),
    });
    expect(await read(bytes, { member: "March" })).toEqual(CALLS);
    expect((await refusalOf(bytes, { member: "April" })).message).toMatch(/^log.csv \(April\), row 3: "soon"/);
    expect((await refusalOf(bytes, { member: "May" })).message).toMatch(/"May" names no sheet.*"March"/);
  });

  test("may hold posts, or the lines of a CSV file in one column", async () => {
    const bytes = saved("months.xlsx");
    expect(await read(bytes, { member: "Pasted" })).toEqual(["Ng, K|b|3"]);
    expect(await read(bytes, { member: "Posts", extract: "hashtags" })).toEqual([
      "#flood|#harbour|2024-03-06T00:00:00.000Z",
    ]);
  });

  test("inside an archive has its sheets named through it", async () => {
    const bytes = saved("months.xlsx");
    expect(await read(await zipOf({ "a.xlsx": bytes }), { member: "March" })).toEqual(CALLS);
    expect(await read(await zipOf({ "a.xlsx": bytes, "b.xlsx": bytes }), { member: "b.xlsx/March" })).toEqual(CALLS);
  });
});

describe("Parquet", () => {
  const steps = (format) => Array.from({ length: 10 }, (_, k) => format(k)).sort();
  const chain = (time) => steps((k) => [...[`é${k}`, `é${k + 1}`].sort(), time(k)].join("|"));
  const SECONDS = chain((k) => 1709717415 + k);
  const NANOS = chain(
    (k) =>
      `2024-03-06T09:30:15.${String(k + 1)
        .padStart(9, "0")
        .replace(/0$/, "")}Z`,
  );

  test.each(["none", "snappy", "gzip", "zstd", "brotli", "lz4"])("with the codec %s", async (codec) => {
    const { graph, report } = await readTemporalGraphFile(path(`${codec}.parquet`));
    expect([listed(graph), report.rows]).toEqual([SECONDS, 5200]);
  });

  test("arrives as any other file does", async () => {
    const bytes = saved("snappy.parquet");
    for (const source of [new Blob([bytes]), inPieces(bytes, [100]), gzipSync(bytes), await zipOf({ a: bytes })]) {
      expect(await read(source)).toEqual(SECONDS);
    }
    expect(await read(saved("int96.parquet"))).toEqual(NANOS);
    expect([...(await readVertexTable(saved("nodes.parquet")))]).toEqual([["7", { group: "staff" }]]);
  });

  test.each([
    ["from,to,nanos", NANOS],
    ["from,to,count", chain((k) => 1709717415000000001n + BigInt(k))],
    ["from,to,local", chain((k) => `2024-03-06T08:30:15.000${k === 0 ? "" : `00${k}`}Z`)],
    ["from,to,day+clock", chain((k) => `2024-03-${String(k + 1).padStart(2, "0")}T08:30:0${k}.000Z`)],
    ["from,to,decimal", chain((k) => `1709717415${k === 0 ? "" : `.00000000${k}`}`)],
    ["from,to,single", chain((k) => `${k}.1`)],
    ["tags,meta.sent", chain((k) => `2024-03-06T09:30:${15 + k}.000Z`)],
    ["big,unsigned,single", steps((k) => `${2n ** 64n - 1n - BigInt(k)}|${2n ** 63n - 1n - BigInt(k)}|${k}.1`)],
  ])("keeps %s exact", async (columns, expected) => {
    expect(await read(saved("types.parquet"), { columns, timeZone: "Europe/Paris" })).toEqual(expected);
  });

  test("with a run that claims a billion values is damaged", async () => {
    const bytes = Buffer.from(saved("none.parquet"));
    // The levels of a page's 2,600 rows: three bytes, for one run of ones.
    const at = bytes.indexOf(Buffer.from([3, 0, 0, 0, 0xd0, 0x28, 1]));
    bytes.set([6, 0, 0, 0, 0xfe, 0xff, 0xff, 0xff, 7, 1], at);
    expect((await refusalOf(bytes)).message).toMatch(/damaged.*run is longer/);
  });

  test("names the row of a null, and says when it is cut short", async () => {
    const bytes = saved("types.parquet");
    expect((await refusalOf(bytes, { columns: "from,to,gaps" })).message).toMatch(/row 5151: the time.*missing/);
    expect((await refusalOf(bytes.subarray(0, -9))).message).toMatch(/Parquet file is damaged, cut short/);
  });
});

describe.each([
  ["a zip", zipOf],
  ["a tar", tarOf],
  ["a tar.gz", async (files) => gzipSync(await tarOf(files))],
])("%s", (_, pack) => {
  const [LOG, OTHER] = ["source,target,time\na,b,1\n", "from,to,time\nc,d,2\n"];

  test.each([
    [{ "./data/x.csv": LOG, "./README": "a,b,9\n", "./.hidden": OTHER }],
    [{ "citations.csv": LOG, "CITATION.cff": OTHER, "people.csv": "id,name\na,Ada\n" }],
    [{ "nodes.csv": "id,x,time\n1,2,3\n", "edges.csv": LOG, "gprops.csv": "name,value\n" }],
    [{ [`${"long/".repeat(30)}x.csv.gz`]: gzipSync(LOG), "notes.txt": "Made up.\n" }],
  ])("has a plain choice, which the report names: %#", async (files) => {
    const { graph, report } = await readTemporalGraph(await pack(files));
    expect(listed(graph)).toEqual(["a|b|1"]);
    expect(report.notes[0]).toContain("was read");
  });

  test("of two unlike logs lists them, even if one has bad rows", async () => {
    const bytes = await pack({ "in/a.csv": LOG, "in/b.csv": `${OTHER}e,f,soon\n` });
    for (const skipInvalid of [false, true]) {
      expect(await refusalOf(bytes, { skipInvalid })).toMatchObject({
        option: "member",
        message: expect.stringMatching(/"in\/a.csv", "in\/b.csv"/),
      });
    }
    expect(await read(bytes, { member: "A.csv" })).toEqual(["a|b|1"]);
    expect((await refusalOf(bytes, { member: "./in/b.csv" })).message).toMatch(/\(in\/b.csv\), line 3/);
    expect((await refusalOf(bytes, { member: "c.csv" })).message).toMatch(/"c.csv" names no file/);
  });

  test("that is cut short says so", async () => {
    const bytes = await pack({ "a.csv": LOG.repeat(200) });
    expect((await refusalOf(bytes.subarray(0, bytes.length >> 1))).message).toMatch(/cut short/);
  });
});

test("a member of a file that is no archive is refused", async () => {
  expect((await refusalOf("a,b,1\n", { member: "x" })).message).toMatch(/no archive/);
  expect((await reportOf(gzipSync(await tarOf({ a: "a,b,1\n" })))).packing).toEqual(["gzip", "tar"]);
});

function tarOf(files) {
  const entries = Object.entries(files).map(([name, text]) => ({ name, body: Buffer.from(text) }));
  return packTar(entries.map(({ name, body }) => ({ header: { name, size: body.length }, body })));
}

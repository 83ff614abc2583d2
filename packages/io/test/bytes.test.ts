import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { describe, expect, onTestFinished, test } from "vitest";
import { readTemporalGraph } from "../src/index.js";
import { LIMITS } from "../src/reading/limits.js";
import { inPieces, lines, read, refusalOf, reportOf, zipOf } from "./helpers.js";

const TEXT = "source,target,time\nZoë,José,1\nJosé,bo,2\n";
const CLEAN = ["José|Zoë|1", "José|bo|2"];
const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");

describe("the same table, however it arrives", () => {
  test.each([
    ["bytes", () => Buffer.from(TEXT)],
    ["a Blob", () => new Blob([TEXT])],
    ["a stream", () => new Blob([TEXT]).stream()],
    ["byte by byte", () => inPieces(gzipSync(utf16(`\ufeff${TEXT}`)), [1])],
    ["with a byte-order mark", () => `\ufeff${TEXT}`],
    ["UTF-16", () => utf16(`\ufeff${TEXT}`)],
    ["UTF-16, big-endian", () => utf16(`\ufeff${TEXT}`).swap16()],
    ["UTF-16 with no mark", () => utf16(TEXT)],
    ["Windows-1252", () => latin1(TEXT)],
    [
      "a row of Windows-1252 added to UTF-8",
      () => Buffer.concat([Buffer.from(TEXT.slice(0, -10)), latin1(TEXT.slice(-10))]),
    ],
    ["two gzip members", () => Buffer.concat([gzipSync(TEXT.slice(0, 25)), gzipSync(TEXT.slice(25))])],
    ["gzip padded with zeros", () => Buffer.concat([gzipSync(TEXT), Buffer.alloc(300_000)])],
    ["gzip with an empty last member", () => Buffer.concat([gzipSync(TEXT), Buffer.alloc(3), gzipSync("")])],
    ["a zip", () => zipOf({ "log.csv": TEXT })],
    ["a zip with bystanders", () => zipOf({ "readme.html": "x", "__MACOSX/._log.csv": "x", "a/log.edges": TEXT })],
    [
      "XML that declares its encoding",
      () =>
        latin1(
          '<?xml version="1.0" encoding="ISO-8859-1"?><gexf><edge source="Zoë" target="José" timestamp="1"/><edge source="bo" target="José" timestamp="2"/></gexf>',
        ),
    ],
  ])("%s", async (_, source) => {
    expect(await read(await source())).toEqual(CLEAN);
  });

  test("gzip members may end anywhere in a block, and fill the output exactly", async () => {
    const text = Buffer.from(lines(60_000, (i) => `a${i % 89},b${(i * i) % 97},${i}`));
    const cuts = [0, 2 ** 18, 2 ** 18 + 1, 700_001, text.length];
    const members = cuts.slice(1).map((end, i) => gzipSync(text.subarray(cuts[i], end), { level: i % 2 ? 0 : 6 }));
    expect((await read(Buffer.concat(members))).join()).toBe((await read(text)).join());
  });

  test("Windows-1252 may first show in the last row", async () => {
    const bytes = latin1(`${lines(40_000, (i) => `a,b,${i}`)}a,C\x9cur,5\n`);
    const { graph, report } = await readTemporalGraph(bytes);
    expect([graph.keys[2], report.encoding]).toEqual(["Cœur", "windows-1252"]);
  });

  test("another code page is refused until it is named", async () => {
    const bytes = latin1("u,v,t\nbo,\xc0\xed\xed\xe0,1\n");
    expect(await refusalOf(bytes)).toMatchObject({ line: 2, option: "encoding" });
    expect(await read(bytes, { encoding: "cp1251" })).toEqual(["bo|Анна|1"]);
    expect(await refusalOf(latin1('[\n{"u":"Zoë","v":"b","t":1}]'))).toMatchObject({ line: 2, option: "encoding" });
  });
});

describe("what cannot be read is refused by name", () => {
  const flipped = (bytes, at) => Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));
  test.each([
    ["an empty file", () => "", /empty/],
    ["only comments", () => "# nothing\n", /no rows/],
    ["gzip cut short", () => gzipSync(TEXT).subarray(0, -3), /gzip/],
    ["gzip with a wrong checksum", () => flipped(gzipSync(TEXT, { level: 0 }), 40), /gzip/],
    [
      "a second gzip member with a wrong checksum",
      () => Buffer.concat([gzipSync(TEXT), flipped(gzipSync(TEXT, { level: 0 }), 40)]),
      /gzip/,
    ],
    ["gzip with other bytes after it", () => Buffer.concat([gzipSync(TEXT), Buffer.from("a,b,3")]), /gzip/],
    ["a zip cut short", async () => (await zipOf({ a: TEXT })).subarray(0, 60), /zip is damaged/],
    [
      "a zip with a wrong checksum",
      async () => {
        const zip = Buffer.from(await zipOf({ a: TEXT }, 0));
        return flipped(zip, zip.indexOf("bo,2"));
      },
      /zip is damaged/,
    ],
    ["a zip of two unlike logs", () => zipOf({ "a.csv": TEXT, "b.csv": "who,whom,when\na,b,1\n" }), /"a.csv", "b.csv"/],
    ["an OpenDocument sheet", () => zipOf({ mimetype: "", "content.xml": "" }), /OpenDocument/],
    ["bzip2", () => latin1("BZh91AY&SY\x01\x02"), /bzip2/],
    ["a web page", () => "<!DOCTYPE html><html>", /web page/],
    ["GML", () => "graph [\n  node [\n", /GML/],
    ["a binary file", () => Uint8Array.from({ length: 500 }, (_, i) => (i * i) % 23), /binary/],
  ])("%s", async (_, source, cause) => {
    expect((await refusalOf(await source())).message).toMatch(cause);
  });

  test("a message carries no control character of the file or its name", async () => {
    const { message } = await refusalOf("u,v,t\na,b,1\na,b,\x1b[2J\n", { name: "\x1b[31m" });
    expect(message).toMatch(/^\\u001b\[31m, line 3: "\\u001b\[2J"/);
  });
});

describe("limits", () => {
  /** A source that never ends, and so passes only if the reader gives up by itself. */
  async function* endless(start, repeated) {
    yield Buffer.from(start);
    const block = Buffer.from(repeated.repeat(2 ** 20 / repeated.length));
    for (;;) yield block;
  }

  test.each([
    ["a row", "u,v,t\na,b,1\n", "x", /line 3.*16 MiB/],
    ["the first row", "", "x", /line 1.*16 MiB/],
    ["the first row below a comment", "# log\n", "x", /line 2.*16 MiB/],
    ["comments above the rows", "", "# x\n", /limit of 20,000 comment lines/],
    ["a line of JSON", '{"u":1,"v":2,"t":3}\n{"u":"', "x", /line 2.*16 MiB/],
    ["a JSON record", '[{"u":"', "x", /16 MiB/],
    ["JSON nesting", "", "[", /nested deeper|levels of nested/],
    ["XML nesting", "<gexf>", "<a>", /nested deeper|levels of nested/],
    ["XML text", "<gexf>", "x", /16 MiB/],
  ])("%s", async (_, start, repeated, cause) => {
    expect((await refusalOf(endless(start, repeated))).message).toMatch(cause);
  });

  const wide = (delimiter) => `a${`${delimiter}1`.repeat(100_000)}\n`;
  test.each([1, 2, 50, 300, 5000])("columns, on line %d", async (line) => {
    for (const delimiter of [",", " "]) {
      const row = (i) => ["a", "b", i].join(delimiter);
      const text = lines(line - 1, row) + wide(delimiter) + lines(line % 3 === 1 ? 0 : 20, row);
      expect((await refusalOf(text)).message).toContain(
        `line ${line}: the file has more than the limit of 100,000 columns`,
      );
    }
  });

  test.each([
    ["digits", `a,b,1\na,b,${"1".repeat(31)}\n`, /limit of 30 significant/],
    ["a time's size", "a,b,1e99\n", /limits of 1e-60/],
    [
      "JSON nesting in a late line",
      `${lines(3, (i) => `[1,2,${i}]`)}[1,2,3,${"[".repeat(200)}${"]".repeat(200)}]`,
      /limit of 100/,
    ],
  ])("%s", async (_, text, cause) => {
    expect((await refusalOf(text)).message).toMatch(cause);
  });

  test("comment lines above a table", async () => {
    expect(await read(`${"# x\n".repeat(20_000)}a b 1\n`)).toEqual(["a|b|1"]);
    expect((await refusalOf(`${"# x\n".repeat(20_001)}a b 1\n`)).message).toContain("limit of 20,000 comment lines");
  });

  test("a tar that announces more than can be held", async () => {
    const tar = Buffer.from(await packTar([{ header: { name: "a", size: 0 }, body: "" }]));
    tar.write((2 ** 32).toString(8), 124);
    const sum = tar.subarray(0, 512).reduce((total, byte, i) => total + (i >= 148 && i < 156 ? 32 : byte), 0);
    tar.write(sum.toString(8).padStart(6, "0"), 148);
    expect((await refusalOf(tar)).message).toMatch(/tar is larger than the limit of 2000 MiB/);
  });

  test.each([
    ["vertices", 3, () => "a,b,1\nc,d,2\n", /line 2.*limit of 3 vertices/],
    ["nameCharacters", 3, () => "a,b,1\nc,dd,2\n", /names take more than the limit/],
    ["lines", 3, () => lines(9, (i) => `a,b,${i}`), /limit of 3 lines/],
    ["lines", 3, () => readFileSync(new URL("fixtures/field/edges.parquet", import.meta.url)), /limit of 3 rows/],
    ["members", 1, () => zipOf({ a: TEXT, b: TEXT }), /limit of 1 entries/],
    ["heldBytes", 100, async () => gzipSync(await zipOf({ a: TEXT })), /zip is larger than the limit/],
    [
      "heldBytes",
      100,
      () => readFileSync(new URL("fixtures/field/edges.parquet", import.meta.url)),
      /row group.*limit/,
    ],
    ["unpackedBytes", 500, () => gzipSync(TEXT.repeat(100)), /unpacks to more than the limit/],
    ["unpackedBytes", 1000, () => zipOf({ a: TEXT.repeat(100) }), /unpacks to more than the limit/],
    ["documentBytes", 10, () => '{"data":[{"u":1,"v":2,"t":3}', /larger than the limit/],
    ["undecidedRows", 1, () => "a,b,01/02/2024\na,b,01/03/2024\n", /limit of 1 rows/],
  ])("%s, lowered to %d", async (limit, value, source, cause) => {
    const usual = LIMITS[limit];
    onTestFinished(() => {
      LIMITS[limit] = usual;
    });
    LIMITS[limit] = value;
    expect((await refusalOf(await source())).message).toMatch(cause);
  });

  test("interactions", async () => {
    expect((await refusalOf(endless("", "a b 1\n"), { maxInteractions: 1000 })).message).toMatch(/limit of 1,000/);
  });

  test("layers of packing", async () => {
    expect((await reportOf(gzipSync(gzipSync(TEXT)))).packing).toEqual(["gzip", "gzip"]);
    expect((await refusalOf(gzipSync(gzipSync(gzipSync(gzipSync(TEXT)))))).message).toMatch(/limit of 3 layers/);
  });

  test("an abort stops the reading and releases the source", async () => {
    const controller = new AbortController();
    const source = endless("", "a b 1\n");
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(read(source, options)).rejects.toMatchObject({ name: "AbortError" });
    expect((await source.next()).done).toBe(true);
  });
});
